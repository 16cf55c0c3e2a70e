package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.ifElse;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sqrt;
import static org.sqp4j.model.Functions.tanh;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Graphs with much sharing, long sums and undefined branches reach every path of the compiler. */
class RandomGraphTest {
    /** An expression, and its value at the test point as plain arithmetic gives it. */
    private record Sample(Expression expression, double value) {}

    @Property(tries = 50, seed = "1")
    void valuesAndDerivativesAreRight(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
        check(new Random(seed), size, 60, 24);
    }

    @Property(tries = 20, seed = "2")
    void alsoWhereTheGraphIsSplitIntoShapes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size) {
        check(new Random(seed), size, 200, 800);
    }

    private static void check(Random random, int size, int maxShared, int maxRows) {
        Model model = new Model();
        double[] x = random.doubles(size, -1, 1).toArray();
        List<Sample> pool = new ArrayList<>();
        for (Variable variable : model.variables("x", size)) {
            pool.add(new Sample(variable, x[variable.index()]));
        }
        pool.add(new Sample(model.constant(0.75), 0.75));
        for (int i = random.nextInt(maxShared); i >= 0; i--) {
            Sample next = combine(pool, random);
            pool.add(Math.abs(next.value) <= 2 ? next : new Sample(tanh(next.expression), Math.tanh(next.value)));
        }
        Sample objective = longSum(pool, random);
        model.minimize(objective.expression.square());
        double[] rows = new double[random.nextInt(maxRows)];
        for (int row = 0; row < rows.length; row++) {
            Sample body = combine(pool, random);
            model.constrain(body.expression.atMost(1));
            rows[row] = body.value;
        }

        Probe probe = new Probe(model.problem());

        assertThat(probe.objective(x)).isCloseTo(objective.value * objective.value, within(1e-10));
        assertThat(probe.constraints(x)).containsExactly(rows, within(1e-10));
        probe.checkDerivatives(x);
    }

    private static Sample combine(List<Sample> pool, Random random) {
        Sample first = pool.get(pool.size() - 1 - random.nextInt(Math.min(pool.size(), 6)));
        Sample second = pool.get(random.nextInt(pool.size()));
        Expression a = first.expression;
        Expression b = second.expression;
        double u = first.value;
        double v = second.value;
        return switch (random.nextInt(12)) {
            case 0 -> new Sample(a.plus(b), u + v);
            case 1 -> new Sample(a.minus(b), u - v);
            case 2 -> new Sample(a.times(b), u * v);
            case 3 -> new Sample(a.dividedBy(b.square().plus(1)), u / (v * v + 1));
            case 4 -> new Sample(sin(a).times(-0.5), -0.5 * Math.sin(u));
            case 5 -> new Sample(cos(a.minus(b)), Math.cos(u - v));
            case 6 -> new Sample(a.square(), u * u);
            case 7 -> new Sample(a.times(sqrt(exp(b))), u * Math.exp(v / 2));
            case 8 -> new Sample(a.plus(3).pow(b.times(0.25)), Math.pow(u + 3, v / 4));
            case 9 -> new Sample(ifElse(a.atLeast(-3), b.pow(3), sqrt(log(a.minus(3)))), v * v * v);
            default -> longSum(pool, random);
        };
    }

    private static Sample longSum(List<Sample> pool, Random random) {
        Sample sum = pool.get(pool.size() - 1);
        for (int i = random.nextInt(25); i > 0; i--) {
            Sample term = pool.get(random.nextInt(pool.size()));
            double weight = random.nextDouble() - 0.5;
            sum = new Sample(sum.expression.plus(term.expression.times(weight)), sum.value + weight * term.value);
        }
        return sum;
    }
}

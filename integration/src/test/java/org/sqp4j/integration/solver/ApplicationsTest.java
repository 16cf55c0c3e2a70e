package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.product;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Models from chemistry and economics, whose functions are singular on their bounds and whose answers are known. */
class ApplicationsTest {
    private static final Solver NEWTON = Solver.defaults();
    private static final Solver QUASI_NEWTON =
            Solver.builder().hessian("damped-bfgs").build();

    private static Result solve(Model model, boolean hessian) {
        Result result = (hessian ? NEWTON : QUASI_NEWTON).solve(model.problem());
        assertThat(result.isOptimal()).as("%s", result).isTrue();
        return result;
    }

    private static Variable[] positive(Model model, String name, int count, double start) {
        Variable[] variables = model.variables(name, count);
        Arrays.stream(variables).forEach(variable -> variable.lowerBound(0).start(start));
        return variables;
    }

    /** Isomers at least free energy follow Boltzmann's law, so some are present only in traces. */
    @Property(tries = 30, seed = "21", shrinking = ShrinkingMode.OFF)
    void chemicalEquilibrium(
            @ForAll @IntRange(min = 2, max = 12) int count, @ForAll long seed, @ForAll boolean hessian) {
        double[] energies = new Random(seed).doubles(count, 0, 14).toArray();
        Model model = new Model();
        Variable[] moles = positive(model, "n", count, 1);
        model.minimize(sum(0, count, j -> moles[j].times(log(moles[j]).plus(energies[j]))));
        model.constrain(sum(moles).equalTo(1));

        Result result = solve(model, hessian);

        double partition =
                Arrays.stream(energies).map(energy -> Math.exp(-energy)).sum();
        for (int j = 0; j < count; j++) {
            assertThat(result.value(moles[j])).isCloseTo(Math.exp(-energies[j]) / partition, withinPercentage(0.1));
        }
    }

    /** With Cobb-Douglas utility, each good takes its exponent's share of the budget. The start is all zeros. */
    @Property(tries = 30, seed = "22", shrinking = ShrinkingMode.OFF)
    void consumerDemand(@ForAll @IntRange(min = 2, max = 8) int count, @ForAll long seed, @ForAll boolean hessian) {
        Random random = new Random(seed);
        double[] exponents = random.doubles(count, 0.1 / count, 1.0 / count).toArray();
        double[] prices =
                random.doubles(count, -1, 2).map(power -> Math.pow(10, power)).toArray();
        double budget = Math.pow(10, random.nextInt(6));
        Model model = new Model();
        Variable[] goods = positive(model, "q", count, 0);
        model.maximize(product(IntStream.range(0, count)
                .mapToObj(j -> goods[j].pow(exponents[j]))
                .toArray(Expression[]::new)));
        model.constrain(dot(prices, goods).atMost(budget));

        Result result = solve(model, hessian);

        for (int j = 0; j < count; j++) {
            double share = exponents[j] / Arrays.stream(exponents).sum();
            assertThat(result.value(goods[j]) * prices[j]).isCloseTo(share * budget, withinPercentage(0.1));
        }
    }

    /** For a first-order reaction, tanks in series need the least volume when all are the same size. */
    @Property(tries = 30, seed = "23", shrinking = ShrinkingMode.OFF)
    void reactorCascade(@ForAll @IntRange(min = 2, max = 8) int count, @ForAll long seed, @ForAll boolean hessian) {
        Random random = new Random(seed);
        double remaining = Math.pow(10, -1 - random.nextInt(3));
        Model model = new Model();
        Variable temperature = model.variable("T").bounds(300, 400).start(320);
        Variable[] volumes = positive(model, "V", count, 1);
        Variable[] concentrations = positive(model, "c", count, 0.5);
        double prefactor = Math.pow(10, 7 + random.nextInt(3));
        Expression rate = exp(temperature.reciprocal().times(-8000)).times(prefactor);
        for (int k = 0; k < count; k++) {
            Expression inflow = k == 0 ? model.constant(1) : concentrations[k - 1];
            model.constrain(
                    concentrations[k].times(rate.times(volumes[k]).plus(1)).equalTo(inflow));
        }
        concentrations[count - 1].bounds(0, remaining);
        model.minimize(sum(volumes));

        Result result = solve(model, hessian);

        double each = (Math.pow(remaining, -1.0 / count) - 1) / (prefactor * Math.exp(-20));
        assertThat(result.objective()).isCloseTo(count * each, withinPercentage(0.01));
    }
}

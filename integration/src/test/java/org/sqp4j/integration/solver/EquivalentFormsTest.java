package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** A problem restated in an equivalent form has the same answer. */
class EquivalentFormsTest {
    enum Form {
        FIXED_COST,
        FAR_ORIGIN,
        STEEP_SLACK,
        EPIGRAPH,
        HUGE_BOX,
        OTHER_UNITS,
        SINGLE_PRECISION,
        NOISE
    }

    /** The nearest point to a target on a sphere about the origin lies on the line to the target. */
    @Property(tries = 600, seed = "10", shrinking = ShrinkingMode.OFF)
    void theNearestPointOfABall(@ForAll Form form, @ForAll Derivatives derivatives, @ForAll long seed) {
        Random random = new Random(seed);
        double strength = random.nextDouble();
        double[] target = random.doubles(3, 1, 4).toArray();
        double origin = form == Form.FAR_ORIGIN ? Math.pow(10, 2 + 5 * strength) : 0;
        double[] units = random.doubles(5, -4, 4)
                .map(digits -> form == Form.OTHER_UNITS ? Math.pow(10, digits) : 1)
                .toArray();
        Model model = new Model();
        Variable[] u = model.variables("u", 3);
        Expression[] x = new Expression[3];
        for (int j = 0; j < 3; j++) {
            double box = form == Form.HUGE_BOX ? Math.pow(10, 8 + 20 * strength) : Double.POSITIVE_INFINITY;
            u[j].bounds(-box, box).start(origin + random.nextInt(3) / units[j]);
            x[j] = u[j].minus(origin).times(units[j]);
        }
        model.constrain(sum(0, 3, j -> x[j].square()).times(units[3]).atMost(units[3]));
        Expression distance = sum(0, 3, j -> x[j].minus(target[j]).square()).times(units[4]);
        model.minimize(restated(model, distance, form, strength));

        Result result = Solver.defaults().solve(blurred(model.problem(), form, derivatives, strength));

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        double length = Vectors.norm(target, 3);
        for (int j = 0; j < 3; j++) {
            assertThat((result.value(u[j]) - origin) * units[j]).isCloseTo(target[j] / length, within(2e-3));
        }
    }

    private static Expression restated(Model model, Expression objective, Form form, double strength) {
        switch (form) {
            case FIXED_COST -> {
                return objective.plus(Math.pow(10, 2 + 6 * strength));
            }
            case STEEP_SLACK -> {
                Variable slack = model.variable("slack").start(1);
                model.constrain(slack.atLeast(0));
                return objective.plus(slack.times(Math.pow(10, 3 + 6 * strength)));
            }
            case EPIGRAPH -> {
                Variable level = model.variable("level");
                model.constrain(objective.minus(level).atMost(0));
                return level;
            }
            default -> {
                return objective;
            }
        }
    }

    private static Problem blurred(Problem problem, Form form, Derivatives derivatives, double strength) {
        if (form != Form.SINGLE_PRECISION && form != Form.NOISE) {
            return new Rescaled(problem, derivatives);
        }
        Random random = new Random(1);
        DoubleUnaryOperator blur = form == Form.NOISE
                ? value -> value + Math.pow(10, -11 + 4 * strength) * random.nextGaussian()
                : value -> (float) value;
        return new Rescaled(problem, Derivatives.NONE) {
            @Override
            public double objective(double[] x) {
                return blur.applyAsDouble(super.objective(x));
            }

            @Override
            public void constraints(double[] x, double[] values) {
                super.constraints(x, values);
                Arrays.setAll(values, i -> blur.applyAsDouble(values[i]));
            }
        };
    }
}

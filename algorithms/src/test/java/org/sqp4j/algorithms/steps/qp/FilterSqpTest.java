package org.sqp4j.algorithms.steps.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.exp;

import org.junit.jupiter.api.Test;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

class FilterSqpTest {
    private final Model model = new Model();

    private Result solve() {
        Result result = Solver.builder().algorithm("filter-sqp").build().solve(model.problem());
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        return result;
    }

    /** A Newton step leaves two thirds of the distance to a quartic's minimum. */
    @Test
    void tensorStepsOutrunNewtonAtASingularMinimum() {
        Variable x = model.variable("x").start(4);
        Variable y = model.variable("y").start(0);
        model.minimize(x.minus(1).pow(4).plus(y.minus(2).pow(2)));

        Result result = solve();

        double distance = Math.abs(result.value(x) - 1);
        assertThat(distance).isLessThan(0.02);
        assertThat((double) result.objectiveEvaluations()).isLessThan(0.75 * Math.log(3 / distance) / Math.log(1.5));
    }

    /** A Newton step lowers the exponent by one. */
    @Test
    void tensorStepsOutrunNewtonDownAnExponentialRow() {
        Variable x = model.variable("x").start(30);
        model.constrain(exp(x).atMost(1));
        model.maximize(x);

        Result result = solve();

        assertThat(result.value(x)).isCloseTo(0, within(1e-6));
        assertThat(result.iterations()).isLessThan(28);
    }

    @Test
    void aTensorStepStopsAtABound() {
        Variable x = model.variable("x").lowerBound(1.5).start(9);
        model.minimize(x.pow(6));

        assertThat(solve().value(x)).isEqualTo(1.5);
    }

    @Test
    void negativeCurvatureLeadsOffASaddle() {
        Variable x = model.variable("x").bounds(-2, 2).start(0);
        Variable y = model.variable("y").start(1);
        model.minimize(y.pow(2).minus(x.pow(2)));

        assertThat(solve().objective()).isCloseTo(-4, within(1e-8));
    }
}

package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** No algorithm can talk the solver into a status that the user's own functions do not bear out. */
class OptimalityCheckTest {
    /** Minimize a (x - 3)^2 subject to b x at most b: the answer is x = 1 with the multiplier -4a/b. */
    private static Problem problem(double a, double b, double start) {
        return Problem.builder(1)
                .minimize(SmoothFunction.of(x -> a * Math.pow(x[0] - 3, 2), x -> new double[] {2 * a * (x[0] - 3)}))
                .atMost(SmoothFunction.of(x -> b * x[0], x -> new double[] {b}), b)
                .start(start)
                .build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void onlyTheTrueSolutionPassesWhateverTheObjectivesSize(double a) {
        assertThat(Claim.ofStart(-4 * a).solve(problem(a, 1, 1)).status()).isEqualTo(Status.OPTIMAL);
        assertThat(Claim.ofStart(-4 * a).solve(problem(a, 1, 0.999)).status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(Claim.ofStart(0).solve(problem(a, 1, 0)).status()).isEqualTo(Status.NUMERICAL_FAILURE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void anInfeasibleStationaryPointFailsWhateverTheRowsSize(double b) {
        Result result = Claim.ofStart(0).solve(problem(1, b, 3));

        assertThat(result.status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(result.violatedConstraints()).containsExactly(0);
    }

    @Test
    void anInactiveRowCannotHoldAForce() {
        Result result = Claim.ofStart(-5).solve(problem(1, 1, 0.5));

        assertThat(result.status()).isEqualTo(Status.NUMERICAL_FAILURE);
        // The fitted multiplier -4 acts at a distance of 0.5, against a gradient of 5.
        assertThat(result.optimality()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void aMultiplierOfTheWrongSignFails() {
        assertThat(Claim.ofStart(4).solve(problem(-1, 1, 1)).isOptimal()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3.99, 4, Double.NaN})
    void aWrongMultiplierAtTheSolutionIsReplaced(double claimed) {
        Result result = Claim.ofStart(claimed).solve(problem(1, 1, 1));

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.multipliers()[0]).isCloseTo(-4, within(1e-12));
    }

    @Test
    void aFeasibleProblemCannotBeCalledInfeasible() {
        Solver pessimist = Claim.solver(run -> {
            run.prepare(Run.Preparation.SCALED);
            return Outcome.INFEASIBLE;
        });

        assertThat(pessimist.solve(problem(1, 1, 0)).status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(pessimist.solve(problem(1, 1, 1e9)).status()).isEqualTo(Status.NUMERICAL_FAILURE);
    }

    @Test
    void aPointOutsideTheBoundsNeverReachesTheUser() {
        Problem bounded = Problem.builder(1)
                .minimize(x -> {
                    assertThat(x[0]).isBetween(0.0, 1.0);
                    return x[0];
                })
                .bounds(0, 0, 1)
                .build();
        Solver trespasser = Claim.solver(run -> {
            Nlp problem = run.prepare(Run.Preparation.UNSCALED);
            assertThat(problem.objective(new double[] {-0.1})).isNaN();
            assertThat(problem.objective(new double[] {Double.NaN})).isNaN();
            assertThat(problem.objective(new double[] {1 + 1e-15})).isEqualTo(1);
            return Outcome.CONVERGED;
        });

        assertThat(trespasser.solve(bounded).boundMultipliers()[0]).isCloseTo(1, within(1e-8));
    }
}

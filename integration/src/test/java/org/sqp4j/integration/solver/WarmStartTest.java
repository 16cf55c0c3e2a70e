package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.Status;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class WarmStartTest {
    private static final Solver SOLVER = Solver.defaults();

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aMovedRowTakesFewerIterationsFromTheEarlierResult(Derivatives derivatives) {
        Result earlier = SOLVER.solve(new Rescaled(Case.volume(1, 1, 1, 1).problem, derivatives));
        Problem moved = new Rescaled(Case.volume(1.331, 1, 1, 1).problem, derivatives);

        Result warm = SOLVER.solve(moved, Start.from(earlier));

        assertThat(warm.x()).containsExactly(new double[] {0.11, 1.1, 11}, within(1e-4));
        assertThat(warm.objective()).isCloseTo(3.63, within(1e-6));
        assertThat(warm.multipliers()[0]).isCloseTo(20 / 11.0, within(1e-4));
        assertThat(warm.iterations()).isLessThan(SOLVER.solve(moved).iterations());
    }

    @ParameterizedTest
    @ValueSource(strings = {"damped-bfgs", "sr1"})
    void theHessianEstimateSavesWorkBeyondThePoint(String hessian) {
        Solver solver = Solver.builder().hessian(hessian).build();
        Result earlier = solver.solve(unevenBowl(1));

        Result warm = solver.solve(unevenBowl(1.1), Start.from(earlier));
        Result pointOnly = solver.solve(unevenBowl(1.1), Start.at(earlier.x()));

        assertThat(warm.x()).containsOnly(new double[] {1.1}, within(1e-5));
        assertThat(warm.objectiveEvaluations()).isLessThan(pointOnly.objectiveEvaluations());
    }

    @Test
    void aWarmStartCanBeMovedToABetterGuess() {
        Result earlier = SOLVER.solve(unevenBowl(1));

        Result result = SOLVER.solve(unevenBowl(2), Start.from(earlier).withPoint(2, 2, 2, 2, 2, 2));

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.iterations()).isZero();
    }

    private static Problem unevenBowl(double centre) {
        return Problem.builder(6)
                .minimize(x -> {
                    double sum = 0;
                    for (int j = 0; j < x.length; j++) {
                        sum += Math.pow(3, j) * Math.pow(x[j] - centre, 2);
                    }
                    return sum;
                })
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs001", "hs071", "hs118"})
    void aSolutionIsRecognizedAtOnce(String name) {
        Problem problem = TestProblems.find(name).orElseThrow().problem();

        Result again = SOLVER.solve(problem, Start.from(SOLVER.solve(problem)));

        assertThat(again.isOptimal()).isTrue();
        assertThat(again.iterations()).isZero();
    }

    @Test
    void everyLibraryProblemIsFinishedInSlicesOfThreeIterations() {
        Solver slice = Solver.builder().maxIterations(3).build();
        for (TestProblem known : TestProblems.hockSchittkowski()) {
            Result result = slice.solve(known.problem());
            for (int count = 0; count < 100 && result.status() == Status.ITERATION_LIMIT; count++) {
                result = slice.solve(known.problem(), Start.from(result));
            }

            // No slice is long enough for another method to take over from a restoration that is caught.
            assertThat(result.isOptimal() || known.name().equals("hs104"))
                    .as("%s: %s", known.name(), result)
                    .isTrue();
        }
    }

    @Test
    void aResultOfAnotherSizeIsRefused() {
        Result earlier = SOLVER.solve(unevenBowl(1));

        assertThatThrownBy(() -> SOLVER.solve(Case.volume(1, 1, 1, 1).problem, Start.from(earlier)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("start is 6", "needs 3");
    }
}

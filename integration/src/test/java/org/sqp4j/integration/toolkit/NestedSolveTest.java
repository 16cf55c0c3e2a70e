package org.sqp4j.integration.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Status;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblems;
import org.sqp4j.toolkit.NewObjectiveNlp;

class NestedSolveTest {
    private static final Problem HS071 =
            TestProblems.find("hs071").orElseThrow().problem();

    private Iterate point;
    private Outcome outcome;

    /** Minimizes the squared distance from (2, 2) in the disc of radius 1, whatever the user's objective. */
    private Result project(String algorithm, int maxIterations, String... options) {
        Model model = new Model();
        Variable x = model.variable("x").start(0.1);
        Variable y = model.variable("y").start(-0.3);
        model.minimize(x.plus(y));
        model.constrain(x.square().plus(y.square()).atMost(1));
        return new Scripted(configuration -> {
                    Algorithm.Method inner =
                            configuration.delegate(configuration.installed(ComponentKind.ALGORITHM, algorithm));
                    return run -> {
                        Nlp nearest = new Distance(run.prepare(Run.Preparation.UNSCALED));
                        point = new Iterate(nearest);
                        point.copyFrom(run.start());
                        outcome = run.solveNested(inner, nearest, point, 1e-7, maxIterations);
                        return outcome;
                    };
                })
                .solve(model.problem(), options);
    }

    private static final class Distance extends NewObjectiveNlp {
        Distance(Nlp original) {
            super(original);
        }

        @Override
        public double objective(double[] x) {
            return (x[0] - 2) * (x[0] - 2) + (x[1] - 2) * (x[1] - 2);
        }

        @Override
        public boolean gradient(double[] x, double[] gradient) {
            Arrays.setAll(gradient, j -> 2 * (x[j] - 2));
            return true;
        }

        @Override
        public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
            boolean defined = original().hessian(x, 0, weights, values);
            for (int j = 0; j < 2; j++) {
                values[hessianSparsity().find(j, j)] += 2 * objectiveWeight;
            }
            return defined;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "filter-sqp", "line-search-sqp", "interior-point", "modified-penalty"})
    void anyAlgorithmSolvesTheNestedProblemAndClaimsNothingOfTheUsers(String algorithm) {
        Result result = project(algorithm, 100);

        assertThat(outcome.status()).as(outcome.reason()).isEqualTo(Status.OPTIMAL);
        assertThat(point.x()).containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-6));
        assertThat(point.multipliers()[0]).isCloseTo(1 - 2 * Math.sqrt(2), within(1e-5));
        assertThat(result.status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(result.iterations()).isPositive();
    }

    @Test
    void itsOwnLimitAbandonsTheMethodAndTheUsersEndsTheSolve() {
        project("auto", 1);
        assertThat(outcome.status()).isEqualTo(Status.NUMERICAL_FAILURE);

        Result result = project("auto", 100, "max_iterations=2");
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(2);
    }

    @Test
    void theUsersSettingsReachTheNestedMethod() {
        Result result = project("line-search-sqp", 100, "hessian=lbfgs", "lbfgs_memory=2");

        assertThat(result.methods()).singleElement().asString().contains("hessian=lbfgs");
        assertThat(result.unusedSettings()).isEmpty();
    }

    @Test
    void anUnknownIdIsRefusedWithTheNearest() {
        Scripted asking = new Scripted(
                configuration -> configuration.delegate(configuration.installed(ComponentKind.ALGORITHM, "filter-sq")));

        assertThatThrownBy(() -> asking.solve(HS071))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("filter-sqp");
    }
}

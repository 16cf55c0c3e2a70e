package org.sqp4j.algorithms.parts.hessian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class AugmentedHessianTest {
    private static final double[] MULTIPLIERS = {0.3, -0.2, 0.1};

    /** Two curved equalities and an inequality, none of which holds at the start; the Lagrangian is indefinite. */
    private static Problem problem() {
        Model model = new Model();
        Variable u = model.variable("u").start(1.2);
        Variable v = model.variable("v").start(0.7);
        Variable w = model.variable("w").start(-0.4);
        model.minimize(v.square().plus(w.square()).minus(u.square()));
        model.constrain("h1", u.square().plus(v).equalTo(2));
        model.constrain("h2", v.times(w).equalTo(-0.5));
        model.constrain("g", u.times(w).atLeast(1));
        return model.problem();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theMatrixAndTheGradientFollowTheLecturesFormula(boolean full) {
        atTheStart(full, (estimate, iterate) -> {
            double u = 1.2;
            double v = 0.7;
            double w = -0.4;
            double[] h = {u * u + v - 2, v * w + 0.5};
            double[][] gradients = {{2 * u, 1, 0}, {0, w, v}};
            double[][] hessians = {{2, 0, 0, 0, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 1, 0, 1, 0}, {0, 0, 1, 0, 0, 0, 1, 0, 0}
            };
            double[] c = estimate.matrix().termWeights();
            assertThat(Arrays.stream(c)).hasSize(2).allMatch(penalty -> penalty > 0);

            double[] expected = {-2, 0, 0, 0, 2, 0, 0, 0, 2};
            double[] expectedGradient = {-2 * u, 2 * v, 2 * w};
            for (int i = 0; i < 3; i++) {
                Vectors.addScaled(-MULTIPLIERS[i], hessians[i], expected, 9);
            }
            for (int i = 0; i < 2; i++) {
                for (int entry = 0; entry < 9; entry++) {
                    expected[entry] += c[i] * gradients[i][entry / 3] * gradients[i][entry % 3];
                }
                Vectors.addScaled(full ? c[i] * h[i] : 0, hessians[i], expected, 9);
                Vectors.addScaled(c[i] * h[i], gradients[i], expectedGradient, 3);
            }

            double[] dense = new double[9];
            estimate.matrix().toDense(dense);
            double[] gradient = iterate.gradient().clone();
            estimate.adjustGradient(iterate, gradient);
            assertThat(dense).containsExactly(expected, within(1e-10));
            assertThat(gradient).containsExactly(expectedGradient, within(1e-10));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs006", "hs007", "hs039", "hs048", "hs071", "hs078"})
    void theFullFormServesAConvexOnlySolver(String name) {
        TestProblem test = TestProblems.find(name).orElseThrow();
        Result result = Solver.builder()
                .options(
                        "algorithm=line-search-sqp",
                        "hessian=augmented",
                        "augmented_full=true",
                        "qp_solver=goldfarb-idnani")
                .build()
                .solve(test.problem());
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.objective()).isCloseTo(test.optimum(), within(1e-5));
    }

    /** Hands over the estimate after a reset and an update at the same point, which must not add a term twice. */
    private static void atTheStart(boolean full, BiConsumer<HessianUpdate.Estimate, Iterate> test) {
        Algorithm probe = new Algorithm() {
            @Override
            public String id() {
                return "probe";
            }

            @Override
            public String description() {
                return "Evaluates the Hessian at the start";
            }

            @Override
            public Method configure(Configuration configuration) {
                HessianUpdate update = configuration.component(ComponentKind.HESSIAN, "augmented");
                return run -> {
                    Nlp problem = run.prepare(Run.Preparation.UNSCALED);
                    Iterate start = run.start();
                    start.setMultipliers(MULTIPLIERS, new double[3]);
                    HessianUpdate.Estimate estimate = update.create(problem, run);
                    assertThat(start.evaluate() && start.differentiate()).isTrue();
                    assertThat(estimate.reset(start) && estimate.update(start, start))
                            .isTrue();
                    test.accept(estimate, start);
                    return Outcome.stalled("the test is over");
                };
            }
        };
        Solver.Builder builder = Solver.builder().algorithm(probe);
        Result result = (full ? builder.option("augmented_full", "true") : builder)
                .build()
                .solve(problem());
        assertThat(result.message()).contains("the test is over");
    }
}

package org.sqp4j.integration.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemParts;

class SubproblemTest {
    private final Model model = new Model();
    private Iterate start;
    private Nlp problem;

    /** Gives the test the subproblem at the model's start, within this radius. */
    private void atStart(double radius, Consumer<Subproblem> test, String... options) {
        new Scripted(configuration -> {
                    SubproblemParts parts = SubproblemParts.from(configuration);
                    return run -> {
                        SubproblemParts.Chosen chosen = parts.choose(run.shape());
                        problem = run.prepare(Run.Preparation.UNSCALED);
                        start = run.start();
                        Subproblem step = new Subproblem(run, problem, chosen, start);
                        assertThat(step.begin(start)).isTrue();
                        step.linearizeAt(start, radius);
                        test.accept(step);
                        return Outcome.stalled("tested");
                    };
                })
                .solve(model.problem(), options);
        assertThat(start).isNotNull();
    }

    /** The program is to minimize d^2 + 3 (|d - 2| + |d - 1|), whose slope changes sign at 1. */
    @Test
    void elasticModePricesRowsThatContradictEachOther() {
        Variable x = model.variable("x");
        model.minimize(x.square());
        model.constrain(x.equalTo(2));
        model.constrain(x.equalTo(1));

        atStart(10, step -> {
            assertThat(step.solve()).isEqualTo(Verdict.INFEASIBLE);
            assertThat(step.solveElastic(3)).isEqualTo(Verdict.SOLVED);
            assertThat(step.direction()[0]).isCloseTo(1, within(1e-9));
            assertThat(step.predictedViolation()).isCloseTo(1, within(1e-9));
            assertThat(step.predictedDecrease()).isCloseTo(-1, within(1e-9));
            assertThatThrownBy(() -> step.solveElastic(0)).hasMessageContaining("must be positive");
        });
    }

    @Test
    void aConvexOnlySolverGetsAShiftedHessian() {
        Variable x = model.variable("x").start(1);
        model.minimize(x.square().times(-1));

        atStart(
                Double.POSITIVE_INFINITY,
                step -> {
                    assertThat(step.solve()).isEqualTo(Verdict.SOLVED);
                    double shift = step.hessian().matrix().shift();
                    assertThat(shift).isGreaterThan(2);
                    assertThat(step.direction()[0]).isCloseTo(2 / (shift - 2), within(1e-9));
                },
                "qp_solver=goldfarb-idnani");
    }

    /** From (1, 0) with B = I the step is (0, 0.1), which misses the circle by 0.01, and 2 p1 must make that up. */
    @Test
    void theCorrectionReturnsToACurvedRow() {
        Variable x = model.variable("x").start(1);
        Variable y = model.variable("y");
        model.minimize(y.times(-0.1));
        model.constrain(x.square().plus(y.square()).equalTo(1));

        atStart(
                10,
                step -> {
                    step.solve();
                    Iterate trial = new Iterate(problem);
                    trial.moveTo(start.x(), 1, step.direction());
                    trial.evaluate();
                    SecondOrderCorrection correction = new SecondOrderCorrection(step);

                    assertThat(correction.isPromising(trial)).isTrue();
                    assertThat(correction.solve(trial)).isTrue();
                    assertThat(correction.direction()).containsExactly(new double[] {-0.005, 0}, within(1e-12));
                    assertThat(step.direction()).containsExactly(new double[] {0, 0.1}, within(1e-12));
                },
                "hessian=damped-bfgs");
    }
}

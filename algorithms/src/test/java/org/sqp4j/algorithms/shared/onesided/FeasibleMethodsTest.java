package org.sqp4j.algorithms.shared.onesided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.Trait;

/** The promise for which people choose a feasible method. */
@ParameterizedClass
@CsvSource({"feasible-eqp, true", "feasible-eqp, false", "perturbed-sqcqp, true", "perturbed-sqcqp, false"})
class FeasibleMethodsTest {
    @Parameter(0)
    String algorithm = "";

    @Parameter(1)
    boolean safeguards;

    private Solver.Builder solver(String... options) {
        return Runs.solver(algorithm, options).option("safeguards", Boolean.toString(safeguards));
    }

    @Test
    void theObjectiveIsEvaluatedOnlyAtFeasiblePointsAndIteratesStayFeasible() {
        for (TestProblem test : Runs.withoutEqualities().toList()) {
            Guarded problem = new Guarded(test.problem());
            List<Double> objectives = new ArrayList<>();
            solver("max_iterations=25")
                    .listener(iteration -> {
                        if (!objectives.isEmpty() || !Double.isNaN(iteration.objective())) {
                            assertThat(problem.holds(iteration.x()))
                                    .as(test.name())
                                    .isTrue();
                            objectives.add(iteration.objective());
                        }
                    })
                    .build()
                    .solve(problem);
            assertThat(objectives).as(test.name()).isSortedAccordingTo((a, b) -> Double.compare(b, a));
        }
    }

    @Test
    void everyEarlyStopReturnsAFeasiblePoint() {
        for (String name : List.of("hs012", "hs043", "hs100")) {
            assertThat(Runs.named(name).has(Trait.FEASIBLE_START)).isTrue();
            for (int limit = 0; limit < 4; limit++) {
                int last = limit;
                assertStopsFeasible(name, solver("max_iterations=" + limit), Status.ITERATION_LIMIT);
                assertStopsFeasible(name, solver("max_evaluations=" + (limit + 1)), Status.EVALUATION_LIMIT);
                Solver.Builder stopped = solver().listener(iteration -> {
                    if (iteration.number() == last) {
                        iteration.stop();
                    }
                });
                assertStopsFeasible(name, stopped, Status.STOPPED);
            }
            assertStopsFeasible(name, solver().timeLimit(Duration.ZERO), Status.TIME_LIMIT);
            Solver.Builder interrupted = solver().listener(iteration -> {
                if (iteration.number() == 2) {
                    Thread.currentThread().interrupt();
                }
            });
            assertStopsFeasible(name, interrupted, Status.STOPPED);
        }
    }

    private static void assertStopsFeasible(String name, Solver.Builder solver, Status status) {
        Guarded problem = new Guarded(Runs.named(name).problem());
        Result result = solver.build().solve(problem);
        boolean interrupted = Thread.interrupted();
        assertThat(result.status()).as("%s, interrupted: %s", name, interrupted).isEqualTo(status);
        assertThat(problem.holds(result.x())).isTrue();
    }

    @Test
    void anInfeasibleStartGoesThroughPhaseOne() {
        AtomicInteger restorations = new AtomicInteger();
        Result result = solver().listener(iteration -> restorations.addAndGet(iteration.isRestoration() ? 1 : 0))
                .build()
                .solve(new Guarded(Runs.named("hs010").problem()));
        assertThat(restorations).hasPositiveValue();
        assertThat(Runs.solves(result, Runs.named("hs010"))).isTrue();
    }

    @Test
    void withEqualitiesTheInequalitiesStillHold() {
        Result result = solver("equalities=parametric")
                .build()
                .solve(new Guarded(Runs.named("hs014").problem()));
        assertThat(Runs.solves(result, Runs.named("hs014"))).isTrue();
    }

    @Test
    void finiteDifferencesAreRefusedBecauseTheyWouldStepOutside() {
        Solver differencing = solver("gradient=finite-difference").build();
        assertThatThrownBy(() -> differencing.solve(Runs.named("hs012").problem()))
                .isInstanceOf(RefusedException.class);
    }

    /** Fails the test if the objective, or a derivative of it, is asked for where an inequality is violated. */
    private static final class Guarded implements Problem {
        private final Problem problem;

        Guarded(Problem problem) {
            this.problem = problem.forSolve();
        }

        boolean holds(double[] x) {
            double[] values = new double[constraintCount()];
            double[] lower = new double[values.length];
            double[] upper = new double[values.length];
            problem.constraints(x, values);
            problem.constraintBounds(lower, upper);
            boolean holds = true;
            for (int i = 0; i < values.length; i++) {
                holds &= lower[i] == upper[i] || (values[i] >= lower[i] && values[i] <= upper[i]);
            }
            return holds;
        }

        @Override
        public double objective(double[] x) {
            assertThat(holds(x)).isTrue();
            return problem.objective(x);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            assertThat(holds(x)).isTrue();
            problem.gradient(x, gradient);
        }

        @Override
        public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
            assertThat(objectiveWeight == 0 || holds(x)).isTrue();
            problem.hessian(x, objectiveWeight, weights, values);
        }

        @Override
        public int variableCount() {
            return problem.variableCount();
        }

        @Override
        public int constraintCount() {
            return problem.constraintCount();
        }

        @Override
        public void variableBounds(double[] lower, double[] upper) {
            problem.variableBounds(lower, upper);
        }

        @Override
        public void constraintBounds(double[] lower, double[] upper) {
            problem.constraintBounds(lower, upper);
        }

        @Override
        public void start(double[] x) {
            problem.start(x);
        }

        @Override
        public void constraints(double[] x, double[] values) {
            problem.constraints(x, values);
        }

        @Override
        public Derivatives derivatives() {
            return problem.derivatives();
        }

        @Override
        public Sparsity jacobianSparsity() {
            return problem.jacobianSparsity();
        }

        @Override
        public void jacobian(double[] x, double[] values) {
            problem.jacobian(x, values);
        }

        @Override
        public Sparsity hessianSparsity() {
            return problem.hessianSparsity();
        }
    }
}

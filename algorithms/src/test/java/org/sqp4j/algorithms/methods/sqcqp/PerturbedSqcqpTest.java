package org.sqp4j.algorithms.methods.sqcqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;

class PerturbedSqcqpTest {
    /** Stands for the objective among the rows' numbers. */
    private static final int OBJECTIVE = -1;

    private static Result observe(TestProblem problem, Function<SqcqpStepper, DoubleConsumer> observer) {
        return Runs.observe(
                problem.problem(),
                100,
                configuration -> {
                    SqcqpSettings settings = new SqcqpSettings(configuration);
                    return iterate -> new SafeguardedSqcqpStepper(iterate, settings);
                },
                (run, method) -> new Driver("observed", run, Run.Preparation.FEASIBLE, method).solveFromFeasiblePoint(),
                observer);
    }

    @ParameterizedTest
    @MethodSource("org.sqp4j.algorithms.shared.onesided.Runs#withoutEqualities")
    void invariantsHoldAtEveryIteration(TestProblem problem) {
        observe(problem, stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            double perturbation = stepper.perturbation;
            assertThat(stepper.sigma).isPositive().isLessThanOrEqualTo(0.5);
            assertThat(norm(stepper.direction)).isLessThanOrEqualTo(stepper.radius() * (1 + 1e-9));
            assertDirectionSolvesTheQcqp(stepper, before);
            return length -> {
                assertThat(Arrays.stream(new Snapshot(stepper.iterate).values)).allMatch(value -> value <= 0);
                assertThat(stepper.iterate.objective()).isLessThan(before.objective);
                assertThat(stepper.perturbation).isPositive().isLessThanOrEqualTo(perturbation);
            };
        });
    }

    private static void assertDirectionSolvesTheQcqp(SqcqpStepper stepper, Snapshot at) {
        double[] direction = stepper.direction;
        double z = stepper.qcqp.z();
        double slack = 1e-9 * Math.max(1, Math.abs(at.objective));
        double curvature = curvatureOf(OBJECTIVE, stepper) + stepper.perturbation * dot(direction, direction);
        assertThat(z).isBetween(dot(at.gradient, direction) - slack, -curvature / 2 + slack);
        double sum = stepper.qcqp.objectiveMultiplier();
        for (int j = 0; j < at.values.length; j++) {
            double quadratic = stepper.iterate.rows().isBound(j) ? 0 : curvatureOf(j, stepper) / 2;
            assertThat(at.values[j] + dot(at.rowGradients[j], direction) + quadratic)
                    .isLessThanOrEqualTo(stepper.tilts[j] * z + 1e-8 * Math.max(1, norm(at.rowGradients[j])));
            sum += stepper.tilts[j] * stepper.qcqp.multiplier(j);
        }
        assertThat(sum).isCloseTo(1, within(1e-5));
    }

    /** Returns d'Gd for one function's matrix, after checking that the matrix is positive semidefinite. */
    private static double curvatureOf(int j, SqcqpStepper stepper) {
        OneSidedIterate iterate = stepper.iterate;
        int size = iterate.variableCount();
        int[] variables = IntStream.range(0, size).toArray();
        SymmetricMatrix matrix = ConvexHessians.blockOn(variables, size);
        ConvexHessians hessians = ConvexHessians.scaled(iterate);
        assertThat(j == OBJECTIVE ? hessians.ofObjective(variables, matrix) : hessians.ofRow(j, variables, matrix))
                .isTrue();
        double[] product = new double[size];
        matrix.multiply(stepper.direction, product);
        matrix.setShift(1e-12 * Vectors.maxNorm(matrix.values(), matrix.values().length) + 1e-300);
        double[] dense = new double[size * size];
        matrix.toDense(dense);
        assertThat(iterate.resources().denseBackend().create().cholesky(dense, size))
                .isTrue();
        return dot(stepper.direction, product);
    }

    /** The numbers come from a separate implementation of the same steps, in NumPy. */
    @Test
    void followsTheReferenceIteratesOnHs012() {
        List<double[]> rows = new ArrayList<>();
        Result result = observe(Runs.named("hs012"), stepper -> {
            double sigma = stepper.sigma;
            return length -> {
                assertThat(length).isEqualTo(1);
                double[] x = stepper.iterate.x();
                rows.add(new double[] {
                    sigma, stepper.tilts[0] / sigma, stepper.qcqp.z(), x[0], x[1], stepper.iterate.objective()
                });
            };
        });
        double[][] expected = {
            {0.05, 1e-14, -9.89081068, 0.73609826, 0.67687469, -9.65997729},
            {0.15811388, 0.06408203, -23.44360217, 1.99033384, 2.98609246, -29.8808424},
            {0.25631278, 0.19898186, -0.11629226, 1.99976036, 2.99965047, -29.99703421}
        };
        for (int k = 0; k < expected.length; k++) {
            assertThat(rows.get(k)).containsExactly(expected[k], within(1e-7));
        }
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.iterations()).isLessThanOrEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs012", "hs043", "hs065"})
    void convergesSuperlinearlyWithUnitSteps(String name) {
        Runs.assertSuperlinear("perturbed-sqcqp", name);
    }

    @Test
    void solvesTheLibraryButForKnownFailures() {
        Solver solver = Runs.solver("perturbed-sqcqp", "max_iterations=150").build();
        assertThat(Runs.unsolved(solver, Runs.withoutEqualities())).isSubsetOf("hs013");
    }
}

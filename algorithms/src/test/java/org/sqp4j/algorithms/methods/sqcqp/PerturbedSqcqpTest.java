package org.sqp4j.algorithms.methods.sqcqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.distance;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;

class PerturbedSqcqpTest {
    /** Stands for the objective among the rows' numbers. */
    private static final int OBJECTIVE = -1;

    private static Result observe(Problem problem, String options, Function<SqcqpStepper, DoubleConsumer> observer) {
        return Runs.observe(
                problem,
                options,
                configuration -> {
                    SqcqpSettings settings = new SqcqpSettings(configuration);
                    return iterate -> PerturbedSqcqp.start(iterate, settings);
                },
                (run, method) -> new Driver("observed", run, Run.Preparation.FEASIBLE, method).solveFromFeasiblePoint(),
                observer);
    }

    static Stream<Arguments> library() {
        return Runs.inBothForms(Runs.withoutEqualities());
    }

    @ParameterizedTest
    @MethodSource("library")
    void invariantsHoldAtEveryIteration(TestProblem problem, boolean safeguards) {
        observe(problem.problem(), "safeguards=" + safeguards, stepper -> {
            ConvexHessians hessians =
                    safeguards ? ConvexHessians.scaled(stepper.iterate) : ConvexHessians.unscaled(stepper.iterate);
            return checkIteration(stepper, j -> curvatureOf(j, stepper, hessians));
        });
    }

    @ParameterizedTest
    @MethodSource("library")
    void invariantsHoldWithZeroMatrices(TestProblem problem, boolean safeguards) {
        observe(
                problem.problem(),
                "sqcqp_hessians=false max_iterations=30 safeguards=" + safeguards,
                stepper -> checkIteration(stepper, j -> 0));
    }

    /** Checks the direction, given each function's d'Gd, and returns the check of (8) and (9) for the step. */
    private static DoubleConsumer checkIteration(SqcqpStepper stepper, IntToDoubleFunction curvatures) {
        Snapshot before = new Snapshot(stepper.iterate);
        double perturbation = stepper.perturbation;
        assertThat(stepper.sigma).isPositive().isLessThanOrEqualTo(0.5);
        assertThat(norm(stepper.direction)).isLessThanOrEqualTo(stepper.radius() * (1 + 1e-9));
        assertDirectionSolvesTheQcqp(stepper, before, curvatures);
        return length -> {
            assertThat(distance(stepper.iterate.x(), plus(before.x, length, stepper.direction)))
                    .isLessThanOrEqualTo(1e-14 * (norm(before.x) + norm(stepper.direction)));
            assertThat(Arrays.stream(new Snapshot(stepper.iterate).values)).allMatch(value -> value <= 0);
            assertThat(stepper.iterate.objective())
                    .isLessThan(before.objective)
                    .isLessThanOrEqualTo(before.objective + length * (0.1 * dot(before.gradient, stepper.direction)));
            assertThat(stepper.perturbation).isPositive().isLessThanOrEqualTo(perturbation);
        };
    }

    /** The rows of (2), Lemma 2 (i), and (4). */
    private static void assertDirectionSolvesTheQcqp(
            SqcqpStepper stepper, Snapshot at, IntToDoubleFunction curvatures) {
        double[] direction = stepper.direction;
        double z = stepper.qcqp.z();
        double slack = 1e-9 * Math.max(1, Math.abs(at.objective));
        double curvature = curvatures.applyAsDouble(OBJECTIVE) + stepper.perturbation * dot(direction, direction);
        assertThat(z).isBetween(dot(at.gradient, direction) - slack, -curvature / 2 + slack);
        double sum = stepper.qcqp.objectiveMultiplier();
        for (int j = 0; j < at.values.length; j++) {
            double quadratic = stepper.iterate.rows().isBound(j) ? 0 : curvatures.applyAsDouble(j) / 2;
            assertThat(at.values[j] + dot(at.rowGradients[j], direction) + quadratic)
                    .isLessThanOrEqualTo(stepper.tilts[j] * z + 1e-8 * Math.max(1, norm(at.rowGradients[j])));
            sum += stepper.tilts[j] * stepper.qcqp.multiplier(j);
        }
        assertThat(sum).isCloseTo(1, within(1e-5));
    }

    /** Returns d'Gd for one function's matrix, after checking that the matrix is positive semidefinite. */
    private static double curvatureOf(int j, SqcqpStepper stepper, ConvexHessians hessians) {
        OneSidedIterate iterate = stepper.iterate;
        int size = iterate.variableCount();
        int[] variables = IntStream.range(0, size).toArray();
        SymmetricMatrix matrix = ConvexHessians.blockOn(variables, size);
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
        Result result = observe(Runs.named("hs012").problem(), "safeguards=true", stepper -> {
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
        Runs.assertSuperlinear("perturbed-sqcqp", name, "safeguards=false");
    }

    /** Step 3 and Corollary 1: nu halves just when |d| has halved, and so falls further the longer the method runs. */
    @ParameterizedTest
    @CsvSource({"hs012, true", "hs043, true", "hs035, true", "hs012, false", "hs043, false", "hs035, false"})
    void asPrintedThePerturbationTendsToZero(String name, boolean hessians) {
        List<Double> least = Stream.of("1e-1", "1e-4", "1e-7")
                .map(tolerance -> leastPerturbation(
                        Runs.named(name).problem(), "sqcqp_hessians=" + hessians + " tolerance=" + tolerance))
                .toList();
        assertThat(least.get(1)).isLessThan(least.get(0));
        assertThat(least.get(2)).isLessThan(least.get(1));
    }

    /**
     * Theorem 1 and Corollary 1 where G_0 vanishes at the solution. With nu fixed at 1, x would fall like 1 / sqrt(8k), and
     * be 0.01 after 1000 iterations.
     */
    @Test
    void asPrintedItNeedsNoUniformlyDefiniteMatrix() {
        Model model = new Model();
        Variable x = model.variable("x").start(0.7);
        Variable y = model.variable("y").start(0.1);
        model.minimize(x.square().square().plus(y.square().square()));
        model.constrain("disc", x.square().plus(y.square()).atMost(1));
        assertThat(leastPerturbation(model.problem(), "tolerance=1e-9")).isLessThan(1e-3);
        Result result = Runs.solver("perturbed-sqcqp", "safeguards=false", "tolerance=1e-9", "max_iterations=1000")
                .build()
                .solve(model.problem());
        assertThat(norm(result.x())).isLessThan(1e-3);
    }

    private static double leastPerturbation(Problem problem, String options) {
        Map<SqcqpStepper, Double> deltas = new HashMap<>();
        List<Double> perturbations = new ArrayList<>();
        observe(problem, "safeguards=false max_iterations=1000 " + options, stepper -> {
            double nu = stepper.perturbation;
            double norm = norm(stepper.direction);
            boolean halved = norm <= 0.5 * deltas.computeIfAbsent(stepper, first -> norm);
            return length -> {
                assertThat(stepper.perturbation).isEqualTo(halved ? nu / 2 : nu);
                if (halved) {
                    deltas.put(stepper, norm);
                }
                perturbations.add(stepper.perturbation);
            };
        });
        return Collections.min(perturbations);
    }

    /** Theorem 1, on the plane x + y in the unit disc, from outside it and from inside. */
    @ParameterizedTest
    @CsvSource({"true, 3", "true, 0.5", "false, 3", "false, 0.5"})
    void firstDerivativesAreEnough(boolean safeguards, double start) {
        Problem problem = Problem.builder(2)
                .minimize(SmoothFunction.of(x -> x[0] + x[1], x -> new double[] {1, 1}))
                .atMost(SmoothFunction.of(x -> dot(x, x), x -> new double[] {2 * x[0], 2 * x[1]}), 1)
                .start(start, 0)
                .build();
        Result result = Runs.solver("perturbed-sqcqp", "safeguards=" + safeguards)
                .build()
                .solve(problem);
        // As printed, sigma vanishes and the steps with it, so rounding can end the solve before the check passes.
        assertThat(result.isOptimal() || !safeguards).as(result.toString()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {-Math.sqrt(0.5), -Math.sqrt(0.5)}, within(1e-4));
        assertThat(dot(result.x(), result.x())).isLessThanOrEqualTo(1);
    }

    @Test
    void aChosenHessianIsRefusedBesideZeroMatrices() {
        assertThatThrownBy(() -> Runs.solver("perturbed-sqcqp", "hessian=exact", "sqcqp_hessians=false")
                        .build())
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("sqcqp_hessians", "remove one");
    }

    @Test
    void solvesTheLibraryButForKnownFailures() {
        Solver solver = Runs.solver("perturbed-sqcqp", "max_iterations=150").build();
        assertThat(Runs.unsolved(solver, Runs.withoutEqualities())).isSubsetOf("hs013");
    }
}

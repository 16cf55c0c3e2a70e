package org.sqp4j.algorithms.methods.penalty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.distance;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;
import static org.sqp4j.model.Functions.cosh;
import static org.sqp4j.model.Functions.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;

class ModifiedPenaltyTest {
    private static Result observe(
            Problem problem, boolean safeguards, Function<PenaltyStepper, DoubleConsumer> observer) {
        Run.Preparation preparation = safeguards ? Run.Preparation.SCALED : Run.Preparation.UNSCALED;
        return Runs.observe(
                problem,
                "safeguards=" + safeguards,
                configuration -> {
                    PenaltySettings settings = new PenaltySettings(configuration);
                    return iterate -> ModifiedPenalty.start(iterate, settings);
                },
                (run, method) -> new Driver("observed", run, preparation, method).solveFromStart(),
                observer);
    }

    static Stream<Arguments> library() {
        return Runs.inBothForms(Runs.withoutEqualities());
    }

    @ParameterizedTest
    @MethodSource("library")
    void invariantsHoldAtEveryIteration(TestProblem problem, boolean safeguards) {
        observe(problem.problem(), safeguards, stepper -> {
            if (!safeguards && isNearlySingular(stepper)) {
                return length -> {};
            }
            OneSidedIterate iterate = stepper.iterate;
            Snapshot before = new Snapshot(iterate);
            double curvature = stepper.hessian.quadraticForm(stepper.direction);
            double phiOverEta = before.violation / stepper.tilt;
            double slack = 1e-8 * (Math.abs(stepper.qp.z()) + curvature + phiOverEta) + 1e-12;
            double penalty = stepper.penalty;
            double tiltLimit = stepper.tiltLimit;
            assertQpIsStationary(stepper, before, safeguards);
            assertThat(stepper.qp.z())
                    .isLessThanOrEqualTo((1 - stepper.qp.objectiveMultiplier()) * phiOverEta - curvature + slack);
            return length -> {
                if (before.violation > 1e-12 && norm(stepper.direction) > 1e-8) {
                    assertThat(stepper.violationChange).isNegative();
                }
                assertThat(stepper.slope).isLessThanOrEqualTo(-curvature + slack);
                assertThat(stepper.penalty == penalty || stepper.penalty >= 2 * penalty)
                        .isTrue();
                assertThat(iterate.objective() + stepper.penalty * iterate.violation())
                        .isLessThanOrEqualTo(
                                before.objective + stepper.penalty * before.violation + length * (0.1 * stepper.slope));
                assertThat(stepper.tilt).isPositive().isLessThanOrEqualTo(stepper.tiltLimit);
                assertThat(stepper.tiltLimit).isLessThanOrEqualTo(tiltLimit);
                assertThat(norm(stepper.correction)).isLessThanOrEqualTo(norm(stepper.direction));
                for (int j = iterate.rows().generalCount(); j < iterate.rowCount(); j++) {
                    assertThat(iterate.value(j) <= 0).isTrue();
                }
            };
        });
    }

    /** The paper assumes that H stays uniformly definite (H 3.4), and as printed nothing makes it so. */
    private static boolean isNearlySingular(PenaltyStepper stepper) {
        int size = stepper.direction.length;
        double[] dense = new double[size * size];
        stepper.hessian.matrix().toDense(dense);
        double margin = 1e-14 * Vectors.maxNorm(dense, dense.length);
        for (int i = 0; i < size; i++) {
            dense[i * size + i] -= margin;
        }
        return !stepper.iterate.resources().denseBackend().create().cholesky(dense, size);
    }

    private static void assertQpIsStationary(PenaltyStepper stepper, Snapshot at, boolean safeguards) {
        double[] residual = new double[at.x.length];
        stepper.hessian.matrix().multiply(stepper.direction, residual);
        double sum = stepper.qp.objectiveMultiplier();
        double size = norm(residual) + sum * norm(at.gradient);
        for (int i = 0; i < residual.length; i++) {
            residual[i] += sum * at.gradient[i];
        }
        double ofBounds = 0;
        for (int j = 0; j < at.values.length; j++) {
            stepper.iterate.addGradient(j, stepper.qp.multiplier(j), residual);
            size += stepper.qp.multiplier(j) * stepper.iterate.norm(j);
            if (stepper.iterate.rows().isBound(j)) {
                ofBounds += stepper.tilt * stepper.qp.multiplier(j);
            } else {
                sum += stepper.tilt * stepper.qp.multiplier(j);
            }
        }
        // As printed, a bound is both a row in z and a hard bound. The row is the tighter if z < 0; at z = 0 they tie.
        double z = stepper.qp.z();
        double least = sum + (!safeguards && z < -1e-12 ? ofBounds : 0);
        double most = sum + (!safeguards && z < 1e-12 ? ofBounds : 0);
        assertThat(1.0).isBetween(least - 1e-8, most + 1e-8);
        assertThat(norm(residual)).isLessThanOrEqualTo(1e-6 * size + 1e-12);
    }

    private static List<double[]> iteratesOnHs022(boolean safeguards) {
        List<double[]> rows = new ArrayList<>();
        Result result = observe(
                Runs.named("hs022").problem(),
                safeguards,
                stepper -> length -> rows.add(new double[] {
                    stepper.direction[0],
                    stepper.direction[1],
                    stepper.correction[0],
                    stepper.correction[1],
                    length,
                    stepper.iterate.x()[0],
                    stepper.iterate.x()[1],
                    stepper.qp.z(),
                    stepper.qp.objectiveMultiplier(),
                    stepper.penalty,
                    stepper.slope,
                    stepper.qp.multiplier(1)
                }));
        assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-6));
        return rows;
    }

    private static void assertStartsWith(double[] row, double... expected) {
        assertThat(Arrays.copyOf(row, expected.length)).containsExactly(expected, within(1e-7));
    }

    /** The numbers come from a separate implementation of the same steps, in NumPy. */
    @Test
    void followsTheReferenceIteratesOnHs022() {
        List<double[]> rows = iteratesOnHs022(true);
        double[] first = {
            -1.0091743,
            -1.6972477,
            -0.73003992,
            0.18250998,
            0.5,
            1.3129029,
            1.1970036,
            -3.3944954,
            0.97477064,
            1,
            -5.3944954,
            0.25229358
        };
        double[] second = {
            -0.27001989,
            -0.21109805,
            -0.052621847,
            -0.006321079,
            1,
            0.99026113,
            0.97958451,
            0.28788562,
            0.89277022,
            2,
            -0.70795784
        };
        assertStartsWith(rows.get(0), first);
        assertStartsWith(rows.get(1), second);
        assertThat(rows).hasSizeLessThanOrEqualTo(7);
    }

    @Test
    void asPrintedItDiscardsTheFirstCorrectionOnHs022() {
        assertStartsWith(iteratesOnHs022(false).get(0), -1.0091743, -1.6972477, 0, 0, 1, 0.99082569, 0.30275229);
    }

    @Test
    void correctingOnTheActiveRowsCuresTheMaratosEffect() {
        assertThat(stepLengthsRoundTheCircle(true)).containsOnly(1.0).hasSizeLessThanOrEqualTo(13);
        assertThat(stepLengthsRoundTheCircle(false).subList(0, 19)).allMatch(length -> length < 1);
    }

    private static List<Double> stepLengthsRoundTheCircle(boolean safeguards) {
        Model model = new Model();
        Variable x = model.variable("x").start(1.0001 * Math.cos(0.5));
        Variable y = model.variable("y").start(1.0001 * Math.sin(0.5));
        model.minimize(x.square().plus(y.square()).minus(1).times(10).minus(x));
        model.constrain("outside", x.square().plus(y.square()).atLeast(1));
        List<Double> lengths = new ArrayList<>();
        assertThat(observe(model.problem(), safeguards, stepper -> lengths::add).isOptimal())
                .isTrue();
        return lengths;
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs010", "hs012", "hs022"})
    void convergesSuperlinearlyWithUnitSteps(String name) {
        Runs.assertSuperlinear("modified-penalty", name);
        Runs.assertSuperlinear("modified-penalty", name, "safeguards=false");
    }

    /** Lemma 4.1 and (4.1): sigma settles, eta and z vanish, and the objective's multiplier tends to 1. */
    @ParameterizedTest
    @ValueSource(strings = {"hs010", "hs012", "hs022", "hs043"})
    void asPrintedItsParametersReachTheirLimits(String name) {
        record Step(double sigma, double eta, double z, double nu) {}
        List<Step> steps = new ArrayList<>();
        Result result = observe(
                Runs.named(name).problem(),
                false,
                stepper -> length -> steps.add(
                        new Step(stepper.penalty, stepper.tilt, stepper.qp.z(), stepper.qp.objectiveMultiplier())));
        assertThat(result.isOptimal()).isTrue();
        Step last = steps.get(steps.size() - 1);
        assertThat(last.sigma()).isEqualTo(steps.get(steps.size() - 4).sigma());
        assertThat(last.eta()).isLessThan(0.01);
        assertThat(last.z()).isCloseTo(0, within(1e-4));
        assertThat(last.nu()).isCloseTo(1, within(0.05));
    }

    /** Theorem 4.1. The row is active at (0, 1), where grad f = 0, so its multiplier is zero. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRateNeedsNoStrictComplementarity(boolean safeguards) {
        Model model = new Model();
        Variable x = model.variable("x").start(-2);
        Variable y = model.variable("y").start(3);
        model.minimize(exp(x).minus(x).plus(cosh(y.minus(1))));
        model.constrain("weak", x.plus(y.minus(1).square()).atMost(0));
        assertErrorsFallSuperlinearly(model, safeguards, 0, 1);
    }

    /** The same beside a second row, whose multiplier at (0, 1, 0) is 1. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRateHoldsWithWeaklyAndStronglyActiveRows(boolean safeguards) {
        Model model = new Model();
        Variable x = model.variable("x").start(-2);
        Variable y = model.variable("y").start(3);
        Variable w = model.variable("w").start(-1);
        model.minimize(exp(x).minus(x).plus(cosh(y.minus(1))).plus(exp(w)));
        model.constrain("weak", x.plus(y.minus(1).square()).atMost(0));
        model.constrain("strong", w.minus(x.square()).atLeast(0));
        assertErrorsFallSuperlinearly(model, safeguards, 0, 1, 0);
    }

    /**
     * The three steps that bring the error below 1e-7 are whole, and the ratio of errors falls to below 0.02. Closer in,
     * the change in f is lost in rounding.
     */
    private static void assertErrorsFallSuperlinearly(Model model, boolean safeguards, double... solution) {
        List<Double> errors = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        Result result = Runs.solver("modified-penalty", "safeguards=" + safeguards, "tolerance=1e-8")
                .listener(iteration -> {
                    errors.add(distance(iteration.x(), solution));
                    lengths.add(iteration.stepLength());
                })
                .build()
                .solve(model.problem());
        assertThat(result.isOptimal()).isTrue();
        int last = IntStream.range(0, errors.size())
                .filter(k -> errors.get(k) < 1e-7)
                .findFirst()
                .orElseThrow();
        assertThat(lengths.subList(last - 2, last + 1)).containsOnly(1.0);
        assertThat(errors.get(last) / errors.get(last - 1))
                .as(errors.toString())
                .isLessThan(0.02)
                .isLessThan(errors.get(last - 3) / errors.get(last - 4));
    }

    @Test
    void solvesTheLibraryButForKnownFailures() {
        Solver solver = Runs.solver("modified-penalty", "max_iterations=1000").build();
        assertThat(Runs.unsolved(solver, Runs.withoutEqualities())).isEmpty();
    }
}

package org.sqp4j.algorithms.methods.parametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.distance;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.IndependentRows;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class ParametricEqpTest {
    private static Result observe(
            TestProblem problem, boolean safeguards, int limit, Function<ParametricStepper, DoubleConsumer> observer) {
        return Runs.observe(
                problem.problem(),
                "safeguards=" + safeguards + " max_iterations=" + limit,
                configuration -> {
                    ParametricSettings settings = new ParametricSettings(configuration);
                    return iterate -> ParametricEqp.start(iterate, settings);
                },
                (run, method) ->
                        new ParametricEqp().driver(run, safeguards, method).solveFromFeasiblePoint(),
                observer);
    }

    static Stream<Arguments> library() {
        return Runs.inBothForms(TestProblems.hockSchittkowski().stream());
    }

    @ParameterizedTest
    @MethodSource("library")
    void invariantsHoldAtEveryIteration(TestProblem problem, boolean safeguards) {
        Map<OneSidedIterate, Double> weights = new HashMap<>();
        observe(problem, safeguards, 100, stepper -> {
            OneSidedIterate iterate = stepper.iterate;
            Snapshot before = new Snapshot(iterate);
            assertThat(iterate.equalityWeight()).isGreaterThanOrEqualTo(weights.getOrDefault(iterate, 0.0));
            weights.put(iterate, iterate.equalityWeight());
            assertWeightCoversEstimates(stepper);
            if (safeguards) {
                assertWorkingSetIsIndependent(stepper);
            } else {
                assertWorkingSetIsThePapers(stepper, before);
            }
            if (stepper.solved && (safeguards || Snapshot.areIndependent(iterate, stepper.workingSet))) {
                assertRowsOfTheQpHold(stepper, before);
            }
            assertProjectionIdentities(stepper, before);
            return length -> {
                assertThat(iterate.objective()).isLessThan(before.objective);
                assertThat(Arrays.stream(new Snapshot(iterate).values)).allMatch(value -> value <= 0);
            };
        });
    }

    private static void assertWeightCoversEstimates(ParametricStepper stepper) {
        double weight = stepper.iterate.equalityWeight();
        for (int j = 0; j < stepper.iterate.rowCount(); j++) {
            if (stepper.iterate.isEquality(j)) {
                assertThat(Math.abs(stepper.projection.estimate(j) - weight) + 1)
                        .isLessThanOrEqualTo(weight * (1 + 1e-12));
            }
        }
    }

    private static void assertWorkingSetIsIndependent(ParametricStepper stepper) {
        IndependentRows independent = new IndependentRows(stepper.iterate, stepper.iterate.variableCount());
        for (int k = 0; k < stepper.workingSet.size(); k++) {
            assertThat(independent.add(stepper.workingSet.member(k), 0, 1e-8)).isTrue();
        }
    }

    /** (2.5), with sigma = 0.1. */
    private static void assertWorkingSetIsThePapers(ParametricStepper stepper, Snapshot at) {
        assertThat(members(stepper))
                .isEqualTo(IntStream.range(0, at.values.length)
                        .filter(j -> stepper.iterate.isEquality(j)
                                || at.values[j] >= -0.1 * Math.abs(stepper.projection.estimate(j)))
                        .boxed()
                        .toList());
    }

    private static List<Integer> members(ParametricStepper stepper) {
        return IntStream.range(0, stepper.workingSet.size())
                .map(stepper.workingSet::member)
                .sorted()
                .boxed()
                .toList();
    }

    /** The rows of (2.6). The safeguards admit no negative estimate, so their right side is zero. */
    private static void assertRowsOfTheQpHold(ParametricStepper stepper, Snapshot at) {
        for (int j : members(stepper)) {
            assertThat(at.values[j] + dot(at.rowGradients[j], stepper.direction))
                    .isCloseTo(
                            -Math.min(0, stepper.projection.estimate(j)),
                            within(1e-7 * norm(at.rowGradients[j]) * norm(stepper.direction) + 1e-12));
        }
    }

    /** The estimates solve (N'N + D) pc = -N' grad F, and the fallback descends at the rate that the paper proves. */
    private static void assertProjectionIdentities(ParametricStepper stepper, Snapshot at) {
        OneSidedIterate iterate = stepper.iterate;
        IndependentRows stack = new IndependentRows(iterate, at.values.length);
        double[] residual = at.gradient.clone();
        double size = norm(at.gradient) + iterate.equalityWeight();
        for (int j = 0; j < at.values.length; j++) {
            if (!stack.add(j, iterate.isEquality(j) ? 0 : -at.values[j], 1e-3)) {
                return;
            }
            iterate.addGradient(j, stepper.projection.estimate(j), residual);
            size += Math.abs(stepper.projection.estimate(j)) * iterate.norm(j);
        }
        double rho = stepper.fallback.rho();
        double[] direction = stepper.fallback.direction();
        double rate = -0.5 * rho * rho * (1 - 1e-6);
        for (int j = 0; j < at.values.length; j++) {
            double damping = iterate.isEquality(j) ? 0 : -at.values[j];
            assertThat(dot(at.rowGradients[j], residual) + damping * damping * stepper.projection.estimate(j))
                    .isCloseTo(0, within(1e-9 * size * (iterate.norm(j) + damping)));
            if (rho > 1e-6 && at.values[j] == 0) {
                assertThat(dot(at.rowGradients[j], direction)).isLessThanOrEqualTo(rate);
            }
        }
        assertThat(rho).isNotNegative();
        if (rho > 1e-6) {
            assertThat(dot(at.gradient, direction)).isLessThanOrEqualTo(rate);
        }
    }

    /** A step is the whole corrected one, and passes (2.11) to (2.13), or lies along q, and passes (2.15). */
    @ParameterizedTest
    @MethodSource("org.sqp4j.testproblems.TestProblems#hockSchittkowski")
    void asPrintedEveryStepIsThatOfStep4OrStep5(TestProblem problem) {
        observe(problem, false, 100, stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            double[] q = stepper.fallback.direction().clone();
            double productNorm = stepper.hessian.productNorm(stepper.direction);
            return length -> {
                double decrease = before.objective - stepper.iterate.objective();
                double rounding = Math.ulp(before.objective);
                if (hasMovedBy(plus(new double[q.length], length, q), stepper, before)) {
                    assertThat(decrease + rounding).isGreaterThanOrEqualTo(-0.1 * length * dot(before.gradient, q));
                    return;
                }
                double[] step = correctedStep(stepper);
                double norm = norm(stepper.direction);
                double slope = dot(before.gradient, stepper.direction);
                assertThat(hasMovedBy(step, stepper, before)).isTrue();
                assertThat(slope).isLessThanOrEqualTo(-0.9 * Math.pow(Math.max(norm, norm(step)), 2.5));
                assertThat(productNorm).isLessThanOrEqualTo(0.9 * Math.sqrt(norm));
                assertThat(Arrays.stream(stepper.qpMultipliers)).allMatch(u -> u >= -0.9 * norm);
                assertThat(decrease + rounding).isGreaterThanOrEqualTo(-0.1 * slope);
            };
        });
    }

    private static double[] correctedStep(ParametricStepper stepper) {
        return plus(plus(stepper.direction, 1, stepper.push), 1, stepper.correction);
    }

    private static boolean hasMovedBy(double[] step, ParametricStepper stepper, Snapshot from) {
        return distance(stepper.iterate.x(), plus(from.x, 1, step)) <= 1e-14 * (norm(from.x) + norm(step));
    }

    /**
     * Near a solution c is constant (Lemma 3.2), J is the active set (Lemma 4.1), the correction is O(|d0|^2) (Lemma 4.2),
     * and Step 4 succeeds. A fallback may have length 1 too, so the lengths alone would not show that.
     */
    @ParameterizedTest
    @ValueSource(strings = {"hs007", "hs011", "hs039", "hs042", "hs043"})
    void asPrintedItEndsWithWholeStepsOnTheActiveSet(String name) {
        record Step(
                double weight,
                List<Integer> workingSet,
                List<Integer> activeAfter,
                double correctionOverSquare,
                boolean whole) {}
        List<Step> steps = new ArrayList<>();
        Result result = observe(Runs.named(name), false, 1000, stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            return length -> steps.add(new Step(
                    stepper.iterate.equalityWeight(),
                    members(stepper),
                    IntStream.range(0, before.values.length)
                            .filter(j -> stepper.iterate.value(j) > -1e-5)
                            .boxed()
                            .toList(),
                    distance(correctedStep(stepper), stepper.direction) / dot(stepper.direction, stepper.direction),
                    hasMovedBy(correctedStep(stepper), stepper, before)));
        });
        assertThat(result.isOptimal()).isTrue();
        Step last = steps.get(steps.size() - 1);
        for (Step step : steps.subList(steps.size() - 2, steps.size())) {
            assertThat(step.whole()).isTrue();
            assertThat(step.weight()).isEqualTo(last.weight());
            assertThat(step.workingSet()).isEqualTo(last.activeAfter());
            assertThat(step.correctionOverSquare()).isLessThan(10);
        }
    }

    /** The numbers come from a separate implementation of the same steps, in NumPy. */
    @Test
    void followsTheReferenceIteratesOnHs007() {
        List<double[]> rows = new ArrayList<>();
        Result result = observe(
                Runs.named("hs007"),
                true,
                100,
                stepper -> length -> rows.add(new double[] {
                    stepper.iterate.equalityWeight(),
                    stepper.direction[0],
                    stepper.direction[1],
                    length,
                    stepper.iterate.x()[0],
                    stepper.iterate.x()[1],
                    stepper.qpMultipliers[0],
                    stepper.push[0] + stepper.correction[0],
                    stepper.push[1] + stepper.correction[1],
                    norm(stepper.correction)
                }));
        double[] first = {
            1.0173267, -0.72574257, 1.0074257, 1, 0.9793029, 2.9779303, 1.0191832, -0.29495453, -0.029495453
        };
        double[] second = {2.0173267, -4.7051742, 4.6007447, 1.0 / 16, 0.68556399, 3.2657364};
        assertThat(Arrays.copyOf(rows.get(0), first.length)).containsExactly(first, within(1e-7));
        assertThat(Arrays.copyOf(rows.get(1), second.length)).containsExactly(second, within(1e-7));
        assertThat(rows.get(1)[9]).as("the oversized correction").isZero();
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.iterations()).isLessThanOrEqualTo(8);
    }

    @Test
    void followsTheReferenceFallbackOnHs007() {
        List<double[]> rows = new ArrayList<>();
        observe(Runs.named("hs007"), true, 100, stepper -> {
            double rho = stepper.fallback.rho();
            double[] q = stepper.fallback.direction().clone();
            stepper.solved &= !rows.isEmpty();
            return length -> rows.add(new double[] {
                rho, q[0], q[1], length, stepper.iterate.x()[0], stepper.iterate.x()[1]
            });
        });
        assertThat(rows.get(0))
                .containsExactly(
                        new double[] {17.607355, -5.1046708, 18.505476, 0.125, 1.3619162, 4.3131845}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs007", "hs010", "hs012"})
    void convergesSuperlinearlyWithUnitSteps(String name) {
        Runs.assertSuperlinear("parametric-eqp", name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs007", "hs011", "hs039", "hs042"})
    void asPrintedItConvergesSuperlinearlyWithUnitSteps(String name) {
        Runs.assertSuperlinear("parametric-eqp", name, "safeguards=false");
    }

    @Test
    void solvesTheLibraryButForKnownFailures() {
        Solver solver = Runs.solver("parametric-eqp", "max_iterations=1000").build();
        // hs025 starts on a plateau, whose scales make the method need more iterations than these.
        assertThat(Runs.unsolved(solver, TestProblems.hockSchittkowski().stream()))
                .isSubsetOf("hs025", "hs116");
    }
}

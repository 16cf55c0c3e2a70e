package org.sqp4j.algorithms.methods.parametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.IndependentRows;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class ParametricEqpTest {
    private static Result observe(TestProblem problem, Function<ParametricStepper, DoubleConsumer> observer) {
        return Runs.observe(
                problem.problem(),
                100,
                configuration -> {
                    ParametricSettings settings = new ParametricSettings(configuration);
                    return iterate -> new SafeguardedParametricStepper(iterate, settings);
                },
                (run, method) -> {
                    Driver driver = new Driver("observed", run, Run.Preparation.SCALED, method);
                    driver.startInsideBounds();
                    return driver.solveFromFeasiblePoint();
                },
                observer);
    }

    @ParameterizedTest
    @MethodSource("org.sqp4j.testproblems.TestProblems#hockSchittkowski")
    void invariantsHoldAtEveryIteration(TestProblem problem) {
        Map<OneSidedIterate, Double> weights = new HashMap<>();
        observe(problem, stepper -> {
            OneSidedIterate iterate = stepper.iterate;
            Snapshot before = new Snapshot(iterate);
            assertThat(iterate.equalityWeight()).isGreaterThanOrEqualTo(weights.getOrDefault(iterate, 0.0));
            weights.put(iterate, iterate.equalityWeight());
            assertWeightCoversEstimates(stepper);
            assertWorkingSetIsHeld(stepper, before);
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

    private static void assertWorkingSetIsHeld(ParametricStepper stepper, Snapshot at) {
        IndependentRows independent = new IndependentRows(stepper.iterate, at.x.length);
        for (int k = 0; k < stepper.workingSet.size(); k++) {
            int j = stepper.workingSet.member(k);
            assertThat(independent.add(j, 0, 1e-8)).isTrue();
            if (stepper.solved) {
                assertThat(at.values[j] + dot(at.rowGradients[j], stepper.direction))
                        .isCloseTo(0, within(1e-7 * norm(at.rowGradients[j]) * norm(stepper.direction) + 1e-12));
            }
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

    /** The numbers come from a separate implementation of the same steps, in NumPy. */
    @Test
    void followsTheReferenceIteratesOnHs007() {
        List<double[]> rows = new ArrayList<>();
        Result result = observe(
                Runs.named("hs007"),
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
        observe(Runs.named("hs007"), stepper -> {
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

    @Test
    void solvesTheLibraryButForKnownFailures() {
        Solver solver = Runs.solver("parametric-eqp", "max_iterations=1000").build();
        // hs025 starts on a plateau, whose scales make the method need more iterations than these.
        assertThat(Runs.unsolved(solver, TestProblems.hockSchittkowski().stream()))
                .isSubsetOf("hs025", "hs116");
    }
}

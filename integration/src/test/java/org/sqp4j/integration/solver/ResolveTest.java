package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.abs;
import static org.sqp4j.model.Functions.exp;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sqp4j.Controls;
import org.sqp4j.ForwardingProblem;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.Status;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** Solving a problem again, with other bounds, other limits or a stage later. */
class ResolveTest {
    private static final Solver SOLVER = Solver.defaults();
    private static final TestProblem HS071 = TestProblems.find("hs071").orElseThrow();

    /** Minimizes exp(x) + exp(y) with x + y at least 0. */
    private static Problem exponentials() {
        Model model = new Model();
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.minimize(exp(x).plus(exp(y)));
        model.constrain(x.plus(y).atLeast(0));
        return model.problem();
    }

    private static double[] of(double... values) {
        return values;
    }

    @Test
    void boundsAndSidesAreReplaced() {
        Problem problem = exponentials().withConstraintBounds(0, of(4), of(9));

        assertThat(SOLVER.solve(problem).x()).containsExactly(of(2, 2), within(1e-6));
        assertThat(SOLVER.solve(problem.withVariableBounds(1, of(3), of(3))).x())
                .containsExactly(of(1, 3), within(1e-6));
    }

    @Test
    void reboundingInALoopGrowsNoChain() {
        Problem problem = exponentials();
        for (int tick = 0; tick < 100_000; tick++) {
            problem = problem.withVariableBounds(0, of(1), of(1)).withConstraintBounds(0, of(3), of(3));
        }

        assertThat(SOLVER.solve(problem).x()).containsExactly(of(1, 2), within(1e-6));
    }

    @Test
    void aRewrittenKinkHoldsAgainstNewSides() {
        Model model = new Model();
        Variable x = model.variable("x").start(1);
        model.minimize(x.minus(2).square());
        model.constrain(abs(x).atMost(1));
        Problem problem = model.problem();

        assertThat(SOLVER.solve(problem.withConstraintBounds(0, of(Double.NEGATIVE_INFINITY), of(0.5)))
                        .x())
                .containsExactly(of(0.5), within(1e-6));
        assertThat(SOLVER.solve(problem.withConstraintBounds(0, of(3), of(4))).x())
                .containsExactly(of(3), within(1e-6));
    }

    @Test
    void boundsThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> exponentials().withVariableBounds(1, of(0, 0), of(1, 1)))
                .hasMessageContaining("a problem of 2 variables");
    }

    @Test
    void theForwardingBaseMissesNoMethod() {
        List<String> missed = Arrays.stream(ForwardingProblem.class.getMethods())
                .filter(method ->
                        method.getDeclaringClass() == Problem.class && !Modifier.isStatic(method.getModifiers()))
                .map(Method::getName)
                .toList();

        assertThat(missed)
                .containsExactlyInAnyOrder(
                        "differencedConstraints",
                        "residuals",
                        "reformulation",
                        "withVariableBounds",
                        "withConstraintBounds");
    }

    @Test
    void controlsHoldForOneSolveAndTheNextGoesOn() {
        List<Integer> seen = new ArrayList<>();
        Controls controls = Controls.none().maxIterations(2).listener(iteration -> seen.add(iteration.number()));

        Result cut = SOLVER.solve(HS071.problem(), controls);
        Result rest = SOLVER.solve(HS071.problem(), Start.from(cut));

        assertThat(cut.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(seen).containsExactly(0, 1, 2);
        assertThat(rest.objective()).isCloseTo(HS071.optimum(), within(1e-5));
        assertThat(rest.iterations()).isLessThan(SOLVER.solve(HS071.problem()).iterations());
    }

    @Test
    void aDeadlineThatHasPassedLosesNothing() {
        Result solved = SOLVER.solve(HS071.problem());
        Controls late = Controls.none().deadline(Instant.EPOCH).timeLimit(Duration.ofDays(1));

        Result cut = SOLVER.solve(HS071.problem(), Start.from(solved), late);

        assertThat(cut.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(cut.x()).isEqualTo(solved.x());
        assertThat(SOLVER.solve(HS071.problem(), Start.from(cut)).iterations()).isZero();
    }

    @Test
    void aShiftMovesEveryStageForwardAndRepeatsTheLast() {
        Problem flat = Problem.builder(5).minimize(x -> 0).build();

        Result result = SOLVER.solve(
                flat, Start.at(1, 2, 3, 4, 5).shifted(2, 0), Controls.none().maxIterations(0));

        assertThat(result.x()).containsExactly(3, 4, 5, 4, 5);
        assertThatThrownBy(() -> Start.at(1, 2).shifted(3, 0)).hasMessageContaining("3 variables");
    }

    @Test
    void aResultDoesNotKeepItsProblemAlive() {
        Problem problem = exponentials();
        WeakReference<Problem> reference = new WeakReference<>(problem);
        Result result = Solver.builder().hessian("damped-bfgs").build().solve(problem);

        problem = null;
        System.gc();

        assertThat(reference.get()).isSameAs(problem);
        assertThat(result.objective()).isCloseTo(2, within(1e-6));
    }
}

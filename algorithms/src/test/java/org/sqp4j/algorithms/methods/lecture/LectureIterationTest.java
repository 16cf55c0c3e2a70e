package org.sqp4j.algorithms.methods.lecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class LectureIterationTest {
    private final Model model = new Model();
    private final List<double[]> points = new ArrayList<>();

    private Result solve(Problem problem, String... options) {
        return Solver.builder()
                .options("algorithm=line-search-sqp", "safeguards=false")
                .options(options)
                .listener(iteration -> points.add(iteration.x()))
                .build()
                .solve(problem);
    }

    @Test
    void theNewtonVersionSolvesAQuadraticProgramInOneStepHoweverLong() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.minimize(x.square().plus(y.square()));
        model.constrain(x.plus(y).equalTo(2000));

        Result result = solve(model.problem(), "line_search=armijo");

        assertThat(result.iterations()).isEqualTo(1);
        assertThat(result.x()).containsExactly(new double[] {1000, 1000}, within(1e-9));
    }

    /** With B = I the full step from 1 goes to -0.5, which is acceptable, and the least value is two thirds of the way. */
    @Test
    void theStepSizeMinimizesTheMeritFunction() {
        model.minimize(model.variable("x").start(1).square().times(0.75));

        solve(model.problem(), "hessian=damped-bfgs");
        assertThat(points.get(1)[0]).isCloseTo(0, within(1e-12));

        points.clear();
        solve(model.problem(), "hessian=damped-bfgs", "full_step_first=true");
        assertThat(points.get(1)[0]).isCloseTo(-0.5, within(1e-12));
    }

    /** At the start the row is 0 d = 3, so only artificial variables let the first step be taken. */
    @Test
    void anInconsistentProgramGetsArtificialVariables() {
        Variable x = model.variable("x").start(1);
        model.minimize(x.minus(5).square());
        model.constrain(x.minus(1).square().equalTo(3));

        assertThat(solve(model.problem()).x()[0]).isCloseTo(1 + Math.sqrt(3), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hessian=exact", "hessian=damped-bfgs", "acceptance=filter"})
    void bothVersionsSolveAProblemWithEveryKindOfConstraint(String setting) {
        TestProblem test = TestProblems.find("hs071").orElseThrow();

        Result result = solve(test.problem(), setting);

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(test.optimum(), within(1e-5));
    }
}

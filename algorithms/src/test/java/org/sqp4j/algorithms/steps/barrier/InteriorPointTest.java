package org.sqp4j.algorithms.steps.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.Status;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Functions;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class InteriorPointTest {
    private final Model model = new Model();

    private static Solver.Builder builder(String... settings) {
        return Solver.builder().algorithm("interior-point").options(settings);
    }

    private Result solve() {
        return builder().build().solve(model.problem());
    }

    private static void assertOptimal(Result result, double objective) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(objective, within(1e-5 * Math.max(1, Math.abs(objective))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hessian=exact",
                "hessian=augmented",
                "hessian=damped-bfgs",
                "hessian=lbfgs",
                "acceptance=funnel",
                "acceptance=merit",
                "barrier_update=monotone",
                "gradient=finite-difference",
                "sparse_backend=ojalgo"
            })
    void solvesClassicProblemsWithEveryKindOfPart(String setting) {
        Solver solver = builder(setting).build();
        for (String name : List.of("hs006", "hs035", "hs038", "hs043", "hs071", "hs100", "hs118")) {
            TestProblem known = TestProblems.find(name).orElseThrow();
            assertOptimal(solver.solve(known.problem()), known.optimum());
        }
    }

    @Test
    void solvesTheScalableFamiliesInFewIterations() {
        for (TestProblem known : List.of(
                TestProblems.optimalControl(3000), TestProblems.hangingChain(600), TestProblems.boundaryControl(900))) {
            Result result = builder().build().solve(known.problem());

            assertOptimal(result, known.optimum());
            assertThat(result.iterations()).as(known.name()).isLessThan(60);
        }
    }

    /** The tension of a link is the weight of all those below, far more than any one slope of the objective. */
    @Test
    void believesTheLargeFirstMultipliersOfALongChain() {
        TestProblem known = TestProblems.hangingChain(3000);
        Result result = builder().build().solve(known.problem());

        assertOptimal(result, known.optimum());
        assertThat(result.iterations()).isLessThan(15);
    }

    @Test
    void solvesALargeProblemFromGradientsAlone() {
        TestProblem known = TestProblems.optimalControl(3000);

        assertOptimal(builder("hessian=lbfgs").build().solve(known.problem()), known.optimum());
    }

    /** The solution and multipliers are drawn first, with zeros among both, and the costs are made to fit them. */
    @Property(tries = 60, seed = "1")
    void solvesDegenerateLinearProgramsOfAnyScale(@ForAll long seed, @ForAll @IntRange(min = 1, max = 25) int size) {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(5));
        Model program = new Model();
        Variable[] x = program.variables("x", size);
        double[] solution = new double[size];
        double[] costs = new double[size];
        for (int j = 0; j < size; j++) {
            x[j].lowerBound(0);
            solution[j] = scale * random.nextInt(3);
            costs[j] = solution[j] == 0 ? random.nextInt(3) : 0;
        }
        for (int i = 0; i < size; i++) {
            double[] row = random.ints(size, -2, 3).asDoubleStream().toArray();
            double side = 0;
            int multiplier = random.nextInt(3);
            for (int j = 0; j < size; j++) {
                side += row[j] * solution[j];
                costs[j] += multiplier * row[j];
            }
            program.constrain(Functions.dot(row, x).between(side, i % 2 == 0 ? side : Double.POSITIVE_INFINITY));
        }
        program.minimize(sum(0, size, j -> x[j].minus(solution[j]).times(costs[j] / scale)));

        assertOptimal(builder().build().solve(program.problem()), 0);
    }

    @Test
    void escapesTheCornerWhereLineSearchBarrierMethodsJam() {
        // Waechter and Biegler's example: every step that meets the linearized rows stays at x < 0.
        Variable x = model.variable("x").start(-2);
        Variable y = model.variable("y").lowerBound(0).start(3);
        Variable z = model.variable("z").lowerBound(0).start(1);
        model.minimize(x);
        model.constrain(x.square().minus(y).equalTo(1));
        model.constrain(x.minus(z).equalTo(0.5));

        assertOptimal(solve(), 1);
    }

    @Test
    void correctsTheInertiaAndSoEndsAtAMinimum() {
        Variable x = model.variable("x").start(0.1);
        Variable y = model.variable("y").start(0.9);
        model.minimize(y);
        Constraint circle = model.constrain(x.square().plus(y.square()).equalTo(1));

        Result result = solve();

        assertOptimal(result, -1);
        assertThat(result.multiplier(circle)).isCloseTo(-0.5, within(1e-6));
    }

    @Test
    void takesFullStepsOnTheMaratosExample() {
        Variable x = model.variable("x").start(Math.cos(0.3));
        Variable y = model.variable("y").start(Math.sin(0.3));
        model.minimize(x.square().plus(y.square()).minus(1).times(2).minus(x));
        model.constrain(x.square().plus(y.square()).equalTo(1));
        List<Double> lengths = new ArrayList<>();

        Result result = builder()
                .listener(iteration -> lengths.add(iteration.stepLength()))
                .build()
                .solve(model.problem());

        assertOptimal(result, -1);
        assertThat(lengths.subList(1, lengths.size())).containsOnly(1.0);
    }

    @Test
    void keepsMultipliersModerateWhereThereIsNoInterior() {
        Variable x = model.variable("x").lowerBound(0).start(1);
        Variable y = model.variable("y").lowerBound(0).start(2);
        Variable z = model.variable("z").start(3);
        model.minimize(z.minus(1).pow(4).plus(z.square()).minus(z.times(2)).minus(x));
        Constraint pinch = model.constrain(x.plus(y).equalTo(0));

        Result result = solve();

        assertOptimal(result, -1);
        assertThat(result.multiplier(pinch)).isBetween(-1e5, -1.0);
    }

    @Test
    void acceptsDependentRowsAndRowsWithoutSides() {
        Variable[] x = model.variables("x", 3);
        x[0].start(1);
        x[1].start(-1);
        x[2].start(-1);
        model.minimize(Functions.dot(new double[] {1, 2, 2}, x));
        model.constrain(sum(0, 3, j -> x[j].square()).equalTo(9));
        model.constrain(sum(0, 3, j -> x[j].square().times(3)).equalTo(27));
        model.constrain(x[0].times(x[1]).atMost(Double.POSITIVE_INFINITY));

        assertOptimal(solve(), -9);
    }

    @Test
    void leavesAStartWhereEveryGradientVanishes() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.minimize(x.square().plus(y.square().times(4)));
        model.constrain(x.times(y).equalTo(2));

        assertOptimal(solve(), 8);
    }

    @Test
    void shortensStepsThatLeaveTheDomain() {
        Variable x = model.variable("x").start(2);
        Variable y = model.variable("y").start(2);
        model.minimize(x.times(5).plus(y.times(2)).minus(log(x)).minus(log(y)));
        model.constrain(x.plus(y).atLeast(1.25));

        assertOptimal(solve(), 3.25 + Math.log(4));
    }

    @Test
    void reportsInfeasibilityOnlyAtTheLeastSquaresPoint() {
        Variable x = model.variable("x").start(3);
        Variable y = model.variable("y").start(-2);
        model.minimize(x.plus(y));
        model.constrain(x.square().plus(y.square()).equalTo(-1));

        Result result = solve();

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.x()).containsExactly(new double[] {0, 0}, within(1e-4));
    }

    @Test
    void reportsAnInfeasibleLinearProgram() {
        Variable x = model.variable("x").bounds(0, 1);
        Variable y = model.variable("y").bounds(0, 1);
        model.minimize(x.minus(y));
        model.constrain(x.plus(y).atLeast(3));

        assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void reportsUnboundedness() {
        Variable x = model.variable("x").start(1);
        Variable y = model.variable("y");
        model.maximize(x.plus(y));
        model.constrain(y.square().atMost(x));

        assertThat(solve().status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aWarmStartSavesIterations() {
        Solver solver = builder().build();
        Result first = solver.solve(waterFilling(10));

        Result cold = solver.solve(waterFilling(10.1));
        Result warm = solver.solve(waterFilling(10.1), Start.from(first));

        // Four channels are in use, and each is filled to the same level.
        double level = (10.1 + 1 + 2 + 3 + 4) / 4;
        assertOptimal(warm, 4 * Math.log(level) + Math.log(6 * 7 * 8 * 9));
        assertThat(warm.iterations()).isLessThan(cold.iterations());
    }

    private static Problem waterFilling(double power) {
        double[] noise = {1, 2, 3, 4, 6, 7, 8, 9};
        Model channels = new Model();
        Variable[] x = channels.variables("x", noise.length);
        for (Variable share : x) {
            share.lowerBound(0);
        }
        channels.maximize(sum(0, noise.length, j -> log(x[j].plus(noise[j]))));
        channels.constrain(sum(x).atMost(power));
        return channels.problem();
    }

    @Test
    void refusesAHessianThatTheProblemCannotSupply() {
        Problem valuesOnly = Problem.builder(1).minimize(v -> v[0] * v[0]).build();

        assertThatThrownBy(() -> builder("hessian=exact").build().solve(valuesOnly))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("hessian=lbfgs");
    }
}

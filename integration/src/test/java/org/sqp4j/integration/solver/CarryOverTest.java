package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** The default solver's answers must not depend on the units or on the exact start. */
class CarryOverTest {
    private static final Solver SOLVER = Solver.defaults();

    /** Problems with one optimal value, so that any path must end at it. */
    @Provide
    Arbitrary<TestProblem> problems() {
        return Arbitraries.of(
                        "hs006", "hs010", "hs011", "hs012", "hs014", "hs021", "hs022", "hs028", "hs034", "hs035",
                        "hs043", "hs048", "hs053", "hs064", "hs065", "hs066", "hs072", "hs076", "hs113", "hs118")
                .map(name -> TestProblems.find(name).orElseThrow());
    }

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void powersOfTenChangeNothing(@ForAll("problems") TestProblem known, @ForAll long seed, @ForAll boolean hessian) {
        Random random = new Random(seed);
        Rescaled problem = new Rescaled(known.problem(), hessian ? Derivatives.SECOND : Derivatives.FIRST);
        problem.objectiveFactor = Math.pow(10, random.nextInt(13) - 8);
        Arrays.setAll(problem.rowFactors, i -> Math.pow(10, random.nextInt(9) - 4));
        Arrays.setAll(problem.variableUnits, j -> Math.pow(10, random.nextInt(5) - 2));

        Result result = SOLVER.solve(problem);

        assertSolved(known, result, result.objective() / problem.objectiveFactor);
    }

    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    void neitherDoesTheStart(@ForAll("problems") TestProblem known, @ForAll long seed, @ForAll boolean hessian) {
        Random random = new Random(seed);
        Problem problem = new Rescaled(known.problem(), hessian ? Derivatives.SECOND : Derivatives.FIRST);
        double[] start = new double[problem.variableCount()];
        problem.start(start);
        Arrays.setAll(start, j -> start[j] * (1 + random.nextGaussian()) + random.nextGaussian());

        Result result = SOLVER.solve(problem, Start.at(start));

        assertSolved(known, result, result.objective());
    }

    private static void assertSolved(TestProblem known, Result result, double objective) {
        assertThat(result.isOptimal()).as("%s: %s", known.name(), result).isTrue();
        assertThat(known.isLocalOptimum(objective, 1e-5))
                .as("%s: %s", known.name(), objective)
                .isTrue();
    }
}

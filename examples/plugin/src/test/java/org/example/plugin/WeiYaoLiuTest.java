package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.testkit.AlgorithmContract;

class WeiYaoLiuTest extends AlgorithmContract {
    private static final Problem ROSENBROCK = Problem.builder(2)
            .minimize(SmoothFunction.of(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2), x ->
                    new double[] {-400 * x[0] * (x[1] - x[0] * x[0]) - 2 * (1 - x[0]), 200 * (x[1] - x[0] * x[0])}))
            .start(-1.2, 1)
            .build();

    WeiYaoLiuTest() {
        super(new WeiYaoLiu());
    }

    @Test
    void betaFollowsTheFormula() {
        // (25 - 5/2 * 6) / 4
        assertEquals(2.5, ConjugateGradient.beta(new double[] {3, 4}, new double[] {2, 0}), 1e-15);
    }

    @Test
    void onlyMemoryLetsTheObjectiveRise() {
        assertEquals(0, risesWithMemory(0));
        assertTrue(risesWithMemory(5) > 0);
    }

    private static long risesWithMemory(int memory) {
        List<Double> objectives = new ArrayList<>();
        Result result = Solver.builder()
                .options("algorithm=wei-yao-liu", "nonmonotone_memory=" + memory)
                .listener(iteration -> objectives.add(iteration.objective()))
                .build()
                .solve(ROSENBROCK);

        assertTrue(result.isOptimal(), result::toString);
        assertArrayEquals(new double[] {1, 1}, result.x(), 1e-4);
        return IntStream.range(1, objectives.size())
                .filter(k -> objectives.get(k) > objectives.get(k - 1))
                .count();
    }
}

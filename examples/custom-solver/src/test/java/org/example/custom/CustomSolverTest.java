package org.example.custom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sqp4j.Result;

class CustomSolverTest {
    @Test
    void theChancesAreGeometricWithTheGivenMean() {
        Result result = CustomSolver.builder().build().solve(CustomSolver.loadedDie(4.5));

        assertTrue(result.isOptimal(), result::toString);
        assertTrue(result.methods().get(0).contains("hessian=spectral"), result.methods()::toString);
        double[] chance = result.x();
        assertEquals(
                4.5, IntStream.range(0, 6).mapToDouble(i -> (i + 1) * chance[i]).sum(), 1e-6);
        for (int i = 1; i < 6; i++) {
            assertEquals(Math.exp(-result.multipliers()[1]), chance[i] / chance[i - 1], 1e-4);
        }
    }
}

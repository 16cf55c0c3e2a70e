package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sqp4j.testkit.AlgorithmContract;

class AugmentedLagrangianTest extends AlgorithmContract {
    private static final Set<String> MAY_MISS = Set.of("hs013", "hs106", "hs109", "hs116");

    AugmentedLagrangianTest() {
        super(new AugmentedLagrangian());
    }

    @Test
    void solvesTheHockSchittkowskiProblems() {
        assertEquals(
                List.of(),
                Library.missedBy("method-of-multipliers").stream()
                        .filter(name -> !MAY_MISS.contains(name))
                        .toList());
    }
}

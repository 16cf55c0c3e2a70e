package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sqp4j.testkit.AlgorithmContract;

class Sl1qpTest extends AlgorithmContract {
    private static final Set<String> MAY_MISS = Set.of("hs013", "hs092");

    Sl1qpTest() {
        super(new Sl1qp());
    }

    @Test
    void solvesTheHockSchittkowskiProblems() {
        assertEquals(
                List.of(),
                Library.missedBy("sl1qp").stream()
                        .filter(name -> !MAY_MISS.contains(name))
                        .toList());
    }
}

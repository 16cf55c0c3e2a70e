package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sqp4j.testkit.StepModelContract;

class SlpEqpTest extends StepModelContract {
    SlpEqpTest() {
        super(new SlpEqp());
    }

    @Test
    void solvesTheHockSchittkowskiProblemsInBothLoops() {
        for (String loop : List.of("line-search-loop", "trust-region-loop")) {
            List<String> missed = Library.missedBy(loop, "step=slp-eqp");
            assertTrue(missed.size() <= 4, loop + " missed " + missed);
        }
    }
}

package org.sqp4j.integration.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sqp4j.DerivativeCheck;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class TestProblemDerivativesTest {
    @Test
    void noTestProblemRaisesAnAlarm() {
        for (TestProblem test : TestProblems.all()) {
            assertThat(DerivativeCheck.of(test.problem()).mismatches())
                    .as(test.name())
                    .isEmpty();
        }
    }
}

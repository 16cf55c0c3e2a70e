package org.sqp4j.integration.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class ScalableFamiliesTest {
    @ParameterizedTest
    @ValueSource(strings = {"optimal-control-", "hanging-chain-", "boundary-control-"})
    void aSolveReachesTheDerivedOptimum(String family) {
        Solver solver =
                Solver.builder().algorithm("interior-point").tolerance(1e-8).build();
        for (int size : new int[] {10, 12, 150}) {
            TestProblem test = TestProblems.find(family + size).orElseThrow();
            Result result = solver.solve(test.problem());
            assertThat(result.isOptimal()).as("%s: %s", test, result).isTrue();
            assertThat(result.objective()).as(test.name()).isCloseTo(test.optimum(), withinPercentage(1e-4));
        }
    }
}

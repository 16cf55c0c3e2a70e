package org.example.plugin;

import java.util.List;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

final class Library {
    private Library() {}

    /** Returns the Hock-Schittkowski problems that the algorithm does not end as optimal at a known local optimum. */
    static List<String> missedBy(String algorithm, String... options) {
        Solver solver = Solver.builder().algorithm(algorithm).options(options).build();
        return TestProblems.hockSchittkowski().stream()
                .filter(test -> {
                    Result result = solver.solve(test.problem());
                    return !result.isOptimal() || !test.isLocalOptimum(result.objective(), 1e-5);
                })
                .map(TestProblem::name)
                .toList();
    }
}

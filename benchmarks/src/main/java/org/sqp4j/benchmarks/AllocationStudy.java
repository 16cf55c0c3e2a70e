package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sqp4j.Solver;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** Bytes allocated per iteration on the default dense path. JMH counts only per solve, so a listener counts them. */
final class AllocationStudy implements Study {
    @Override
    public String report(Harness harness) {
        Table table = new Table(
                "Allocation",
                "Every iteration after the first, on all Hock-Schittkowski problems, by the JVM's count of the thread's allocated bytes.",
                "options",
                "iterations",
                "that allocate",
                "median bytes",
                "mean bytes",
                "solves that allocate",
                "most often in one solve");
        for (String options : Catalog.HESSIANS) {
            AllocationMeter meter = new AllocationMeter();
            Solver solver = Catalog.solver(options).listener(meter).build();
            Map<String, long[]> bytes = new LinkedHashMap<>();
            // The first pass loads classes, which allocates.
            for (int pass = 0; pass < 2; pass++) {
                for (TestProblem test : TestProblems.hockSchittkowski()) {
                    solver.solve(test.problem());
                    bytes.put(test.name(), meter.take());
                }
            }
            long[] all = bytes.values().stream().flatMapToLong(Arrays::stream).toArray();
            Map.Entry<String, long[]> worst =
                    Collections.max(bytes.entrySet(), Comparator.comparingLong(solve -> allocating(solve.getValue())));
            table.row(
                    options,
                    all.length,
                    allocating(all),
                    Statistics.median(Arrays.stream(all).asDoubleStream()),
                    Arrays.stream(all).average().orElse(0),
                    bytes.values().stream()
                                    .filter(solve -> allocating(solve) > 0)
                                    .count() + " of " + bytes.size(),
                    allocating(all) == 0
                            ? "-"
                            : allocating(worst.getValue()) + " of " + worst.getValue().length + " (" + worst.getKey()
                                    + ")");
        }
        return table.toString();
    }

    private static long allocating(long[] bytes) {
        return Arrays.stream(bytes).filter(count -> count > 0).count();
    }
}

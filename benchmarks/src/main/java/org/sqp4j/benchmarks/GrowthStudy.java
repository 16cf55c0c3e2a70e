package org.sqp4j.benchmarks;

import java.io.IOException;
import java.util.List;

/** How time per iteration and memory grow with the size of a sparse problem. */
final class GrowthStudy implements Study {
    @Override
    public String report(Harness harness) throws IOException {
        Table table = new Table(
                "Growth",
                "The optimal-control family with default options, each size in a JVM with `-Xmx4g`. Time per iteration is the whole solve, ordering included,"
                        + " over its iterations. Memory is the most that a full collection leaves during the solve, the model included.",
                "variables",
                "solved",
                "iterations",
                "time per iteration",
                "growth",
                "peak live MiB",
                "growth");
        double previousTime = Double.NaN;
        double previousMemory = Double.NaN;
        for (int size : harness.quick() ? List.of(1000, 10_000) : List.of(10_000, 100_000, 1_000_000)) {
            System.err.println("growth: solving with " + size + " variables");
            List<List<String>> lines = ChildJvm.run(GrowthProbe.class, List.of(Integer.toString(size)));
            if (lines.size() != 1) {
                table.row(size, "no: the JVM failed", "-", "-", "-", "-", "-");
                break;
            }
            List<String> words = lines.get(0);
            int iterations = Integer.parseInt(words.get(1));
            double time = Double.parseDouble(words.get(2)) / iterations;
            double memory = Double.parseDouble(words.get(3)) / (1 << 20);
            table.row(
                    size,
                    Boolean.parseBoolean(words.get(0)) ? "yes" : "no",
                    iterations,
                    Table.time(time),
                    time / previousTime,
                    memory,
                    memory / previousMemory);
            previousTime = time;
            previousMemory = memory;
        }
        return table.toString();
    }
}

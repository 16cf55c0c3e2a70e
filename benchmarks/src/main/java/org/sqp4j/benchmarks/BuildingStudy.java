package org.sqp4j.benchmarks;

import java.io.IOException;
import java.util.List;

/** What stating and compiling a model cost beside solving it, and how that grows. */
final class BuildingStudy implements Study {
    @Override
    public String report(Harness harness) throws IOException {
        Table table = new Table(
                "Building models",
                "The least times in a warm JVM, with default options and no warm start. A problem's first solve also"
                        + " plans its Hessian, and the second does not. Growth is that of"
                        + " `problem()` at ten times the numbers.",
                "model",
                "solved",
                "stating",
                "`problem()`",
                "first solve",
                "second solve",
                "`problem()` over second solve",
                "MiB allocated",
                "growth in time",
                "in memory");
        for (BuildingJob job : BuildingJob.values()) {
            System.err.println("building: " + job.label);
            List<List<String>> lines =
                    ChildJvm.run(BuildingProbe.class, List.of(job.name(), harness.quick() ? "0" : "8"));
            if (lines.size() != 2) {
                throw new IOException("the JVM for " + job.label + " failed");
            }
            double[] small = figures(lines.get(0));
            double[] large = figures(lines.get(1));
            addRow(table, job.label + " " + job.small, lines.get(0).get(0), small, Double.NaN, Double.NaN);
            addRow(
                    table,
                    job.label + " " + job.large,
                    lines.get(1).get(0),
                    large,
                    large[1] / small[1],
                    large[4] / small[4]);
        }
        return table.toString();
    }

    private static double[] figures(List<String> words) {
        return words.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    }

    private static void addRow(Table table, String label, String solved, double[] figures, double time, double memory) {
        table.row(
                label,
                Boolean.parseBoolean(solved) ? "yes" : "no",
                Table.time(figures[0]),
                Table.time(figures[1]),
                Table.time(figures[2]),
                Table.time(figures[3]),
                figures[1] / figures[3],
                figures[4] / (1 << 20),
                time,
                memory);
    }
}

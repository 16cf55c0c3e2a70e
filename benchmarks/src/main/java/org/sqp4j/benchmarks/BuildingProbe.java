package org.sqp4j.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.Supplier;
import org.sqp4j.Problem;
import org.sqp4j.Solver;
import org.sqp4j.model.Model;

/**
 * Builds and solves one job for some seconds in a JVM of its own. For each of its sizes it prints: solved, the least
 * seconds to state the model, to compile it, to solve it first and to solve it again, and the bytes that compiling takes.
 */
public final class BuildingProbe {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Supplier<Model> statement;
    private final double[] least = new double[5];
    private boolean solved = true;

    private BuildingProbe(Supplier<Model> statement) {
        this.statement = statement;
        Arrays.fill(least, Double.POSITIVE_INFINITY);
    }

    public static void main(String[] args) {
        BuildingJob job = BuildingJob.valueOf(args[0]);
        BuildingProbe[] probes = {new BuildingProbe(job.prepare(job.small)), new BuildingProbe(job.prepare(job.large))};
        long start = System.nanoTime();
        do {
            for (BuildingProbe probe : probes) {
                probe.measure();
            }
        } while (System.nanoTime() - start < 1e9 * Double.parseDouble(args[1]));
        for (BuildingProbe probe : probes) {
            StringBuilder line = new StringBuilder().append(probe.solved);
            Arrays.stream(probe.least).forEach(figure -> line.append(' ').append(figure));
            System.out.println(line);
        }
    }

    private void measure() {
        long began = System.nanoTime();
        Model model = statement.get();
        began = note(0, began);
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        Problem problem = model.problem();
        began = note(1, began);
        least[4] = Math.min(least[4], (double) (THREADS.getCurrentThreadAllocatedBytes() - bytes));
        for (int solve = 2; solve <= 3; solve++) {
            solved &= Solver.defaults().solve(problem).isOptimal();
            began = note(solve, began);
        }
    }

    private long note(int figure, long began) {
        long now = System.nanoTime();
        least[figure] = Math.min(least[figure], (now - began) / 1e9);
        return now;
    }
}

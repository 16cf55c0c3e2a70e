package org.sqp4j.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.MemoryType;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/**
 * Solves the optimal-control problem of one size in a JVM of its own, and prints: solved, iterations, seconds and peak
 * live bytes. Live memory is what a full collection leaves, at every iteration and at intervals within them.
 */
public final class GrowthProbe implements IterationListener {
    private static final long TIMING_NANOS = 3_000_000_000L;

    private final long interval;
    private long nextSample = System.nanoTime();
    private long paused;
    private long peak;

    private GrowthProbe(int size) {
        // About one sample in the time of an iteration, so that the ordering's scratch memory is seen at every size.
        interval = 1000L * size;
    }

    public static void main(String[] args) {
        int size = Integer.parseInt(args[0]);
        Solver solver = Solver.defaults();
        for (long start = System.nanoTime(); System.nanoTime() - start < TIMING_NANOS / 2; ) {
            solver.solve(TestProblems.optimalControl(Math.min(size, 3000)).problem());
        }
        long baseline = liveBytes();
        TestProblem test = TestProblems.optimalControl(size);
        GrowthProbe probe = new GrowthProbe(size);
        Result result = Solver.builder().listener(probe).build().solve(test.problem());
        // Collections disturb the caches, so a solve that is short enough is timed again without them.
        long best = result.time().toNanos() - probe.paused;
        for (long start = System.nanoTime(); System.nanoTime() - start + best < 2 * TIMING_NANOS; ) {
            best = Math.min(best, solver.solve(test.problem()).time().toNanos());
        }
        boolean solved = result.isOptimal() && Judge.accepts(test, result.x());
        System.out.println(solved + " " + result.iterations() + " " + best / 1e9 + " " + (probe.peak - baseline));
    }

    @Override
    public void onIteration(Iteration iteration) {
        sample();
    }

    @Override
    public boolean shouldStop() {
        if (System.nanoTime() - nextSample > 0) {
            sample();
        }
        return false;
    }

    private void sample() {
        long start = System.nanoTime();
        peak = Math.max(peak, liveBytes());
        long end = System.nanoTime();
        paused += end - start;
        nextSample = end + interval;
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}

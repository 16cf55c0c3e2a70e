package org.sqp4j.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.Options;

/** Records the bytes that the solving thread allocates in each iteration, without allocating itself. */
final class AllocationMeter implements IterationListener {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final long[] totals = new long[Options.MAX_ITERATIONS.defaultValue() + 1];
    private int count;

    @Override
    public void onIteration(Iteration iteration) {
        if (count < totals.length) {
            totals[count++] = threads.getCurrentThreadAllocatedBytes();
        }
    }

    /** Returns the bytes of each iteration after the first, which makes the workspaces, and forgets the solve. */
    long[] take() {
        long[] bytes = IntStream.range(2, count)
                .mapToLong(i -> totals[i] - totals[i - 1])
                .toArray();
        count = 0;
        return bytes;
    }
}

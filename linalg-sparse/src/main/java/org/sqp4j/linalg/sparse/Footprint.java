package org.sqp4j.linalg.sparse;

import java.util.Locale;
import org.sqp4j.RefusedException;

/** The memory that a factorization needs if no pivot is delayed, known before any of it is allocated. */
final class Footprint {
    static final int MAX_ARRAY = Integer.MAX_VALUE - 16;
    private static final int BYTES_PER_ROW = 80;

    final long factorEntries;
    final long factorIndices;
    final long borderRows;
    final long stackEntries;
    final int largestFront;
    private final int size;

    /** Adds up the needs, and refuses them if they exceed the heap. */
    Footprint(Supernodes supernodes) {
        long entries = 0;
        long indices = 0;
        long borders = 0;
        long stack = 0;
        long peak = 0;
        int largest = 0;
        long[] waiting = new long[supernodes.count];
        for (int node = 0; node < supernodes.count; node++) {
            int border = supernodes.border[node];
            int front = border + supernodes.width(node);
            long block = Supernodes.triangle(border);
            long own = Supernodes.triangle(front) - block - supernodes.width(node);
            entries += own;
            indices += front <= Factor.SMALL_FRONT ? own : front;
            borders += border;
            largest = Math.max(largest, front);
            stack += block - waiting[node];
            peak = Math.max(peak, stack);
            if (supernodes.parent[node] >= 0) {
                waiting[supernodes.parent[node]] += block;
            }
        }
        size = supernodes.order.length;
        factorEntries = entries;
        factorIndices = indices;
        borderRows = borders;
        stackEntries = peak;
        largestFront = largest;
        if (bytes() > Runtime.getRuntime().maxMemory() || Math.max(Math.max(entries, borders), peak) > MAX_ARRAY) {
            throw refusal("needs");
        }
    }

    private long bytes() {
        return Double.BYTES * (factorEntries + stackEntries + Supernodes.triangle(largestFront))
                + Integer.BYTES * (factorIndices + 2 * borderRows)
                + (long) BYTES_PER_ROW * size;
    }

    RefusedException refusal(String verb) {
        String remedy = Math.max(factorEntries, stackEntries) > MAX_ARRAY
                ? "that is also more than a Java array holds, so the problem needs a sparser formulation"
                : "raise the limit with -Xmx, or use hessian=lbfgs if the Hessian causes the fill";
        return new RefusedException(String.format(
                Locale.ROOT,
                "the sparse factorization of a matrix of order %,d has %,d entries and %s %,d MiB, which the heap of"
                        + " %,d MiB does not have free; %s",
                size,
                factorEntries,
                verb,
                (bytes() >> 20) + 1,
                Runtime.getRuntime().maxMemory() >> 20,
                remedy));
    }

    /** Returns the length to which an array should grow when delayed pivots have outgrown it. */
    static int grown(long needed) {
        if (needed > MAX_ARRAY) {
            throw new OutOfMemoryError("an array of " + needed + " entries");
        }
        return (int) Math.min(MAX_ARRAY, needed + needed / 2);
    }
}

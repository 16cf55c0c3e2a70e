package org.sqp4j.linalg.sparse.analysis;

import java.util.Locale;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.sparse.ordering.Forest;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/** The memory that a factorization needs if no pivot is delayed, known before any of it is allocated. */
public final class Footprint {
    /** A front up to this size is one packed triangle, and its columns of L are stored sparse. */
    public static final int MAX_PACKED_FRONT = 32;

    static final int MAX_ARRAY = Integer.MAX_VALUE - 2048;
    private static final int BYTES_PER_ROW = 80;

    public final int columns;
    public final long sparseEntries;
    public final long denseEntries;
    public final long denseIndices;
    final long borderRows;
    public final long stackEntries;
    /** The size of the largest front that is not packed. */
    public final int largestFront;

    /** Adds up the needs of a whole tree, and refuses them if they exceed the heap. */
    static Footprint of(Supernodes supernodes) {
        Footprint whole = new Footprint(supernodes, Forest.identity(supernodes.count));
        if (!whole.fits()) {
            throw whole.refusal("needs");
        }
        return whole;
    }

    static boolean fits(Supernodes supernodes) {
        return new Footprint(supernodes, Forest.identity(supernodes.count)).fits();
    }

    boolean fitsTwice() {
        return 2 * bytes() <= Runtime.getRuntime().maxMemory();
    }

    private boolean fits() {
        return bytes() <= Runtime.getRuntime().maxMemory() && longestArray() <= MAX_ARRAY;
    }

    /** Adds up the needs of some supernodes, given in postorder. */
    Footprint(Supernodes supernodes, int[] nodes) {
        int pivots = 0;
        long sparse = 0;
        long dense = 0;
        long indices = 0;
        long borders = 0;
        long stack = 0;
        long peak = 0;
        int largest = 0;
        long[] waiting = new long[supernodes.count];
        for (int node : nodes) {
            int border = supernodes.border[node];
            int width = supernodes.width(node);
            int front = border + width;
            long block = Supernodes.triangle(border);
            long own = Supernodes.triangle(front) - block - width;
            if (front <= MAX_PACKED_FRONT) {
                sparse += own;
            } else {
                dense += own;
                indices += front;
                largest = Math.max(largest, front);
            }
            pivots += width;
            borders += border;
            stack += block - waiting[node];
            peak = Math.max(peak, stack);
            if (supernodes.parent[node] >= 0) {
                waiting[supernodes.parent[node]] += block;
            }
        }
        columns = pivots;
        sparseEntries = sparse;
        denseEntries = dense;
        denseIndices = indices;
        borderRows = borders;
        stackEntries = peak;
        largestFront = largest;
    }

    private long bytes() {
        return Double.BYTES * (sparseEntries + denseEntries + stackEntries + Supernodes.triangle(largestFront))
                + Integer.BYTES * (sparseEntries + denseIndices + 2 * borderRows)
                + (long) BYTES_PER_ROW * columns;
    }

    private long longestArray() {
        return Math.max(Math.max(sparseEntries, denseEntries), Math.max(borderRows, stackEntries));
    }

    public RefusedException refusal(String verb) {
        String remedy = longestArray() > MAX_ARRAY
                ? "that is also more than a Java array holds, so the problem needs a sparser formulation"
                : "raise the limit with -Xmx, or use hessian=lbfgs if the Hessian causes the fill";
        return new RefusedException(String.format(
                Locale.ROOT,
                "the sparse factorization of a matrix of order %,d has %,d entries and %s %,d MiB, which the heap of"
                        + " %,d MiB does not have free; %s",
                columns,
                sparseEntries + denseEntries,
                verb,
                (bytes() >> 20) + 1,
                Runtime.getRuntime().maxMemory() >> 20,
                remedy));
    }

    /** Returns the length to which an array should grow when delayed pivots have outgrown it. */
    public static int grown(long needed) {
        if (needed > MAX_ARRAY) {
            throw new OutOfMemoryError("an array of " + needed + " entries");
        }
        return (int) Math.min(MAX_ARRAY, needed + needed / 2);
    }
}

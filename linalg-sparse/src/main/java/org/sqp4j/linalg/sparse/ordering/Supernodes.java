package org.sqp4j.linalg.sparse.ordering;

/** An order of elimination, with its columns grouped into supernodes, which are numbered in postorder. */
public final class Supernodes {
    /** Assembling and storing one entry of a front takes as long as this many multiplications in a large one. */
    private static final int ENTRY_WORK = 16;

    /** Far more rows than any front that fits in memory, and few enough to cube. */
    private static final int LARGEST_COUNTED = 1 << 20;

    public final int count;
    /** The matrix's rows in the order of elimination. */
    public final int[] order;
    /** Where each supernode's columns begin in the order. */
    public final int[] starts;

    public final int[] parent;
    /** An upper bound on the number of rows below each supernode's columns: its border, or contribution block. */
    public final int[] border;
    /** The predicted work of a factorization without delayed pivots. */
    public final long work;

    Supernodes(int[] order, int[] starts, int[] parent, int[] border) {
        this.count = parent.length;
        this.order = order;
        this.starts = starts;
        this.parent = parent;
        this.border = border;
        double total = 0;
        for (int node = 0; node < count; node++) {
            total += (double) work(node);
        }
        work = (long) total;
    }

    /** Returns the natural order as one supernode. */
    public static Supernodes dense(int size) {
        return new Supernodes(Forest.identity(size), new int[] {0, size}, new int[] {-1}, new int[1]);
    }

    /** Returns the work, in multiplications, of a front that is eliminated down to {@code remaining} rows. */
    public static long work(long size, long remaining) {
        return (size * size * size - remaining * remaining * remaining) / 6 + ENTRY_WORK * triangle(size);
    }

    public long work(int node) {
        return work(Math.min(LARGEST_COUNTED, border[node] + width(node)), Math.min(LARGEST_COUNTED, border[node]));
    }

    public static long triangle(long size) {
        return size * (size + 1) / 2;
    }

    public int width(int node) {
        return starts[node + 1] - starts[node];
    }
}

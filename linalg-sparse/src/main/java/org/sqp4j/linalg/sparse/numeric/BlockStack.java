package org.sqp4j.linalg.sparse.numeric;

import java.util.Arrays;
import org.sqp4j.linalg.sparse.analysis.Footprint;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/**
 * The stack of contribution blocks that are not yet assembled into their parents. Each is a packed triangle, followed
 * by the indices of its delayed rows.
 */
final class BlockStack {
    double[] entries;

    private final int[] starts;
    private final int[] delays;
    private int end;

    BlockStack(int nodeCount, Footprint footprint) {
        entries = new double[(int) footprint.stackEntries];
        starts = new int[nodeCount];
        delays = new int[nodeCount];
    }

    void clear() {
        end = 0;
    }

    /** Unloads a front, whose remaining rows from {@code border} on are delayed. */
    void push(int node, Front front, int border) {
        long needed = end + Supernodes.triangle(front.remaining) + front.remaining - border;
        if (needed > entries.length) {
            entries = Arrays.copyOf(entries, Footprint.grown(needed));
        }
        starts[node] = end;
        delays[node] = front.remaining - border;
        front.unload(entries, end);
        end = (int) needed;
        for (int i = border; i < front.remaining; i++) {
            entries[end - front.remaining + i] = front.labels[i];
        }
    }

    int start(int node) {
        return starts[node];
    }

    int delays(int node) {
        return delays[node];
    }

    int delayedLabel(int node, int border, int index) {
        return (int) entries[starts[node] + (int) Supernodes.triangle((long) border + delays[node]) + index];
    }

    /** Lets the next push overwrite a node's block and those above it. */
    void release(int node) {
        end = Math.min(end, starts[node]);
    }
}

package org.sqp4j.linalg.sparse.analysis;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;
import org.sqp4j.linalg.sparse.ordering.Ordering;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/**
 * Remembers the analyses of the last few patterns, for programs that solve one model again and again. An analysis is
 * immutable and depends on its pattern and 2x2 pivot pairs alone, so sharing it between solves and threads changes no
 * result.
 */
public final class AnalysisCache {
    private static final int CAPACITY = 4;

    /** An analysis with more rows and entries than this, about two megabytes, is left to the garbage collector. */
    private static final int PINNED_SIZE = 50_000;

    private static final int[] NO_PAIRS = {};

    private static final class Entry extends WeakReference<AssemblyTree> {
        /** Keeps a small analysis alive. */
        final @Nullable AssemblyTree pinned;

        Entry(AssemblyTree tree) {
            super(tree);
            long size = (long) tree.pattern.rowCount() + tree.pattern.entryCount() + tree.borderRows.length;
            pinned = size <= PINNED_SIZE ? tree : null;
        }
    }

    /** The most recently used comes first. */
    private final Deque<Entry> entries = new ArrayDeque<>();

    public AssemblyTree analyze(Sparsity lowerTriangle, CheckpointThrottle throttle) {
        return analyze(lowerTriangle, NO_PAIRS, throttle);
    }

    /** Analyzes a pattern for an order that keeps each row with its mate. */
    public AssemblyTree analyze(Sparsity lowerTriangle, int[] mate, CheckpointThrottle throttle) {
        for (Entry entry : snapshot()) {
            AssemblyTree tree = entry.pinned != null ? entry.pinned : entry.get();
            if (tree != null && Arrays.equals(tree.mate, mate) && areEqual(tree.pattern, lowerTriangle)) {
                remember(entry);
                return tree;
            }
        }
        Supernodes supernodes = mate.length == 0
                ? Ordering.of(lowerTriangle, Footprint::fits, throttle)
                : Ordering.inPairs(lowerTriangle, mate, throttle);
        AssemblyTree tree = new AssemblyTree(lowerTriangle, mate, supernodes, throttle);
        remember(new Entry(tree));
        return tree;
    }

    private synchronized Entry[] snapshot() {
        return entries.toArray(new Entry[0]);
    }

    private synchronized void remember(Entry entry) {
        entries.remove(entry);
        entries.addFirst(entry);
        if (entries.size() > CAPACITY) {
            entries.removeLast();
        }
    }

    private static boolean areEqual(Sparsity first, Sparsity second) {
        if (first.rowCount() != second.rowCount() || first.entryCount() != second.entryCount()) {
            return false;
        }
        for (int row = 0; row < first.rowCount(); row++) {
            if (first.end(row) != second.end(row)) {
                return false;
            }
        }
        for (int entry = 0; entry < first.entryCount(); entry++) {
            if (first.column(entry) != second.column(entry)) {
                return false;
            }
        }
        return true;
    }
}

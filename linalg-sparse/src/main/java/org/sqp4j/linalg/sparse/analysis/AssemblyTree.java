package org.sqp4j.linalg.sparse.analysis;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;
import org.sqp4j.linalg.sparse.ordering.Forest;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/**
 * The result of symbolic analysis: the rows of every front, and where each matrix entry and each row of a child's
 * contribution block lands in it. Rows are numbered by their place in the order, and a front lists them from the last
 * to the first: its border, which are the rows of its own contribution block, then its pivot columns. Nothing changes
 * after construction, so that solves can share it.
 */
public final class AssemblyTree {
    final Sparsity pattern;
    /** The likely 2x2 pivots that the order keeps together; empty if it comes from the pattern alone. */
    final int[] mate;

    public final Supernodes supernodes;
    public final Forest forest;
    public final Partition partition;
    public final Footprint footprint;
    public final Footprint[] branchFootprints;
    public final int[] borderStarts;
    public final int[] borderRows;
    /** For each of the border rows, its position in the parent's front. */
    public final int[] positionInParent;

    public final int[] entryStarts;
    /** The matrix's entries, grouped by front, and their positions in it. */
    public final int[] entries;

    public final int[] entryRows;
    public final int[] entryColumns;

    AssemblyTree(Sparsity lowerTriangle, int[] mate, Supernodes supernodes, CheckpointThrottle throttle) {
        this.mate = mate;
        this.pattern = lowerTriangle;
        this.supernodes = supernodes;
        footprint = Footprint.of(supernodes);
        forest = new Forest(supernodes.parent);
        partition = new Partition(supernodes, footprint);
        branchFootprints = new Footprint[partition.nodes.length];
        for (int number = 0; number < branchFootprints.length; number++) {
            branchFootprints[number] =
                    branchFootprints.length == 1 ? footprint : new Footprint(supernodes, partition.nodes[number]);
        }
        borderStarts = new int[supernodes.count + 1];
        borderRows = new int[(int) footprint.borderRows];
        positionInParent = new int[borderRows.length];
        entryStarts = new int[supernodes.count + 1];
        entries = new int[lowerTriangle.entryCount()];
        entryRows = new int[entries.length];
        entryColumns = new int[entries.length];
        groupEntries(throttle);
        int[] seenBy = Forest.none(lowerTriangle.rowCount());
        int[] position = new int[seenBy.length];
        for (int node = 0; node < supernodes.count; node++) {
            findBorder(node, seenBy);
            findPositions(node, position);
            throttle.worked(32L * (borderSize(node) + entryStarts[node + 1] - entryStarts[node]));
        }
    }

    public int borderSize(int node) {
        return borderStarts[node + 1] - borderStarts[node];
    }

    public int frontSize(int node) {
        return borderSize(node) + supernodes.width(node);
    }

    /** Gives each entry to the front that eliminates the earlier of its row and column. */
    private void groupEntries(CheckpointThrottle throttle) {
        int[] place = Forest.inverse(supernodes.order);
        int[] owner = new int[place.length];
        for (int node = 0; node < supernodes.count; node++) {
            Arrays.fill(owner, supernodes.starts[node], supernodes.starts[node + 1], node);
        }
        for (int row = 0; row < place.length; row++) {
            countRow(row, place, owner, throttle);
        }
        for (int node = 0; node < supernodes.count; node++) {
            entryStarts[node + 1] += entryStarts[node];
        }
        int[] next = entryStarts.clone();
        for (int row = 0; row < place.length; row++) {
            placeRow(row, place, owner, next, throttle);
        }
    }

    private void countRow(int row, int[] place, int[] owner, CheckpointThrottle throttle) {
        int end = pattern.end(row);
        for (int entry = pattern.start(row); entry < end; entry++) {
            entryStarts[owner[Math.min(place[row], place[pattern.column(entry)])] + 1]++;
        }
        throttle.visited(end - pattern.start(row));
    }

    private void placeRow(int row, int[] place, int[] owner, int[] next, CheckpointThrottle throttle) {
        int end = pattern.end(row);
        for (int entry = pattern.start(row); entry < end; entry++) {
            int other = place[pattern.column(entry)];
            int earlier = Math.min(place[row], other);
            int slot = next[owner[earlier]]++;
            entries[slot] = entry;
            entryRows[slot] = earlier;
            entryColumns[slot] = Math.max(place[row], other);
        }
        throttle.visited(end - pattern.start(row));
    }

    private void findBorder(int node, int[] seenBy) {
        int from = borderStarts[node];
        borderStarts[node + 1] = from;
        addToBorder(node, entryColumns, entryStarts[node], entryStarts[node + 1], seenBy);
        for (int child = forest.firstChild[node]; child >= 0; child = forest.nextSibling[child]) {
            addToBorder(node, borderRows, borderStarts[child], borderStarts[child + 1], seenBy);
        }
        int to = borderStarts[node + 1];
        Arrays.sort(borderRows, from, to);
        for (int low = from, high = to - 1; low < high; low++, high--) {
            int row = borderRows[low];
            borderRows[low] = borderRows[high];
            borderRows[high] = row;
        }
    }

    private void addToBorder(int node, int[] rows, int from, int to, int[] seenBy) {
        for (int p = from; p < to; p++) {
            int row = rows[p];
            if (row >= supernodes.starts[node + 1] && seenBy[row] != node) {
                seenBy[row] = node;
                borderRows[borderStarts[node + 1]++] = row;
            }
        }
    }

    private void findPositions(int node, int[] position) {
        int count = 0;
        for (int p = borderStarts[node]; p < borderStarts[node + 1]; p++) {
            position[borderRows[p]] = count++;
        }
        for (int row = supernodes.starts[node + 1] - 1; row >= supernodes.starts[node]; row--) {
            position[row] = count++;
        }
        for (int slot = entryStarts[node]; slot < entryStarts[node + 1]; slot++) {
            entryRows[slot] = position[entryRows[slot]];
            entryColumns[slot] = position[entryColumns[slot]];
        }
        for (int child = forest.firstChild[node]; child >= 0; child = forest.nextSibling[child]) {
            for (int p = borderStarts[child]; p < borderStarts[child + 1]; p++) {
                positionInParent[p] = position[borderRows[p]];
            }
        }
    }
}

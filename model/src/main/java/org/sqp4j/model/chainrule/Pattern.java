package org.sqp4j.model.chainrule;

import java.util.Arrays;
import org.sqp4j.model.graph.Buckets;
import org.sqp4j.model.graph.IntList;

/** The compressed rows that hold a list of entries, which may repeat, and the position of each entry in them. */
public final class Pattern {
    /** Entries in the order of their listing. */
    public static final class Entries {
        final IntList rows = new IntList();
        final IntList columns = new IntList();

        public void reserve(int count) {
            rows.reserve(count);
            columns.reserve(count);
        }

        public void add(int row, int column) {
            rows.add(row);
            columns.add(column);
        }

        /** Adds an entry of a symmetric matrix to its lower triangle. */
        public void addSymmetric(int a, int b) {
            add(Math.max(a, b), Math.min(a, b));
        }

        public int size() {
            return rows.size();
        }
    }

    public final int[] starts;
    public final int[] columns;
    public final int[] positions;

    /** Overwrites the entries' memory, so they cannot be used again. */
    public Pattern(Entries entries, int rowCount, int columnCount) {
        Buckets byRow = new Buckets(entries.rows.array(), entries.size(), rowCount);
        starts = new int[rowCount + 1];
        // Reuses the array of row indices, which is no longer needed.
        positions = entries.rows.finish();
        ColumnSet set = new ColumnSet(columnCount);
        set.columns.reserve((int) Math.min(entries.size(), (long) rowCount * columnCount));
        for (int row = 0; row < rowCount; row++) {
            placeRow(byRow, row, entries.columns.array(), set);
        }
        columns = set.columns.finish();
    }

    private void placeRow(Buckets byRow, int row, int[] listed, ColumnSet set) {
        int[] items = byRow.items;
        for (int k = byRow.starts[row]; k < byRow.starts[row + 1]; k++) {
            set.add(listed[items[k]]);
        }
        starts[row + 1] = set.endRow();
        for (int k = byRow.starts[row]; k < byRow.starts[row + 1]; k++) {
            positions[items[k]] = set.position(listed[items[k]]);
        }
    }

    /** Returns, for each entry of the compressed rows, its row. */
    int[] rows() {
        int[] rows = new int[columns.length];
        for (int row = 0; row + 1 < starts.length; row++) {
            Arrays.fill(rows, starts[row], starts[row + 1], row);
        }
        return rows;
    }
}

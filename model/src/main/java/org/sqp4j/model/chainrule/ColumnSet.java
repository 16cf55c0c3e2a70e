package org.sqp4j.model.chainrule;

import java.util.Arrays;
import org.sqp4j.model.graph.IntList;

/** Builds rows of distinct, increasing columns, one after another in one list. */
public final class ColumnSet {
    private static final int MAX_INSERTION_SORT = 16;

    public final IntList columns = new IntList();
    /** For each column, one more than its latest position in the list. */
    private final int[] marks;

    private int rowStart;

    public ColumnSet(int columnCount) {
        marks = new int[columnCount];
    }

    public void add(int column) {
        if (marks[column] <= rowStart) {
            columns.add(column);
            marks[column] = columns.size();
        }
    }

    /** Adds the columns, up to a limit, of a range in which they increase. */
    public void addAll(int[] source, int from, int to, int limit) {
        if (rowSize() > limit) {
            return;
        }
        for (int k = from; k < to && source[k] <= limit; k++) {
            add(source[k]);
        }
    }

    public int rowSize() {
        return columns.size() - rowStart;
    }

    /** Ends the row, and returns the length of the list. */
    public int endRow() {
        int[] items = columns.array();
        int end = columns.size();
        int sorted = rowStart + 1;
        while (sorted < end && items[sorted - 1] < items[sorted]) {
            sorted++;
        }
        if (sorted < end) {
            sort(items, rowStart, end);
            for (int k = rowStart; k < end; k++) {
                marks[items[k]] = k + 1;
            }
        }
        rowStart = end;
        return end;
    }

    /** Returns the position in the list of a column of the row that was last ended. */
    int position(int column) {
        return marks[column] - 1;
    }

    /** The library's sort is slow until it has been compiled, so the common cases do without it. */
    private void sort(int[] items, int from, int to) {
        if (to - from <= MAX_INSERTION_SORT) {
            for (int k = from + 1; k < to; k++) {
                int item = items[k];
                int place = k;
                for (; place > from && items[place - 1] > item; place--) {
                    items[place] = items[place - 1];
                }
                items[place] = item;
            }
        } else if (marks.length / MAX_INSERTION_SORT <= to - from) {
            for (int column = 0, k = from; k < to; column++) {
                if (marks[column] > from) {
                    items[k++] = column;
                }
            }
        } else {
            Arrays.sort(items, from, to);
        }
    }
}

package org.sqp4j.linalg;

import java.util.Arrays;

/**
 * Where a matrix can be nonzero, in compressed rows. Entries are numbered row by row and, within a row, by increasing
 * column; arrays of values follow that numbering. Immutable.
 */
public final class Sparsity {
    /** Keeps a full pattern, and the few value arrays that go with it, well inside a default heap. */
    private static final long MAX_FULL_ENTRIES = 25_000_000;

    private final int columnCount;
    final int[] rowStarts;
    final int[] columns;

    private Sparsity(int columnCount, int[] rowStarts, int[] columns) {
        this.columnCount = columnCount;
        this.rowStarts = rowStarts;
        this.columns = columns;
    }

    /**
     * Returns the pattern whose row i has the columns from {@code columns[rowStarts[i]]} up to, but not including,
     * {@code columns[rowStarts[i + 1]]}. The arrays are copied; {@code columns} may be longer than needed.
     *
     * @throws IllegalArgumentException unless each row's columns are in range and strictly increasing
     */
    public static Sparsity compressed(int columnCount, int[] rowStarts, int[] columns) {
        if (rowStarts.length == 0 || rowStarts[0] != 0) {
            throw new IllegalArgumentException("rowStarts must begin with 0");
        }
        for (int row = 0; row + 1 < rowStarts.length; row++) {
            if (rowStarts[row + 1] < rowStarts[row] || rowStarts[row + 1] > columns.length) {
                throw new IllegalArgumentException("rowStarts[" + (row + 1) + "] is " + rowStarts[row + 1]
                        + "; it must lie between " + rowStarts[row] + " and " + columns.length);
            }
            int previous = -1;
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                if (columns[entry] <= previous || columns[entry] >= columnCount) {
                    throw new IllegalArgumentException("row " + row + " has column " + columns[entry]
                            + "; columns must increase strictly and lie between 0 and " + (columnCount - 1));
                }
                previous = columns[entry];
            }
        }
        return new Sparsity(columnCount, rowStarts.clone(), Arrays.copyOf(columns, rowStarts[rowStarts.length - 1]));
    }

    /** Returns the pattern with the given strictly increasing columns in each row. */
    public static Sparsity ofRows(int columnCount, int[]... rows) {
        int[] rowStarts = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            rowStarts[row + 1] = Math.addExact(rowStarts[row], rows[row].length);
        }
        int[] columns = new int[rowStarts[rows.length]];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, columns, rowStarts[row], rows[row].length);
        }
        return compressed(columnCount, rowStarts, columns);
    }

    /**
     * Returns the full pattern: entry (i, j) is number {@code i * columnCount + j}.
     *
     * @throws IllegalArgumentException above 25 million entries
     */
    public static Sparsity dense(int rowCount, int columnCount) {
        return full(rowCount, columnCount, (long) rowCount * columnCount, false);
    }

    /**
     * Returns the full lower triangle: entry (i, j), j &le; i, is number {@code i * (i + 1) / 2 + j}.
     *
     * @throws IllegalArgumentException above 25 million entries
     */
    public static Sparsity lowerTriangle(int size) {
        return full(size, size, size * (size + 1L) / 2, true);
    }

    /** Returns the pattern of a diagonal matrix. */
    public static Sparsity diagonal(int size) {
        int[] rowStarts = new int[size + 1];
        Arrays.setAll(rowStarts, row -> row);
        return new Sparsity(size, rowStarts, Arrays.copyOf(rowStarts, size));
    }

    private static Sparsity full(int rowCount, int columnCount, long entries, boolean triangular) {
        if (rowCount < 0 || columnCount < 0 || entries > MAX_FULL_ENTRIES) {
            throw new IllegalArgumentException("a dense " + rowCount + " by " + columnCount
                    + " matrix is outside the limit of " + MAX_FULL_ENTRIES + " entries; state its sparsity");
        }
        int[] rowStarts = new int[rowCount + 1];
        int[] columns = new int[(int) entries];
        int entry = 0;
        for (int row = 0; row < rowCount; row++) {
            int length = triangular ? row + 1 : columnCount;
            for (int column = 0; column < length; column++) {
                columns[entry++] = column;
            }
            rowStarts[row + 1] = entry;
        }
        return new Sparsity(columnCount, rowStarts, columns);
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowStarts.length - 1;
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return columnCount;
    }

    /** Returns the number of entries. */
    public int entryCount() {
        return columns.length;
    }

    /** Returns the number of the row's first entry. */
    public int start(int row) {
        return rowStarts[row];
    }

    /** Returns the number after that of the row's last entry. */
    public int end(int row) {
        return rowStarts[row + 1];
    }

    /** Returns the column of an entry. */
    public int column(int entry) {
        return columns[entry];
    }

    /** Returns the number of the entry at a position, or -1 if the pattern has none there. */
    public int find(int row, int column) {
        return Math.max(-1, Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column));
    }
}

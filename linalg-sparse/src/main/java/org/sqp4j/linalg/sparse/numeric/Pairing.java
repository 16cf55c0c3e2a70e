package org.sqp4j.linalg.sparse.numeric;

import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.ordering.Forest;

/**
 * Predicts 2x2 pivots, after Duff and Pralet: each row with a small diagonal entry, such as an equality, is matched
 * greedily with its largest entry's column. An order that keeps the two together need not delay either.
 */
final class Pairing {
    /** An entry counts as small below this fraction of the largest in its row. */
    private static final double WEAK = 0.01;

    private Pairing() {}

    /** Returns the mate of each row of a scaled matrix, or the row itself. */
    static int[] of(Sparsity lowerTriangle, double[] values) {
        int[] mate = Forest.identity(lowerTriangle.rowCount());
        for (int row = mate.length - 1; row >= 0; row--) {
            if (mate[row] == row) {
                int column = choose(lowerTriangle, values, row, mate);
                mate[row] = column;
                mate[column] = row;
            }
        }
        return mate;
    }

    private static int choose(Sparsity pattern, double[] values, int row, int[] mate) {
        double least = WEAK * Front.largest(values, pattern.start(row), pattern.end(row));
        int chosen = row;
        double strongest = least;
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            int column = pattern.column(entry);
            double size = Math.abs(values[entry]);
            if (column == row && size >= least) {
                return row;
            }
            if (size >= strongest && mate[column] == column) {
                strongest = size;
                chosen = column;
            }
        }
        return chosen;
    }
}

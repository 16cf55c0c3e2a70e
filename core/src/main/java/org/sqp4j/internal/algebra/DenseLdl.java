package org.sqp4j.internal.algebra;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * LDL' with complete pivoting (Bunch and Parlett, 1971), for small matrices and for want of a sparse backend. Neither
 * dense library has an indefinite factorization. An entry that cancels to rounding error becomes zero, which reveals
 * the rank in any units.
 */
final class DenseLdl {
    /** The ratio of diagonal to off-diagonal pivot that minimizes the bound on growth. */
    private static final double ALPHA = (1 + Math.sqrt(17)) / 8;

    /** What is left of a difference below this share of its terms is rounding error. */
    private static final double CANCELLED = 1e-14;

    private final Runnable checkpoint;
    private final double[] diagonal;
    /** The rows with entries off the diagonal, in the order of elimination. The others need no dense storage. */
    private final int[] rows;

    /** Where each row was first put in that order, or -1. */
    private final int[] places;
    /** Says at each place of that order whether a 2x2 pivot starts there. */
    private final boolean[] paired;
    /** The lower triangle by rows. An eliminated column keeps its entries, which are those of LD. */
    private double[] entries = {};
    /** The sum of the sizes of all that has been subtracted from each entry. */
    private double[] terms = {};

    private int size;
    private int negatives;
    private int zeros;

    DenseLdl(int order, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        diagonal = new double[order];
        rows = new int[order];
        places = new int[order];
        paired = new boolean[order];
    }

    /** Factors the matrix of {@link KktSystem#factor}, where an infinite entry of D or C removes its equation. */
    Inertia factor(@Nullable SymmetricMatrix h, double[] d, SparseMatrix j, double[] c) {
        int n = d.length;
        for (int row = 0; row < diagonal.length; row++) {
            diagonal[row] = row < n ? d[row] : -c[row - n];
            places[row] = -1;
            paired[row] = false;
        }
        size = 0;
        for (boolean storing : new boolean[] {false, true}) {
            entries = storing ? new double[at(size, 0)] : entries;
            terms = storing ? new double[entries.length] : terms;
            if (h != null) {
                load(h.pattern(), h.values(), 0, storing);
            }
            load(j.pattern(), j.values(), n, storing);
        }
        return loadDiagonal() ? decompose(c.length) : Inertia.FAILED;
    }

    /** Gives the coupled rows their places, or stores their entries once all have them. */
    private void load(Sparsity pattern, double[] values, int firstRow, boolean storing) {
        for (int i = 0, row = firstRow; i < pattern.rowCount(); i++, row++) {
            for (int entry = pattern.start(i), end = pattern.end(i); entry < end; entry++) {
                int column = pattern.column(entry);
                if (column == row) {
                    diagonal[row] += storing ? values[entry] : 0;
                } else if (values[entry] != 0 && !isRemoved(row) && !isRemoved(column)) {
                    int one = placeOf(column);
                    int other = placeOf(row);
                    if (storing) {
                        entries[at(Math.max(one, other), Math.min(one, other))] = values[entry];
                    }
                }
            }
        }
    }

    private boolean isRemoved(int row) {
        return Double.isInfinite(diagonal[row]);
    }

    private int placeOf(int row) {
        if (places[row] < 0) {
            places[row] = size;
            rows[size++] = row;
        }
        return places[row];
    }

    private boolean loadDiagonal() {
        negatives = 0;
        zeros = 0;
        boolean defined = true;
        for (int row = 0; row < diagonal.length; row++) {
            defined &= !Double.isNaN(diagonal[row]);
            if (places[row] >= 0) {
                entries[at(places[row], places[row])] = diagonal[row];
            } else {
                count(diagonal[row]);
            }
        }
        return defined && Vectors.isFinite(entries, entries.length);
    }

    private Inertia decompose(int rowCount) {
        for (int k = 0; k < size; k += paired[k] ? 2 : 1) {
            if ((k & 63) == 63) {
                checkpoint.run();
            }
            choosePivot(k);
            eliminate(k);
        }
        return negatives > rowCount
                ? Inertia.INDEFINITE
                : negatives < rowCount || zeros > 0 ? Inertia.SINGULAR : Inertia.CORRECT;
    }

    private void count(double pivot) {
        negatives += pivot < 0 ? 1 : 0;
        zeros += pivot == 0 ? 1 : 0;
    }

    private static int at(int row, int column) {
        return row * (row + 1) / 2 + column;
    }

    private void choosePivot(int k) {
        int single = k;
        int high = k;
        int low = k;
        double largest = 0;
        for (int i = k; i < size; i++) {
            single = Math.abs(entries[at(i, i)]) > Math.abs(entries[at(single, single)]) ? i : single;
            for (int j = k, start = at(i, 0); j < i; j++) {
                if (Math.abs(entries[start + j]) > largest) {
                    largest = Math.abs(entries[start + j]);
                    high = i;
                    low = j;
                }
            }
        }
        paired[k] = Math.abs(entries[at(single, single)]) < ALPHA * largest;
        exchange(k, paired[k] ? low : single);
        if (paired[k]) {
            exchange(k + 1, high);
        }
        // A 2x2 pivot has one eigenvalue of each sign.
        count(paired[k] ? -1 : entries[at(k, k)]);
    }

    private void exchange(int low, int high) {
        for (int i = 0; i < size && low != high; i++) {
            if (i != high) {
                int first = i < low ? at(low, i) : at(i, low);
                int second = i == low ? at(high, high) : i < high ? at(high, i) : at(i, high);
                swap(entries, first, second);
                swap(terms, first, second);
            }
        }
        int row = rows[low];
        rows[low] = rows[high];
        rows[high] = row;
    }

    private static void swap(double[] values, int first, int second) {
        double value = values[first];
        values[first] = values[second];
        values[second] = value;
    }

    private void eliminate(int k) {
        int last = paired[k] ? k + 1 : k;
        for (int i = last + 1; i < size; i++) {
            int start = at(i, 0);
            double first = divide(k, entries[start + k], entries[start + last], false);
            double second = divide(k, entries[start + k], entries[start + last], true);
            for (int j = last + 1; j <= i && (first != 0 || second != 0); j++) {
                double one = first * entries[at(j, k)];
                double other = second * entries[at(j, last)];
                double rest = entries[start + j] - one - other;
                terms[start + j] += Math.abs(one) + Math.abs(other);
                entries[start + j] = Math.abs(rest) > CANCELLED * terms[start + j] ? rest : 0;
            }
        }
    }

    /** Returns the first or second entry of the inverse of pivot k times (u, v). A zero pivot gives zero. */
    private double divide(int k, double u, double v, boolean second) {
        double a = entries[at(k, k)];
        if (!paired[k]) {
            return second || a == 0 ? 0 : u / a;
        }
        double b = entries[at(k + 1, k)];
        double c = entries[at(k + 1, k + 1)];
        return (second ? a / b * v - u : c / b * u - v) / (a / b * c - b);
    }

    int negativeCount() {
        return negatives;
    }

    /** Overwrites a right side with the solution. */
    void solve(double[] vector) {
        for (int row = 0; row < diagonal.length; row++) {
            if (places[row] < 0) {
                vector[row] = diagonal[row] == 0 || isRemoved(row) ? 0 : vector[row] / diagonal[row];
            }
        }
        for (int k = 0; k < size; k += paired[k] ? 2 : 1) {
            int last = paired[k] ? k + 1 : k;
            double first = divide(k, vector[rows[k]], vector[rows[last]], false);
            double second = divide(k, vector[rows[k]], vector[rows[last]], true);
            for (int i = last + 1; i < size; i++) {
                vector[rows[i]] -= entries[at(i, k)] * first + entries[at(i, last)] * second;
            }
        }
        for (int last = size - 1, k; last >= 0; last = k - 1) {
            k = last > 0 && paired[last - 1] ? last - 1 : last;
            double u = vector[rows[k]];
            double v = vector[rows[last]];
            for (int i = last + 1; i < size; i++) {
                u -= entries[at(i, k)] * vector[rows[i]];
                v -= entries[at(i, last)] * vector[rows[i]];
            }
            vector[rows[last]] = divide(k, u, v, true);
            vector[rows[k]] = divide(k, u, v, false);
        }
    }
}

package org.sqp4j.model.chainrule;

import org.sqp4j.model.graph.Buckets;
import org.sqp4j.model.tape.Zeros;

/**
 * The chain rule for second derivatives. The elements give a Hessian W with respect to the places that they read. With
 * G the gradients of those places, the Hessian with respect to the variables is G'WG.
 *
 * <p>It is found forward over reverse, in a matrix T with a row for each place and a column for each variable. Row a of
 * T is row a of WG, plus the rows of T of the sums that read a, each times its local slope. The variables' rows of T
 * are the Hessian. So a long sum costs one outer product, and a chain costs its length times the number of its
 * variables.
 */
public final class Substitution {
    public final Pattern curvatures;
    final Gradients gradients;
    /** The rows of T in the order in which they are found: the sums' from the highest, then the variables'. */
    final int[] columns;

    private final int[] starts;
    private final int[] ends;
    /** For a row whose columns are unbroken, the first and their count; otherwise zero. */
    private final long[] ranges;

    private final int variableCount;
    private final int firstSum;
    private final int firstRoot;
    private final Transpose upperCurvatures;
    private final Transpose readers;

    /** The entries of some rows of a pattern, by column, without the diagonal. */
    private static final class Transpose {
        final int[] starts;
        final int[] entries;
        final int[] rows;

        Transpose(Pattern pattern, boolean[] includedRows) {
            int[] rowOfEntry = pattern.rows();
            int[] keys = new int[rowOfEntry.length];
            for (int k = 0; k < keys.length; k++) {
                keys[k] = includedRows[rowOfEntry[k]] && pattern.columns[k] != rowOfEntry[k] ? pattern.columns[k] : -1;
            }
            Buckets byColumn = new Buckets(keys, keys.length, includedRows.length);
            starts = byColumn.starts;
            entries = byColumn.items;
            rows = new int[entries.length];
            for (int k = 0; k < rows.length; k++) {
                rows[k] = rowOfEntry[entries[k]];
            }
        }
    }

    public Substitution(LocalJacobian jacobian, Pattern curvatures) {
        this.curvatures = curvatures;
        variableCount = jacobian.variableCount();
        firstSum = jacobian.firstSum();
        firstRoot = jacobian.firstRoot();
        boolean[] needed = findNeeded(jacobian);
        gradients = Gradients.of(jacobian, needed);
        upperCurvatures = new Transpose(curvatures, needed);
        readers = new Transpose(jacobian.pattern(), needed);
        starts = new int[firstRoot];
        ends = new int[firstRoot];
        ranges = new long[firstRoot];
        ColumnSet set = new ColumnSet(variableCount);
        for (int sum = firstRoot - 1; sum >= firstSum; sum--) {
            planRow(sum, variableCount - 1, set);
        }
        for (int variable = 0; variable < variableCount; variable++) {
            planRow(variable, variable, set);
        }
        columns = set.columns.toArray();
    }

    /** Lists the Hessian's entries, which are the last of T. */
    public void list(Pattern.Entries entries) {
        for (int variable = 0; variable < variableCount; variable++) {
            for (int k = starts[variable]; k < ends[variable]; k++) {
                entries.add(variable, columns[k]);
            }
        }
    }

    /** One solve's memory for W, G and T. */
    public final class Workspace {
        public final double[] w = new double[curvatures.columns.length];
        private final double[] g = new double[gradients.columns.length];
        private final double[] t = new double[columns.length];

        /** Adds the listed entries at their positions, once W has been written. */
        public void addHessian(
                double[] slopes, double[] work, int[] positions, int from, double[] result, Zeros zeros) {
            gradients.evaluate(slopes, g, work, zeros);
            for (int sum = firstRoot - 1; sum >= firstSum; sum--) {
                findRow(sum, variableCount - 1, slopes, work, zeros);
            }
            for (int variable = 0; variable < variableCount; variable++) {
                findRow(variable, variable, slopes, work, zeros);
            }
            for (int k = variableCount == 0 ? t.length : starts[0], entry = from; k < t.length; k++) {
                result[positions[entry++]] += t[k];
            }
        }

        private void findRow(int place, int limit, double[] slopes, double[] work, Zeros zeros) {
            for (int k = curvatures.starts[place]; k < curvatures.starts[place + 1]; k++) {
                addGradient(w[k], curvatures.columns[k], limit, work, zeros);
            }
            for (int k = upperCurvatures.starts[place]; k < upperCurvatures.starts[place + 1]; k++) {
                addGradient(w[upperCurvatures.entries[k]], upperCurvatures.rows[k], limit, work, zeros);
            }
            addReaders(place, limit, slopes, work, zeros);
            Rows.take(columns, t, starts[place], ends[place], work);
        }

        private void addReaders(int place, int limit, double[] slopes, double[] work, Zeros zeros) {
            int k = readers.starts[place];
            while (k < readers.starts[place + 1]) {
                if (zeros == Zeros.NONE && k + 4 <= readers.starts[place + 1] && areAlike(k)) {
                    addFour(k, limit, slopes, work);
                    k += 4;
                } else {
                    int reader = readers.rows[k];
                    Rows.add(
                            slopes[readers.entries[k++]], columns, t, starts[reader], ends[reader], limit, work, zeros);
                }
            }
        }

        /** In a dense regression nearly all the work is here, and four rows at once save passes over the sum. */
        private void addFour(int k, int limit, double[] slopes, double[] work) {
            int[] rows = readers.rows;
            double p = slopes[readers.entries[k]];
            double q = slopes[readers.entries[k + 1]];
            double r = slopes[readers.entries[k + 2]];
            double s = slopes[readers.entries[k + 3]];
            int a = starts[rows[k]];
            int b = starts[rows[k + 1]];
            int c = starts[rows[k + 2]];
            int d = starts[rows[k + 3]];
            int first = columns[a];
            double[] t = this.t;
            for (int i = 0, count = Math.min(ends[rows[k]] - a, limit - first + 1); i < count; i++) {
                work[first + i] += (p * t[a + i] + q * t[b + i]) + (r * t[c + i] + s * t[d + i]);
            }
        }

        private void addGradient(double factor, int place, int limit, double[] work, Zeros zeros) {
            if (place < firstSum) {
                work[place] += factor;
            } else {
                int[] rows = gradients.starts;
                Rows.add(factor, gradients.columns, g, rows[place], rows[place + 1], limit, work, zeros);
            }
        }
    }

    /** Returns true if four readers in a row have the same unbroken range of columns. */
    private boolean areAlike(int k) {
        int[] rows = readers.rows;
        long range = ranges[rows[k]];
        return range != 0
                && range == ranges[rows[k + 1]]
                && range == ranges[rows[k + 2]]
                && range == ranges[rows[k + 3]];
    }

    /** Returns the intermediate sums that have a second derivative in W, and those beneath them. */
    private boolean[] findNeeded(LocalJacobian jacobian) {
        boolean[] needed = new boolean[jacobian.placeCount()];
        for (int sum = firstRoot - 1; sum >= firstSum; sum--) {
            needed[sum] |= curvatures.starts[sum + 1] > curvatures.starts[sum];
            markSums(curvatures, sum, needed);
            if (needed[sum]) {
                markSums(jacobian.pattern(), sum, needed);
            }
        }
        return needed;
    }

    private void markSums(Pattern pattern, int row, boolean[] marks) {
        for (int k = pattern.starts[row + 1] - 1; k >= pattern.starts[row] && pattern.columns[k] >= firstSum; k--) {
            marks[pattern.columns[k]] = true;
        }
    }

    private void planRow(int place, int limit, ColumnSet set) {
        starts[place] = set.columns.size();
        for (int k = curvatures.starts[place]; k < curvatures.starts[place + 1]; k++) {
            planGradient(curvatures.columns[k], limit, set);
        }
        for (int k = upperCurvatures.starts[place]; k < upperCurvatures.starts[place + 1]; k++) {
            planGradient(upperCurvatures.rows[k], limit, set);
        }
        for (int k = readers.starts[place]; k < readers.starts[place + 1]; k++) {
            set.addAll(set.columns.array(), starts[readers.rows[k]], ends[readers.rows[k]], limit);
        }
        ends[place] = set.endRow();
        int count = ends[place] - starts[place];
        if (count > 0 && set.columns.get(ends[place] - 1) - set.columns.get(starts[place]) == count - 1) {
            ranges[place] = (long) set.columns.get(starts[place]) << Integer.SIZE | count;
        }
    }

    private void planGradient(int place, int limit, ColumnSet set) {
        if (place < firstSum) {
            set.add(place);
        } else {
            set.addAll(gradients.columns, gradients.starts[place], gradients.starts[place + 1], limit);
        }
    }
}

package org.sqp4j.model.chainrule;

import java.util.Arrays;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.tape.Zeros;

/**
 * The chain rule for first derivatives: the gradients of some sums with respect to the variables, from the local
 * Jacobian. Each is found by a reverse sweep that stops at the sums whose gradients are stored. Storing all is the
 * forward mode, and storing only the roots' is the reverse mode.
 */
public final class Gradients {
    /** A stored gradient may cost this many times what the sweeps that it saves would spend on that sum alone. */
    private static final int STORING_ALLOWANCE = 16;

    /** Compressed rows, one for each place. Those that are not stored are empty. */
    public final int[] starts;

    public final int[] columns;

    private final Pattern local;
    private final int firstSum;
    private final boolean[] stored;
    /** For each stored sum, the sums that its sweep meets, from the highest. */
    private final int[] sweepStarts;

    private final int[] sweeps;

    /** Stores the gradients of the roots, and of the intermediate sums that many roots would otherwise sweep. */
    public static Gradients ofRoots(LocalJacobian jacobian, Checkpoint checkpoint) {
        boolean[] roots = new boolean[jacobian.placeCount()];
        Arrays.fill(roots, jacobian.firstRoot(), roots.length, true);
        return new Gradients(jacobian, roots, rootSpans(jacobian), checkpoint);
    }

    static Gradients of(LocalJacobian jacobian, boolean[] sums) {
        return new Gradients(jacobian, sums.clone(), new int[sums.length], Checkpoint.never());
    }

    private Gradients(LocalJacobian jacobian, boolean[] stored, int[] spans, Checkpoint checkpoint) {
        local = jacobian.pattern();
        firstSum = jacobian.firstSum();
        this.stored = stored;
        starts = new int[stored.length + 1];
        sweepStarts = new int[stored.length + 1];
        ColumnSet variables = new ColumnSet(jacobian.variableCount());
        ColumnSet met = new ColumnSet(stored.length);
        for (int sum = firstSum; sum < stored.length; sum++) {
            stored[sum] |= spans[sum] > 1 && isWorthStoring(sum, spans[sum]);
            if (stored[sum]) {
                planSweep(sum, variables, met, checkpoint);
            }
            starts[sum + 1] = variables.endRow();
            sweepStarts[sum + 1] = met.endRow();
        }
        columns = variables.columns.toArray();
        sweeps = met.columns.toArray();
    }

    /** Writes the stored gradients. */
    public void evaluate(double[] slopes, double[] entries, double[] work, Zeros zeros) {
        for (int sum = firstSum; sum < stored.length; sum++) {
            if (stored[sum]) {
                sweep(sum, slopes, entries, work, zeros);
            }
        }
    }

    private void sweep(int sum, double[] slopes, double[] entries, double[] work, Zeros zeros) {
        int all = work.length;
        Rows.add(1, local.columns, slopes, local.starts[sum], local.starts[sum + 1], all, work, zeros);
        for (int k = sweepStarts[sum + 1] - 1; k >= sweepStarts[sum]; k--) {
            int met = sweeps[k];
            double adjoint = work[met];
            work[met] = Zeros.UNUSED;
            if (stored[met]) {
                Rows.add(adjoint, columns, entries, starts[met], starts[met + 1], all, work, zeros);
            } else {
                Rows.add(adjoint, local.columns, slopes, local.starts[met], local.starts[met + 1], all, work, zeros);
            }
        }
        Rows.take(columns, entries, starts[sum], starts[sum + 1], work);
    }

    private void planSweep(int sum, ColumnSet variables, ColumnSet met, Checkpoint checkpoint) {
        IntList queue = met.columns;
        int next = queue.size();
        meetInputs(sum, variables, met);
        while (next < queue.size()) {
            checkpoint.step();
            int other = queue.get(next++);
            if (stored[other]) {
                variables.addAll(variables.columns.array(), starts[other], starts[other + 1], firstSum - 1);
            } else {
                meetInputs(other, variables, met);
            }
        }
    }

    private void meetInputs(int sum, ColumnSet variables, ColumnSet met) {
        for (int k = local.starts[sum]; k < local.starts[sum + 1]; k++) {
            (local.columns[k] < firstSum ? variables : met).add(local.columns[k]);
        }
    }

    private boolean isWorthStoring(int sum, int span) {
        long cost = 0;
        for (int k = local.starts[sum]; k < local.starts[sum + 1]; k++) {
            int input = local.columns[k];
            if (input >= firstSum && !stored[input]) {
                return false;
            }
            cost += input < firstSum ? 1 : starts[input + 1] - starts[input];
        }
        return cost <= (long) STORING_ALLOWANCE * span * (local.starts[sum + 1] - local.starts[sum]);
    }

    /** Returns, for each place, the length of the range of roots that depend on it, which bounds their number. */
    private static int[] rootSpans(LocalJacobian jacobian) {
        Pattern local = jacobian.pattern();
        int[] lowest = new int[jacobian.placeCount()];
        int[] spans = new int[jacobian.placeCount()];
        Arrays.fill(lowest, jacobian.placeCount());
        for (int sum = jacobian.placeCount() - 1; sum >= jacobian.firstSum(); sum--) {
            // Until its turn comes, a sum's entry in spans holds its highest root.
            int low = sum >= jacobian.firstRoot() ? sum : lowest[sum];
            int high = sum >= jacobian.firstRoot() ? sum : spans[sum];
            for (int k = local.starts[sum + 1] - 1;
                    k >= local.starts[sum] && local.columns[k] >= jacobian.firstSum();
                    k--) {
                lowest[local.columns[k]] = Math.min(lowest[local.columns[k]], low);
                spans[local.columns[k]] = Math.max(spans[local.columns[k]], high);
            }
            spans[sum] = Math.max(0, high - low + 1);
        }
        return spans;
    }
}

package org.sqp4j.model.evaluation;

import java.util.Arrays;
import org.sqp4j.model.chainrule.ColumnSet;
import org.sqp4j.model.chainrule.Pattern;
import org.sqp4j.model.graph.IntList;

/**
 * Estimates, in linear time, how many entries the chain rule would store for the Hessians of some networks, and finds the long
 * sums that are to blame. A sum's width is the number of variables beneath it.
 */
public final class HessianCost {
    /** A sum of greater width is long. Up to here widths are exact, and beyond it they are upper bounds. */
    public static final int MAX_SHORT_WIDTH = 32;

    /** The graph's nodes for the sums that, if they were variables, would leave no long sum in a nonlinear function. */
    public final IntList longSums = new IntList();

    private long entries;
    private long slopes;

    public void add(Network network) {
        slopes += network.local.columns.length;
        if (network.gradients == null || network.variableCount <= MAX_SHORT_WIDTH) {
            return;
        }
        int[] widths = new int[network.placeCount];
        Arrays.fill(widths, 0, network.variableCount, 1);
        boolean[] isLong = measure(network, widths);
        long[] rowLengths = new long[network.placeCount];
        for (Batch batch : network.batches) {
            batch.addRowLengths(widths, rowLengths);
        }
        for (int sum = network.firstRoot - 1; sum >= network.firstSum; sum--) {
            if (rowLengths[sum] > 0) {
                passOn(network, sum, rowLengths);
                entries += widths[sum] + rowLengths[sum];
                if (isLong[sum]) {
                    longSums.add(network.sumNodes[sum - network.firstSum]);
                }
            }
        }
        for (int variable = 0; variable < network.variableCount; variable++) {
            entries += Math.min(rowLengths[variable], variable + 1);
        }
    }

    /** Returns an upper bound on the entries, or zero if there is no long sum and they are few beside the model. */
    public long entries() {
        return longSums.size() == 0 ? 0 : entries;
    }

    /** Returns the number of slopes that the networks store anyway. */
    public long slopes() {
        return slopes;
    }

    /** Writes the widths, and returns which sums are long even if each long sum beneath counts as one variable. */
    private static boolean[] measure(Network network, int[] widths) {
        Pattern local = network.local;
        boolean[] isLong = new boolean[network.firstRoot];
        int[] starts = new int[network.firstRoot + 1];
        ColumnSet leaves = new ColumnSet(network.firstRoot);
        for (int sum = network.firstSum; sum < network.firstRoot; sum++) {
            for (int k = local.starts[sum]; k < local.starts[sum + 1] && leaves.rowSize() <= MAX_SHORT_WIDTH; k++) {
                int input = local.columns[k];
                if (input < network.firstSum || isLong[input]) {
                    leaves.add(input);
                } else {
                    leaves.addAll(leaves.columns.array(), starts[input], starts[input + 1], sum);
                }
            }
            isLong[sum] = leaves.rowSize() > MAX_SHORT_WIDTH;
            starts[sum + 1] = leaves.endRow();
            widths[sum] = isLong[sum]
                    ? totalWidth(network, local.columns, local.starts[sum], local.starts[sum + 1], widths)
                    : totalWidth(network, leaves.columns.array(), starts[sum], starts[sum + 1], widths);
        }
        return isLong;
    }

    private static int totalWidth(Network network, int[] places, int from, int to, int[] widths) {
        long total = 0;
        for (int k = from; k < to; k++) {
            total += widths[places[k]];
        }
        return (int) Math.min(total, network.variableCount);
    }

    private static void passOn(Network network, int sum, long[] rowLengths) {
        rowLengths[sum] = Math.min(rowLengths[sum], network.variableCount);
        for (int k = network.local.starts[sum]; k < network.local.starts[sum + 1]; k++) {
            rowLengths[network.local.columns[k]] += rowLengths[sum];
        }
    }
}

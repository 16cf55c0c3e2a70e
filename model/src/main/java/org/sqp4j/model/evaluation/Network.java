package org.sqp4j.model.evaluation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.chainrule.Gradients;
import org.sqp4j.model.chainrule.LocalJacobian;
import org.sqp4j.model.chainrule.Pattern;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;

/**
 * Some functions of the variables, compiled. Each function is a sum of a linear part, a quadratic part and elements. An
 * element is an instance of a small shape, which is differentiated once for all its instances. Its inputs are
 * variables, parameters and intermediate sums, which are made up in the same way.
 *
 * <p>The slopes of each sum with respect to the places that it reads form the local Jacobian. With no intermediate sums
 * that is the Jacobian; otherwise the chain rule combines its rows numerically. A network is immutable, keeps no
 * reference to its graph, and is shared by all solves.
 */
public final class Network {
    final int variableCount;
    final int firstSum;
    final int firstRoot;
    final int placeCount;
    final LinearParts linear;
    final Batch[] batches;
    final int[] levelSums;
    final int[] levelBatches;

    /** The local Jacobian, with a row and a column for each place. */
    final Pattern local;

    final double[] constantSlopes;
    /** For each batch, its first entry among the local Jacobian's positions. */
    final int[] firstSlopes;
    /** Null if the local Jacobian is the whole one. */
    final @Nullable Gradients gradients;
    /** The graph's node for each intermediate sum. */
    final int[] sumNodes;

    private final Sparsity jacobianPattern;

    /**
     * What partitioning the functions yields.
     *
     * @param sumNodes the graph's node for each intermediate sum
     * @param levelSums for each level and for their end, the first sum
     * @param levelBatches likewise the first batch
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to the constructor.
    public record Parts(
            int variableCount,
            int parameterCount,
            int rootCount,
            int[] sumNodes,
            LinearParts linear,
            List<Batch> batches,
            int[] levelSums,
            int[] levelBatches) {}

    public Network(Graph graph, Parts parts, Checkpoint checkpoint) {
        variableCount = parts.variableCount;
        sumNodes = parts.sumNodes;
        firstSum = variableCount + parts.parameterCount;
        firstRoot = firstSum + sumNodes.length;
        placeCount = firstRoot + parts.rootCount;
        linear = parts.linear;
        batches = parts.batches.toArray(new Batch[0]);
        levelSums = parts.levelSums;
        levelBatches = parts.levelBatches;

        Pattern.Entries entries = new Pattern.Entries();
        int count = linear.places.length;
        for (Batch batch : batches) {
            count = Math.addExact(count, batch.slopeCount());
        }
        entries.reserve(count);
        boolean[] varying = findVarying(graph);
        for (int sum = firstSum; sum < placeCount; sum++) {
            listLinearSlopes(sum, varying, entries);
        }
        firstSlopes = new int[batches.length];
        for (int k = 0; k < batches.length; k++) {
            firstSlopes[k] = entries.size();
            batches[k].listSlopes(entries);
        }
        local = new Pattern(entries, placeCount, firstRoot);
        constantSlopes = placeLinearSlopes(varying);

        gradients =
                local.starts[firstRoot] == 0 && !readsSums() ? null : Gradients.ofRoots(localJacobian(), checkpoint);
        jacobianPattern = gradients == null
                ? rootRows(local.starts, local.columns)
                : rootRows(gradients.starts, gradients.columns);
    }

    public int rootCount() {
        return placeCount - firstRoot;
    }

    public Sparsity jacobianPattern() {
        return jacobianPattern;
    }

    LocalJacobian localJacobian() {
        return new LocalJacobian(local, variableCount, firstSum, firstRoot, placeCount);
    }

    private boolean[] findVarying(Graph graph) {
        boolean[] varying = new boolean[firstRoot];
        Arrays.fill(varying, 0, variableCount, true);
        for (int k = 0; k < sumNodes.length; k++) {
            varying[firstSum + k] = graph.degree(sumNodes[k]) > 0;
        }
        return varying;
    }

    private void listLinearSlopes(int sum, boolean[] varying, Pattern.Entries entries) {
        for (int k = linear.starts[sum - firstSum]; k < linear.starts[sum - firstSum + 1]; k++) {
            if (varying[linear.places[k]]) {
                entries.add(sum, linear.places[k]);
            }
        }
    }

    private double[] placeLinearSlopes(boolean[] varying) {
        double[] slopes = new double[local.columns.length];
        for (int k = 0, entry = 0; k < linear.places.length; k++) {
            if (varying[linear.places[k]]) {
                slopes[local.positions[entry++]] = linear.coefficients[k];
            }
        }
        return slopes;
    }

    private boolean readsSums() {
        for (int root = firstRoot; root < placeCount && sumNodes.length > 0; root++) {
            int end = local.starts[root + 1];
            if (end > local.starts[root] && local.columns[end - 1] >= firstSum) {
                return true;
            }
        }
        return false;
    }

    private Sparsity rootRows(int[] starts, int[] columns) {
        int offset = starts[firstRoot];
        int[] rootStarts = new int[rootCount() + 1];
        for (int root = 0; root < rootStarts.length; root++) {
            rootStarts[root] = starts[firstRoot + root] - offset;
        }
        int[] rootColumns = offset == 0 ? columns : Arrays.copyOfRange(columns, offset, starts[placeCount]);
        return Sparsity.compressed(variableCount, rootStarts, rootColumns);
    }
}

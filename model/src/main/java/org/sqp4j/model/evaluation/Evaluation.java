package org.sqp4j.model.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.chainrule.Gradients;
import org.sqp4j.model.chainrule.Substitution;
import org.sqp4j.model.tape.Zeros;

/**
 * One solve's memory for a network. What it computes at a point serves the higher derivatives there. Derivatives are
 * first computed in plain arithmetic, and again with a rule for {@link Zeros} if one of them is not finite.
 */
public final class Evaluation {
    private static final double[] UNALLOCATED = {};

    private final Network network;
    private final Batch.Kernel[] kernels;
    /** The value at each place. */
    private final double[] values;

    private boolean hasValues;
    private double[] weights = UNALLOCATED;

    // Only the chain rule needs these.
    private final double[] slopes;
    private final double[] gradientEntries;
    private final double[] work;
    private boolean hasFiniteSlopes;
    private Substitution.@Nullable Workspace workspace;

    public Evaluation(Network network, double[] parameters) {
        this.network = network;
        kernels = new Batch.Kernel[network.batches.length];
        for (int k = 0; k < kernels.length; k++) {
            kernels[k] = network.batches[k].newKernel();
        }
        values = new double[network.placeCount];
        System.arraycopy(parameters, 0, values, network.variableCount, network.firstSum - network.variableCount);
        Gradients gradients = network.gradients;
        slopes = gradients == null ? UNALLOCATED : new double[network.constantSlopes.length];
        gradientEntries = gradients == null ? UNALLOCATED : new double[gradients.columns.length];
        work = gradients == null ? UNALLOCATED : new double[network.placeCount];
        Arrays.fill(work, Zeros.UNUSED);
    }

    /** Returns the value of the first root. */
    public double value(double[] x) {
        moveTo(x);
        return values[network.firstRoot];
    }

    public void values(double[] x, double[] result) {
        moveTo(x);
        System.arraycopy(values, network.firstRoot, result, 0, network.rootCount());
    }

    /** Writes the Jacobian's entries in the order of its pattern. */
    public void jacobian(double[] x, double[] result) {
        Gradients gradients = network.gradients;
        if (gradients == null) {
            System.arraycopy(network.constantSlopes, 0, result, 0, network.constantSlopes.length);
            if (kernels.length > 0) {
                moveTo(x);
                if (!addSlopes(result, Zeros.NONE)) {
                    System.arraycopy(network.constantSlopes, 0, result, 0, network.constantSlopes.length);
                    addSlopes(result, Zeros.MARKED);
                }
            }
            return;
        }
        moveTo(x);
        gradients.evaluate(slopes, gradientEntries, work, findSlopes(Zeros.MARKED));
        for (int k = gradients.starts[network.firstRoot], entry = 0; k < gradientEntries.length; k++) {
            result[entry++] = gradientEntries[k] + 0.0;
        }
    }

    /**
     * Adds the Hessian of the weighted sum of the roots. Under {@link Zeros#NONE} it returns false if it met a number
     * that is not finite, and what it added is then of no use.
     */
    public boolean addHessian(
            double[] x, double[] rootWeights, HessianPlan plan, HessianPlan.Part part, double[] result, Zeros zeros) {
        if (kernels.length == 0) {
            return true;
        }
        moveTo(x);
        if (weights.length == 0) {
            weights = new double[network.placeCount];
        }
        System.arraycopy(rootWeights, 0, weights, network.firstRoot, network.rootCount());
        Substitution substitution = part.substitution;
        if (substitution == null) {
            return addCurvatures(part, plan.positions, part.from, result, zeros);
        }
        if (findSlopes(Zeros.ALL) != Zeros.NONE && zeros == Zeros.NONE) {
            return false;
        }
        weighIntermediateSums(zeros);
        if (workspace == null) {
            workspace = substitution.new Workspace();
        }
        Arrays.fill(workspace.w, 0);
        boolean finite = addCurvatures(part, substitution.curvatures.positions, 0, workspace.w, zeros);
        workspace.addHessian(slopes, work, plan.positions, part.from, result, zeros);
        return finite;
    }

    private void moveTo(double[] x) {
        int count = network.variableCount;
        if (x.length < count) {
            throw new IllegalArgumentException("x has length " + x.length + "; the model has " + count + " variables");
        }
        int i = 0;
        while (i < count && values[i] == x[i]) {
            i++;
        }
        if (i == count && hasValues) {
            return;
        }
        for (; i < count; i++) {
            // Adding zero turns -0.0, which would be read as Zeros.UNUSED, into 0.0.
            values[i] = x[i] + 0.0;
        }
        findValues();
    }

    private void findValues() {
        Arrays.fill(values, network.firstSum, values.length, 0);
        int[] levelSums = network.levelSums;
        for (int level = 0, k = 0; level + 1 < levelSums.length; level++) {
            for (; k < network.levelBatches[level + 1]; k++) {
                kernels[k].addValues(values);
            }
            network.linear.addTo(values, network.firstSum, levelSums[level], levelSums[level + 1]);
        }
        hasValues = true;
        hasFiniteSlopes = false;
    }

    /** Writes the local Jacobian, under the given rule if it is not finite otherwise. Returns the rule that it used. */
    private Zeros findSlopes(Zeros fallback) {
        if (!hasFiniteSlopes) {
            System.arraycopy(network.constantSlopes, 0, slopes, 0, slopes.length);
            hasFiniteSlopes = addSlopes(slopes, Zeros.NONE);
        }
        if (hasFiniteSlopes) {
            return Zeros.NONE;
        }
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = network.constantSlopes[k] == 0 ? Zeros.UNUSED : network.constantSlopes[k];
        }
        addSlopes(slopes, fallback);
        return fallback;
    }

    private boolean addSlopes(double[] result, Zeros zeros) {
        double total = 0;
        for (int k = 0; k < kernels.length; k++) {
            total += kernels[k].addSlopes(values, network.local.positions, network.firstSlopes[k], result, zeros);
        }
        return Double.isFinite(total);
    }

    /** A sum's weight is the derivative of the weighted roots with respect to it. */
    private void weighIntermediateSums(Zeros zeros) {
        int[] starts = network.local.starts;
        int[] columns = network.local.columns;
        Arrays.fill(weights, network.firstSum, network.firstRoot, 0);
        for (int sum = network.placeCount - 1; sum >= network.firstSum; sum--) {
            for (int k = starts[sum + 1] - 1; k >= starts[sum] && columns[k] >= network.firstSum; k--) {
                weights[columns[k]] += zeros.times(weights[sum], slopes[k]);
            }
        }
    }

    private boolean addCurvatures(HessianPlan.Part part, int[] positions, int from, double[] result, Zeros zeros) {
        double total = 0;
        for (int k = 0; k < kernels.length; k++) {
            total +=
                    kernels[k].addCurvatures(values, weights, positions, from + part.firstCurvatures[k], result, zeros);
        }
        return Double.isFinite(total);
    }
}

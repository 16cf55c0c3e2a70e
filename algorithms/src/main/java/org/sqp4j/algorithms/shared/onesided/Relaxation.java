package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Nlp;

/**
 * The parametric reformulation: each equality becomes the inequality g<sub>j</sub> &le; 0 that holds at the start, and
 * the objective becomes F = f - c &Sigma; g<sub>j</sub>. A weight c above every multiplier's size closes the gaps. A
 * problem without equalities passes through unchanged.
 */
final class Relaxation implements Nlp {
    private final Nlp original;
    private final double[] lower;
    private final double[] upper;

    /** For an equality, the sign that turns its residual into its g; zero for other rows. */
    private final double[] signs;

    private final boolean relaxes;
    private final double[] rowValues;
    private final SparseMatrix jacobian;
    private double weight;

    Relaxation(Nlp original, double[] constraintsAtStart) {
        this.original = original;
        lower = original.constraintLower().clone();
        upper = original.constraintUpper().clone();
        signs = new double[lower.length];
        relaxes = original.equalityCount() > 0;
        rowValues = new double[lower.length];
        jacobian = new SparseMatrix(original.jacobianSparsity());
        for (int i = 0; i < signs.length; i++) {
            if (lower[i] == upper[i] && constraintsAtStart[i] > upper[i]) {
                signs[i] = -1;
                upper[i] = Double.POSITIVE_INFINITY;
            } else if (lower[i] == upper[i]) {
                signs[i] = 1;
                lower[i] = Double.NEGATIVE_INFINITY;
            }
        }
    }

    boolean isRelaxed(int row) {
        return signs[row] != 0;
    }

    double weight() {
        return weight;
    }

    void setWeight(double weight) {
        this.weight = weight;
    }

    /** Turns shadow prices of this problem into those of the original. */
    void restoreMultipliers(double[] relaxed, double[] restored) {
        for (int i = 0; i < signs.length; i++) {
            restored[i] = relaxed[i] + weight * signs[i];
        }
    }

    @Override
    public double objective(double[] x) {
        double objective = original.objective(x);
        if (!relaxes) {
            return objective;
        }
        if (!original.constraints(x, rowValues)) {
            return Double.NaN;
        }
        double gaps = 0;
        for (int i = 0; i < signs.length; i++) {
            gaps += isRelaxed(i) ? signs[i] * (rowValues[i] - original.constraintUpper()[i]) : 0;
        }
        return objective - weight * gaps;
    }

    @Override
    public boolean constraints(double[] x, double[] values) {
        return original.constraints(x, values);
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        if (!original.gradient(x, gradient) || (relaxes && !original.jacobian(x, jacobian.values()))) {
            return false;
        }
        jacobian.addTransposed(-weight, signs, gradient);
        return true;
    }

    @Override
    public boolean jacobian(double[] x, double[] values) {
        return original.jacobian(x, values);
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        for (int i = 0; i < signs.length; i++) {
            rowValues[i] = weights[i] - objectiveWeight * weight * signs[i];
        }
        return original.hessian(x, objectiveWeight, rowValues, values);
    }

    @Override
    public int variableCount() {
        return original.variableCount();
    }

    @Override
    public int constraintCount() {
        return signs.length;
    }

    @Override
    public double[] variableLower() {
        return original.variableLower();
    }

    @Override
    public double[] variableUpper() {
        return original.variableUpper();
    }

    @Override
    public double[] constraintLower() {
        return lower;
    }

    @Override
    public double[] constraintUpper() {
        return upper;
    }

    @Override
    public Sparsity jacobianSparsity() {
        return original.jacobianSparsity();
    }

    @Override
    public boolean hasHessian() {
        return original.hasHessian();
    }

    @Override
    public Sparsity hessianSparsity() {
        return original.hessianSparsity();
    }

    @Override
    public boolean isLinear(int row) {
        return original.isLinear(row);
    }
}

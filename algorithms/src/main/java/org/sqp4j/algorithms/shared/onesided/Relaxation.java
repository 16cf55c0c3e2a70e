package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.spi.Nlp;
import org.sqp4j.toolkit.NewObjectiveNlp;

/**
 * The parametric reformulation: each equality becomes the inequality g<sub>j</sub> &le; 0 that holds at the start, and
 * the objective becomes F = f - c &Sigma; g<sub>j</sub>. A weight c above every multiplier's size makes every
 * g<sub>j</sub> vanish at a solution. A problem without equalities passes through unchanged.
 */
final class Relaxation extends NewObjectiveNlp {
    private final double[] lower;
    private final double[] upper;

    /** For an equality, the sign that turns its residual into its g; zero for other rows. */
    private final double[] signs;

    private final boolean relaxes;
    private final double[] rowValues;
    private final SparseMatrix jacobian;
    private double weight;

    Relaxation(Nlp original, double[] constraintsAtStart) {
        super(original);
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
        double objective = original().objective(x);
        if (!relaxes) {
            return objective;
        }
        if (!original().constraints(x, rowValues)) {
            return Double.NaN;
        }
        double residuals = 0;
        for (int i = 0; i < signs.length; i++) {
            residuals += isRelaxed(i) ? signs[i] * (rowValues[i] - original().constraintUpper()[i]) : 0;
        }
        return objective - weight * residuals;
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        if (!original().gradient(x, gradient) || (relaxes && !original().jacobian(x, jacobian.values()))) {
            return false;
        }
        jacobian.addTransposed(-weight, signs, gradient);
        return true;
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        for (int i = 0; i < signs.length; i++) {
            rowValues[i] = weights[i] - objectiveWeight * weight * signs[i];
        }
        return original().hessian(x, objectiveWeight, rowValues, values);
    }

    @Override
    public double[] constraintLower() {
        return lower;
    }

    @Override
    public double[] constraintUpper() {
        return upper;
    }
}

package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/**
 * The iterate of a method for the problem "minimize f(x) subject to g<sub>j</sub>(x) &le; 0": the current point with its
 * values and gradients. Multipliers have the papers' sign, grad f + &Sigma; &lambda;<sub>j</sub> grad g<sub>j</sub> = 0.
 */
public final class OneSidedIterate {
    private final Relaxation problem;
    private final Resources resources;
    private final OneSidedRows rows;
    private final double[] values;
    private final double[] norms;
    private Iterate current;
    private Iterate trial;

    /** Begins at a start with these constraint values, from which any equalities take their signs. */
    OneSidedIterate(Nlp original, double[] x, double[] constraints, Resources resources) {
        this.resources = resources;
        problem = new Relaxation(original, constraints);
        rows = new OneSidedRows(problem);
        values = new double[rows.count()];
        norms = new double[rows.count()];
        current = new Iterate(problem);
        trial = new Iterate(problem);
        System.arraycopy(x, 0, current.x(), 0, x.length);
    }

    public Nlp problem() {
        return problem;
    }

    public Resources resources() {
        return resources;
    }

    public OneSidedRows rows() {
        return rows;
    }

    public int variableCount() {
        return current.x().length;
    }

    public int rowCount() {
        return values.length;
    }

    public double[] x() {
        return current.x();
    }

    public double objective() {
        return current.objective();
    }

    public double[] gradient() {
        return current.gradient();
    }

    /** Returns g<sub>j</sub>. */
    public double value(int j) {
        return values[j];
    }

    /** Returns the length of grad g<sub>j</sub>. */
    public double norm(int j) {
        return norms[j];
    }

    /** Returns how far the row's boundary is, to first order. */
    public double distance(int j) {
        return -values[j] / Math.max(norms[j], 1e-300);
    }

    /** Returns max(0, max g<sub>j</sub>). */
    public double violation() {
        return violationAt(current);
    }

    /** Returns the product of grad f with a direction. */
    public double objectiveSlope(double[] direction) {
        return Vectors.dot(gradient(), direction, direction.length);
    }

    /**
     * Returns &Sigma; max(u<sub>j</sub>, 0) |grad g<sub>j</sub>| for multipliers u: the rise in f, to first order, when
     * every row's boundary moves inward by a unit distance.
     */
    public double weightedNormSum(double[] multipliers) {
        double sum = 0;
        for (int j = 0; j < norms.length; j++) {
            sum += Math.max(multipliers[j], 0) * norms[j];
        }
        return sum;
    }

    /** Returns the product of grad g<sub>j</sub> with a direction. */
    public double slope(int j, double[] direction) {
        int source = rows.source(j);
        return rows.sign(j)
                * (rows.isBound(j) ? direction[source] : current.jacobian().rowDot(source, direction));
    }

    /** Adds a multiple of grad g<sub>j</sub> to a vector. */
    public void addGradient(int j, double factor, double[] target) {
        if (rows.isBound(j)) {
            target[rows.source(j)] += factor * rows.sign(j);
        } else {
            current.jacobian().addRow(rows.source(j), factor * rows.sign(j), target);
        }
    }

    /** Returns true if the row is one side of an equality, whose residual the objective penalizes. */
    public boolean isEquality(int j) {
        return !rows.isBound(j) && problem.isRelaxed(rows.source(j));
    }

    /** Returns the weight c of the equalities' residuals in the objective. */
    public double equalityWeight() {
        return problem.weight();
    }

    /** Sets the multipliers that are reported, and that the next Hessian update uses. */
    public void setMultipliers(double[] multipliers) {
        Arrays.fill(current.multipliers(), 0);
        Arrays.fill(current.boundMultipliers(), 0);
        for (int j = 0; j < values.length; j++) {
            double[] prices = rows.isBound(j) ? current.boundMultipliers() : current.multipliers();
            prices[rows.source(j)] -= rows.sign(j) * multipliers[j];
        }
    }

    /**
     * Writes g(x + step), without evaluating the objective. The functions do not exist outside the bounds, so the part
     * of the step beyond them counts to first order.
     *
     * @return false if the rows are undefined there
     */
    public boolean valuesAfter(double[] step, double[] after) {
        double[] x = current.x();
        trial.moveTo(x, 1, step);
        if (!trial.evaluateConstraints()) {
            return false;
        }
        double[] beyond = trial.x();
        for (int j = 0; j < values.length; j++) {
            after[j] = rows.value(j, trial.x(), trial.constraints());
        }
        for (int i = 0; i < x.length; i++) {
            beyond[i] = (x[i] + step[i]) - beyond[i];
        }
        for (int j = 0; j < values.length; j++) {
            after[j] += slope(j, beyond);
        }
        return true;
    }

    /** Evaluates everything at the current point, which is cached; returns false if something is undefined. */
    boolean refresh() {
        boolean defined = current.evaluate() && current.differentiate();
        measureRows();
        return defined;
    }

    void setEqualityWeight(double weight) {
        problem.setWeight(weight);
        refresh();
    }

    /** Writes the shadow prices of the problem as it was before its equalities were relaxed. */
    void shadowPrices(double[] prices) {
        problem.restoreMultipliers(current.multipliers(), prices);
    }

    Iterate current() {
        return current;
    }

    /** Returns the trial point, which straight after {@link #advance} is the previous iterate. */
    Iterate trial() {
        return trial;
    }

    double violationAt(Iterate point) {
        double worst = 0;
        for (int j = 0; j < rows.generalCount(); j++) {
            worst = Math.max(worst, rows.value(j, point.x(), point.constraints()));
        }
        return worst;
    }

    /** Moves to the evaluated trial point; returns false, and stays, if it cannot be differentiated. */
    boolean advance() {
        if (!trial.differentiate()) {
            return false;
        }
        trial.setMultipliers(current.multipliers(), current.boundMultipliers());
        Iterate previous = current;
        current = trial;
        trial = previous;
        measureRows();
        return true;
    }

    /** Goes back to an earlier iterate, which is evaluated and differentiated. */
    void returnTo(Iterate earlier) {
        current.copyFrom(earlier);
        measureRows();
    }

    /** Straight after {@link #advance}, returns true if no variable has changed in its first nine digits. */
    boolean hasBarelyMoved() {
        double[] x = current.x();
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i] - trial.x()[i]) > 1e-9 * Math.max(1, Math.abs(x[i]))) {
                return false;
            }
        }
        return true;
    }

    private void measureRows() {
        for (int j = 0; j < values.length; j++) {
            values[j] = rows.value(j, current.x(), current.constraints());
            norms[j] = rows.isBound(j) ? 1 : rowNorm(current.jacobian(), rows.source(j));
        }
    }

    private static double rowNorm(SparseMatrix matrix, int row) {
        double sum = 0;
        for (int entry = matrix.pattern().start(row); entry < matrix.pattern().end(row); entry++) {
            sum += matrix.values()[entry] * matrix.values()[entry];
        }
        return Math.sqrt(sum);
    }
}

package org.sqp4j.qp.dual;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.Constraints;
import org.sqp4j.spi.QuadraticProgram;

/**
 * Solves Hx + g = Nu and N'x = b for the working set, with iterative refinement. The solution is the difference of the
 * unconstrained minimizer and a correction, which can both be far larger than it, so one pass is seldom enough.
 */
final class WorkingSetMinimizer {
    private static final int MAX_ROUNDS = 8;
    private static final double ROUNDING = 1e-15;
    private static final double STATIONARY = 1e-14;

    /** A row's terms count as at least this share of what they would be for the largest variable. */
    private static final double FLOOR = 1e-3;

    private final QuadraticProgram program;
    private final Constraints constraints;
    private final HessianFactor factor;
    private final WorkingSetQr set;
    private final int size;
    private final double[] step;
    private final double[] primalResiduals;
    private final double[] multiplierStep;
    private double gradientSize;

    WorkingSetMinimizer(QuadraticProgram program, Constraints constraints, HessianFactor factor, WorkingSetQr set) {
        this.program = program;
        this.constraints = constraints;
        this.factor = factor;
        this.set = set;
        this.size = program.variableCount();
        step = new double[size];
        primalResiduals = new double[size];
        multiplierStep = new double[size];
    }

    /** Finds the point and the members' multipliers afresh, to the accuracy of one pass. */
    void estimate(double[] x) {
        if (set.count() == 0) {
            minimizeFreely(x);
            return;
        }
        Arrays.fill(x, 0);
        Arrays.fill(set.multipliers(), 0, set.count(), 0);
        for (int j = 0; j < size; j++) {
            step[j] = -program.gradient()[j];
        }
        for (int place = 0; place < set.count(); place++) {
            primalResiduals[place] = set.side(place);
        }
        gradientSize = Vectors.maxNorm(step, size);
        correct(x, true);
    }

    /** With no members, x = -H<sup>-1</sup>g. */
    private void minimizeFreely(double[] x) {
        double[] gradient = program.gradient();
        for (int j = 0; j < size; j++) {
            x[j] = -gradient[j];
        }
        factor.solveTransposed(x);
        factor.solve(x);
    }

    /** Improves the point and the multipliers until only rounding errors are left. */
    void refine(double[] x) {
        double previous = Double.POSITIVE_INFINITY;
        boolean dual = true;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            if (dual) {
                // Once this residual is rounding noise, correcting it would only disturb the rows again.
                double residual = measureStationarity(x);
                dual = residual > STATIONARY * gradientSize && residual < 0.5 * previous;
                previous = residual;
            }
            if (measureFeasibility(x) && !dual) {
                return;
            }
            correct(x, dual);
        }
    }

    /** Returns the size of the terms of Hx + g, against which a multiplier can be called small. */
    double gradientSize() {
        return gradientSize;
    }

    private double measureStationarity(double[] x) {
        double[] gradient = program.gradient();
        factor.multiply(x, step);
        gradientSize = Vectors.maxNorm(step, size) + Vectors.maxNorm(gradient, size);
        Vectors.addScaled(1, gradient, step, size);
        set.subtractNormals(set.multipliers(), step);
        for (int j = 0; j < size; j++) {
            step[j] = -step[j];
        }
        return Vectors.maxNorm(step, size);
    }

    /** Finds b - N'x and returns true if it is all rounding error. */
    private boolean measureFeasibility(double[] x) {
        double floor = FLOOR * Vectors.maxNorm(x, size);
        boolean met = true;
        for (int place = 0; place < set.count(); place++) {
            int k = set.member(place);
            primalResiduals[place] = set.side(place) - set.sign(place) * constraints.value(k, x);
            double error = Math.abs(primalResiduals[place]) / ROUNDING;
            met = met
                    && (error <= Math.abs(set.side(place))
                            || error <= constraints.termSize(k, x) + floor * constraints.norm(k));
        }
        return met;
    }

    /** Removes the residuals b - N'x and, if asked, the residual of stationarity that is held in {@code step}. */
    private void correct(double[] x, boolean dual) {
        int count = set.count();
        Arrays.fill(multiplierStep, 0, count, 0);
        if (dual) {
            factor.solveTransposed(step);
            set.orthogonalize(step, Vectors.dot(step, step, size), multiplierStep);
        }
        if (!dual || count == size) {
            Arrays.fill(step, 0);
        }
        set.solveTransposedTriangle(primalResiduals);
        set.addCombination(primalResiduals, step);
        factor.solve(step);
        Vectors.addScaled(1, step, x, size);
        for (int place = 0; place < count; place++) {
            multiplierStep[place] = primalResiduals[place] - multiplierStep[place];
        }
        set.solveTriangle(multiplierStep);
        Vectors.addScaled(1, multiplierStep, set.multipliers(), count);
    }
}

package org.sqp4j.internal;

/**
 * Measures how steep the objective is around a point. At a minimum the gradient itself vanishes, so it cannot tell an
 * objective that has been minimized from one that is tiny everywhere; the gradient a little way off can.
 */
final class ObjectiveProbe {
    /** How far the probe goes, relative to each variable's size. */
    private static final double REACH = 0.1;

    private static final int TRIES = 8;

    private final Statement statement;
    private final Evaluator evaluator;
    private final double[] centre;
    private final double[] point;
    private final double[] gradient;
    private final double[] rows;
    private double slope = Double.NaN;

    ObjectiveProbe(Statement statement, Evaluator evaluator) {
        this.statement = statement;
        this.evaluator = evaluator;
        centre = new double[statement.variableCount];
        point = new double[statement.variableCount];
        gradient = new double[statement.variableCount];
        rows = new double[statement.rowCount];
    }

    /**
     * Returns the objective's largest change per unit of a variable, each in units of its size; NaN if no point nearby
     * can be evaluated.
     */
    double slope() {
        return slope;
    }

    /** Returns the same for one variable, given exact derivatives. */
    double slope(int variable) {
        return Double.isNaN(slope) ? slope : gradient[variable];
    }

    /** Takes the measurements, unless the last ones were taken within the probe's reach of this point. */
    void lookNear(Sample sample, double[] sizes, boolean feasibleOnly) {
        if (Double.isNaN(slope) || hasLeft(sample.x, sizes)) {
            System.arraycopy(sample.x, 0, centre, 0, centre.length);
            slope = Double.NaN;
            double reach = REACH;
            for (int attempt = 0; attempt < TRIES && Double.isNaN(slope); attempt++) {
                displace(sizes, reach);
                if (!feasibleOnly || isFeasible()) {
                    slope = measure(sample, sizes, Math.abs(reach));
                }
                reach *= attempt % 2 == 0 ? -1 : -0.1;
            }
        }
    }

    private boolean hasLeft(double[] x, double[] sizes) {
        for (int j = 0; j < x.length; j++) {
            if (Math.abs(x[j] - centre[j]) > REACH * sizes[j]) {
                return true;
            }
        }
        return false;
    }

    /** The irregular direction is unlikely to be one along which a structured objective is flat. */
    private void displace(double[] sizes, double reach) {
        for (int j = 0; j < point.length; j++) {
            double phase = (j + 1) * 0.6180339887498949;
            phase -= (int) phase;
            double move = reach * sizes[j] * (phase < 0.5 ? phase - 1 : phase);
            move *= statement.isOnBound(j, centre[j], sizes[j]) ? 1e-2 : 1;
            boolean fits = centre[j] + move >= statement.lower[j] && centre[j] + move <= statement.upper[j];
            // Stopping halfway to a bound keeps clear of the singularities that bounds often guard.
            double low = 0.5 * (statement.lower[j] - centre[j]);
            double high = 0.5 * (statement.upper[j] - centre[j]);
            point[j] = centre[j] + Math.min(high, Math.max(low, fits ? move : -move));
        }
    }

    private boolean isFeasible() {
        return evaluator.probeConstraints(point, rows) && statement.inequalitiesHold(rows);
    }

    private double measure(Sample sample, double[] sizes, double reach) {
        if (evaluator.usesDifferences()) {
            return Math.abs(evaluator.probeObjective(point) - sample.objective) / (reach * reach);
        }
        if (!evaluator.probeGradient(point, gradient)) {
            return Double.NaN;
        }
        double largest = 0;
        for (int j = 0; j < point.length; j++) {
            gradient[j] = Math.abs(gradient[j] - sample.gradient[j]) * sizes[j] / reach;
            if (gradient[j] > largest && !statement.isOnBound(j, centre[j], sizes[j])) {
                largest = gradient[j];
            }
        }
        return largest;
    }
}

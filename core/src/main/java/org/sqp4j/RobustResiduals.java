package org.sqp4j;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;

/** The signed roots of the residuals' losses. Their squares sum to the robust objective, which so stays a sum of squares. */
final class RobustResiduals implements Residuals {
    final Residuals plain;
    final Loss loss;
    private final boolean remembers;
    private final double[] point;
    private final double[] argument;
    private final double[] raw;
    private boolean known;

    RobustResiduals(Residuals plain, Loss loss, int variableCount, boolean remembers) {
        this.plain = plain;
        this.loss = loss;
        this.remembers = remembers;
        point = new double[variableCount];
        argument = new double[variableCount];
        raw = new double[plain.count()];
    }

    @Override
    public int count() {
        return raw.length;
    }

    @Override
    public boolean isWholeObjective() {
        return true;
    }

    @Override
    public void values(double[] x, double[] values) {
        evaluate(x);
        for (int i = 0; i < raw.length; i++) {
            values[i] = loss.root(raw[i]);
        }
    }

    @Override
    public Sparsity jacobianSparsity() {
        return plain.jacobianSparsity();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        if (!known || !Arrays.equals(x, point)) {
            evaluate(x);
        }
        plain.jacobian(x, values);
        Sparsity pattern = jacobianSparsity();
        for (int i = 0; i < raw.length; i++) {
            double root = loss.root(raw[i]);
            double slope = root == 0 ? 1 : loss.influence(raw[i]) / root;
            for (int entry = pattern.start(i), end = pattern.end(i); entry < end; entry++) {
                values[entry] *= slope;
            }
        }
    }

    @Override
    public double noise() {
        return plain.noise();
    }

    private void evaluate(double[] x) {
        known = false;
        System.arraycopy(x, 0, point, 0, point.length);
        System.arraycopy(x, 0, argument, 0, point.length);
        Arrays.fill(raw, 0);
        plain.values(argument, raw);
        known = remembers;
    }
}

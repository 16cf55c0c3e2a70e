package org.sqp4j.internal.verdict;

import java.util.Arrays;
import org.sqp4j.internal.algebra.ScaledKkt;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * Fits the row multipliers to a point, so that its verdict does not depend on whose came with it. They minimize the sum
 * of the squares of each residual times the room that it has downhill, and of each multiplier times its row's slack
 * (Dikin, 1967). That is convex and piecewise quadratic, and Newton's method finds the signs.
 */
final class Multipliers {
    /** Each step costs a factorization, and a point near a solution needs one or two. */
    private static final int MAX_STEPS = 100;

    /** A multiplier of the wrong sign has no side, and is weighed as if that were this many times the row's size away. */
    private static final double OUT_OF_REACH = 1e3;

    private final Statement statement;
    private final Scales scales;
    private final Balance balance;
    private final ScaledKkt system;

    Multipliers(Statement statement, Scales scales, Balance balance, ScaledKkt system) {
        this.statement = statement;
        this.scales = scales;
        this.balance = balance;
        this.system = system;
    }

    /** Improves these multipliers in place. */
    void fit(Sample sample, double[] y) {
        if (cancel(sample, y)) {
            Arrays.fill(y, 0);
        }
        minimizeMisfit(sample, y);
        balance.measure(sample, 1, y);
        for (int i = 0; i < y.length; i++) {
            y[i] = y[i] != 0 && balance.slack(i) > scales.rowNoise(i) && isLostInErrors(i) ? 0 : y[i];
        }
    }

    /** Those of dependent rows may be so large that half their digits cancel. No step could make them small again. */
    private boolean cancel(Sample sample, double[] y) {
        balance.measure(sample, 1, y);
        double resolved = Vectors.maxNorm(sample.gradient, sample.gradient.length) / Math.sqrt(Math.ulp(1.0));
        for (int j = 0; j < statement.variableCount; j++) {
            if (balance.room(j) > 0 && balance.terms[j] > resolved) {
                return true;
            }
        }
        return false;
    }

    /** A slack row whose force is within the errors of the derivatives has been fitted to those errors. */
    private boolean isLostInErrors(int i) {
        Sparsity pattern = statement.jacobianPattern;
        for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
            int j = pattern.column(entry);
            double force =
                    Math.abs(balance.multipliers[i] * balance.sample.jacobian.values()[entry]);
            if (balance.room(j) > 0 && force > balance.errors[j] + balance.rounding(j)) {
                return false;
            }
        }
        return true;
    }

    private void minimizeMisfit(Sample sample, double[] y) {
        int n = statement.variableCount;
        double[] rooms = new double[n];
        double[] primal = new double[n];
        double[] dual = new double[y.length];
        double[] step = new double[n + y.length];
        double[] trial = new double[y.length];

        double misfit = misfit(sample, y);
        for (int count = 0; count < MAX_STEPS && misfit > 0 && y.length > 0; count++) {
            for (int j = 0; j < n; j++) {
                rooms[j] = room(j);
                primal[j] = 1 / (room(j) * room(j));
                step[j] = room(j) > 0 ? balance.residual[j] : 0;
            }
            for (int i = 0; i < y.length; i++) {
                dual[i] = slack(i) * slack(i);
                step[n + i] = dual[i] * y[i];
                // A proximal term, lost beside any row that is independent of the others.
                dual[i] += Math.ulp(1.0) * Math.pow(statement.rowSlope(sample, i, rooms), 2);
            }
            if (system.factor(null, primal, sample.jacobian, dual, scales.lengths, 1) == Inertia.FAILED) {
                return;
            }
            system.solve(step);
            double next = Double.POSITIVE_INFINITY;
            for (double share = 1; !(next < misfit) && share > Math.ulp(1.0); share /= 2) {
                for (int i = 0; i < y.length; i++) {
                    trial[i] = y[i] + share * step[n + i];
                }
                next = misfit(sample, trial);
            }
            if (!(next < misfit)) {
                return;
            }
            System.arraycopy(trial, 0, y, 0, y.length);
            misfit = next;
        }
    }

    private double misfit(Sample sample, double[] y) {
        balance.measure(sample, 1, y);
        double sum = 0;
        for (int j = 0; j < statement.variableCount; j++) {
            sum += room(j) > 0 ? Math.pow(room(j) * balance.residual[j], 2) : 0;
        }
        for (int i = 0; i < y.length; i++) {
            sum += Math.pow(slack(i) * y[i], 2);
        }
        return sum;
    }

    private double room(int j) {
        return Math.min(balance.room(j), scales.lengths[j]);
    }

    /** A multiplier of zero may take either sign. Noise counts as slack, which keeps those of dependent rows small. */
    private double slack(int i) {
        double value = balance.sample.constraints[i];
        double slack = balance.multipliers[i] == 0 ? statement.distanceToSide(i, value) : balance.slack(i);
        return Double.isFinite(slack)
                ? Math.max(0, slack) + scales.rowNoise(i)
                : (scales.rowSlope(i) + Math.abs(value)) * OUT_OF_REACH;
    }
}

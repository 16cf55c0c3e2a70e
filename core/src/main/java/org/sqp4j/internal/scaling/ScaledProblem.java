package org.sqp4j.internal.scaling;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.FreeVariables;
import org.sqp4j.internal.problem.LinearRows;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/** The user's problem as an algorithm sees it: a minimization, scaled, without fixed variables, and guarded. */
public final class ScaledProblem implements Nlp {
    /** A point this little outside a bound, relatively, is taken to be on it. */
    private static final double ROUNDING = 1e-12;

    private final Statement statement;
    private final FreeVariables free;
    private final Evaluator evaluator;
    private final Scaling scaling;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final double[] userPoint;
    private final double[] userWeights;
    private final double[] latestPoint;
    private double @Nullable [] userHessian;
    private @Nullable Sample latest;
    private int latestStamp;

    public ScaledProblem(Statement statement, FreeVariables free, Evaluator evaluator, Scaling scaling) {
        this.statement = statement;
        this.free = free;
        this.evaluator = evaluator;
        this.scaling = scaling;
        lower = new double[free.indices.length];
        upper = new double[free.indices.length];
        rowLower = new double[statement.rowCount];
        rowUpper = new double[statement.rowCount];
        userPoint = statement.lower.clone();
        latestPoint = new double[lower.length];
        userWeights = new double[statement.rowCount];
        scaleSides();
    }

    /** Follows a change of the scaling. */
    public void scaleSides() {
        latest = null;
        for (int k = 0; k < lower.length; k++) {
            int j = free.indices[k];
            lower[k] = statement.lower[j] / scaling.variables[j];
            upper[k] = statement.upper[j] / scaling.variables[j];
        }
        for (int i = 0; i < rowLower.length; i++) {
            rowLower[i] = statement.rowLower[i] * scaling.rows[i];
            rowUpper[i] = statement.rowUpper[i] * scaling.rows[i];
        }
    }

    /** Returns the cache entry for an algorithm's point, or null if it is outside the bounds. */
    @Nullable
    public Sample sampleAt(double[] x) {
        // An iteration asks for values, derivatives and the check at one point, which is translated only once.
        if (latest != null && latest.stamp == latestStamp && isLatestPoint(x)) {
            return latest;
        }
        latest = toUser(x) ? evaluator.at(userPoint) : null;
        latestStamp = latest == null ? 0 : latest.stamp;
        return latest;
    }

    private boolean isLatestPoint(double[] x) {
        for (int k = 0; k < latestPoint.length; k++) {
            if (x[k] != latestPoint[k]) {
                return false;
            }
        }
        return true;
    }

    private boolean toUser(double[] x) {
        for (int k = 0; k < lower.length; k++) {
            double value = x[k];
            latestPoint[k] = value;
            if (!(value >= lower[k] && value <= upper[k] && Double.isFinite(value))) {
                value = value < lower[k] ? lower[k] : upper[k];
                if (!Double.isFinite(x[k]) || Math.abs(value - x[k]) > ROUNDING * Math.max(1, Math.abs(value))) {
                    return false;
                }
            }
            userPoint[free.indices[k]] = value * scaling.variables[free.indices[k]];
        }
        return true;
    }

    public void unscaleMultipliers(double[] scaled, double[] unscaled) {
        double inverse = 1 / scaling.objective;
        for (int i = 0; i < unscaled.length; i++) {
            unscaled[i] = scaled[i] * scaling.rows[i] * inverse;
        }
    }

    /** An unknown multiplier, such as an earlier result may hold, starts at zero. */
    public Iterate iterateAt(StartingPoint start) {
        Iterate iterate = new Iterate(this);
        double[] multipliers = start.multipliers();
        double[] boundMultipliers = start.boundMultipliers();
        double factor = statement.sign * scaling.objective;
        for (int k = 0; k < lower.length; k++) {
            int j = free.indices[k];
            iterate.x()[k] = start.x()[j] / scaling.variables[j];
            if (boundMultipliers != null && Double.isFinite(boundMultipliers[j])) {
                iterate.boundMultipliers()[k] = boundMultipliers[j] * factor * scaling.variables[j];
            }
        }
        for (int i = 0; multipliers != null && i < multipliers.length; i++) {
            if (Double.isFinite(multipliers[i])) {
                iterate.multipliers()[i] = multipliers[i] * factor / scaling.rows[i];
            }
        }
        return iterate;
    }

    @Override
    public double objective(double[] x) {
        Sample sample = sampleAt(x);
        return sample != null && evaluator.objective(sample) ? scaling.objective * sample.objective : Double.NaN;
    }

    @Override
    public boolean constraints(double[] x, double[] values) {
        Sample sample = sampleAt(x);
        if (sample == null || !evaluator.constraints(sample)) {
            return false;
        }
        for (int i = 0; i < rowLower.length; i++) {
            values[i] = scaling.rows[i] * sample.constraints[i];
        }
        return true;
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        Sample sample = sampleAt(x);
        if (sample == null || !evaluator.gradient(sample)) {
            return false;
        }
        for (int k = 0; k < lower.length; k++) {
            int j = free.indices[k];
            gradient[k] = scaling.objective * scaling.variables[j] * sample.gradient[j];
        }
        return true;
    }

    @Override
    public boolean jacobian(double[] x, double[] values) {
        Sample sample = sampleAt(x);
        if (sample == null || !evaluator.jacobian(sample)) {
            return false;
        }
        Sparsity pattern = free.jacobian.pattern;
        double[] unscaled = sample.jacobian.values();
        for (int i = 0; i < rowLower.length; i++) {
            double factor = scaling.rows[i];
            for (int entry = pattern.start(i), end = pattern.end(i); entry < end; entry++) {
                int source = free.jacobian.source(entry);
                values[entry] = factor * scaling.variables[statement.jacobianPattern.column(source)] * unscaled[source];
            }
        }
        return true;
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        Sparsity userPattern = statement.hessianPattern();
        if (userHessian == null) {
            userHessian = new double[userPattern.entryCount()];
        }
        double[] unscaled = userHessian;
        for (int i = 0; i < userWeights.length; i++) {
            userWeights[i] = weights[i] * scaling.rows[i];
        }
        Sample sample = sampleAt(x);
        if (sample == null
                || !evaluator.hessian(sample.x, objectiveWeight * scaling.objective, userWeights, unscaled)) {
            return false;
        }
        FreeVariables.Restriction kept = free.hessian();
        boolean defined = true;
        for (int k = 0; k < lower.length; k++) {
            double factor = scaling.variables[free.indices[k]];
            for (int entry = kept.pattern.start(k), end = kept.pattern.end(k); entry < end; entry++) {
                int source = kept.source(entry);
                values[entry] = factor * scaling.variables[userPattern.column(source)] * unscaled[source];
                defined &= Double.isFinite(values[entry]);
            }
        }
        if (!defined) {
            evaluator.callbacks.hessianIsUndefined();
        }
        return defined;
    }

    @Override
    public boolean residuals(double[] x, double[] values) {
        Sample sample = sampleAt(x);
        if (sample == null || !evaluator.residuals(sample)) {
            return false;
        }
        double factor = Math.sqrt(scaling.objective);
        double[] unscaled = sample.residuals().values;
        for (int i = 0; i < unscaled.length; i++) {
            values[i] = factor * unscaled[i];
        }
        return true;
    }

    @Override
    public boolean residualJacobian(double[] x, double[] values) {
        Sample sample = sampleAt(x);
        if (sample == null || !evaluator.residualJacobian(sample)) {
            return false;
        }
        FreeVariables.Restriction kept = free.residuals();
        double factor = Math.sqrt(scaling.objective);
        double[] unscaled = sample.residuals().jacobian().values();
        for (int entry = 0, count = kept.pattern.entryCount(); entry < count; entry++) {
            int j = free.indices[kept.pattern.column(entry)];
            values[entry] = factor * scaling.variables[j] * unscaled[kept.source(entry)];
        }
        return true;
    }

    @Override
    public boolean secondDifferences(double[] x, double[] multipliers, double[] diagonal) {
        Sample sample = evaluator.iterate();
        if (!evaluator.curvature.isDifferencedAt(sample)) {
            return false;
        }
        unscaleMultipliers(multipliers, userWeights);
        double[] unscaled = evaluator.curvature.secondDifferences(sample, userWeights, evaluator.noise());
        boolean here = true;
        for (int k = 0; k < lower.length; k++) {
            int j = free.indices[k];
            here &= x[k] * scaling.variables[j] == sample.x[j];
            diagonal[k] = scaling.objective * scaling.variables[j] * scaling.variables[j] * unscaled[j];
        }
        return here;
    }

    @Override
    public void keepLinearRows(double[] x, double[] direction) {
        Sample sample = hasHessian() ? null : sampleAt(x);
        if (sample == null || !evaluator.constraints(sample) || !evaluator.jacobian(sample)) {
            return;
        }
        double[] probe = sample.x.clone();
        for (int k = 0; k < lower.length; k++) {
            int j = free.indices[k];
            probe[j] = statement.clip(j, probe[j] + direction[k] * scaling.variables[j]);
        }
        boolean kept = LinearRows.keep(statement, sample, probe);
        for (int k = 0; k < lower.length; k++) {
            int j = free.indices[k];
            direction[k] = kept ? (probe[j] - sample.x[j]) / scaling.variables[j] : 0;
        }
    }

    @Override
    public int residualCount() {
        return statement.squares().count;
    }

    @Override
    public boolean isSumOfSquares() {
        return statement.squares().whole;
    }

    @Override
    public Sparsity residualSparsity() {
        return free.residuals().pattern;
    }

    @Override
    public double objectiveNoise() {
        return scaling.objective * evaluator.noise().objective();
    }

    @Override
    public double constraintNoise(int row) {
        return scaling.rows[row] * evaluator.noise().levels[row];
    }

    @Override
    public int variableCount() {
        return lower.length;
    }

    @Override
    public int constraintCount() {
        return rowLower.length;
    }

    @Override
    public double[] variableLower() {
        return lower;
    }

    @Override
    public double[] variableUpper() {
        return upper;
    }

    @Override
    public double[] constraintLower() {
        return rowLower;
    }

    @Override
    public double[] constraintUpper() {
        return rowUpper;
    }

    @Override
    public Sparsity jacobianSparsity() {
        return free.jacobian.pattern;
    }

    @Override
    public boolean hasHessian() {
        return statement.derivatives == Derivatives.SECOND;
    }

    @Override
    public Sparsity hessianSparsity() {
        return free.hessian().pattern;
    }

    @Override
    public boolean isLinear(int row) {
        return statement.problem.isLinear(row);
    }

    @Override
    public boolean hasQuadraticObjective() {
        return statement.problem.hasQuadraticObjective();
    }
}

package org.sqp4j.internal.running;

import java.util.Arrays;
import java.util.Locale;
import org.sqp4j.Status;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Noise;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * Compares the problem's own derivatives with its values, where a method has failed. A derivative is wrong if secants
 * of very different lengths agree with each other and not with it, which neither noise nor curvature brings about.
 */
final class WrongDerivative {
    /** The secants' lengths, as shares of the variables' magnitudes. Those of both signs rule out a kink. */
    private static final double[] LENGTHS = {1e-4, -1e-4, 1e-7, -1e-7};
    /** A slope is wrong if it is off by this share of its terms, and this share of that is more than the secants differ. */
    private static final double CLEAR = 0.03;

    private final Statement statement;
    private final Evaluator evaluator;
    private final Sample sample;
    private final double[] direction;

    private WrongDerivative(Solve solve, Sample sample) {
        statement = solve.statement;
        evaluator = solve.evaluator;
        this.sample = sample;
        direction = new double[sample.x.length];
    }

    /** No other method could do better with the same derivatives. */
    static void endSolveIfFound(Solve solve) {
        Statement statement = solve.statement;
        Sample sample = solve.evaluator.at(solve.monitor.latest().x);
        if (statement.forcesDifferences
                || solve.evaluator.callbacks.keepsFeasible()
                || !solve.evaluator.everything(sample)) {
            return;
        }
        String function = new WrongDerivative(solve, sample).find();
        if (!function.isEmpty()) {
            throw new Stop(Status.NUMERICAL_FAILURE, function);
        }
    }

    private String find() {
        int count = statement.rowCount + 1;
        double[] least = Statement.filled(count, Double.POSITIVE_INFINITY);
        double[] most = Statement.filled(count, Double.NEGATIVE_INFINITY);
        for (int j = 0; j < direction.length; j++) {
            double x = sample.x[j];
            direction[j] = Irregular.move(statement, j, x, x == 0 ? statement.unit(j) : Math.abs(x));
        }
        if (!hasOwnDerivative()) {
            return "";
        }
        double[] values = new double[count];
        double[] rows = new double[statement.rowCount];
        double[] x = new double[direction.length];
        for (double length : LENGTHS) {
            if (statement.roomAlong(sample, direction, length) < 1 && length < 0) {
                continue;
            }
            Arrays.setAll(x, j -> sample.x[j] + length * direction[j]);
            values[statement.rowCount] = evaluator.probe(x, rows) - sample.objective;
            for (int k = 0; k < count; k++) {
                double secant = (k < rows.length ? rows[k] - sample.constraints[k] : values[k]) / length;
                least[k] = Math.min(least[k], secant);
                most[k] = Math.max(most[k], secant);
            }
        }
        for (int k = 0; k < count; k++) {
            String finding = compare(k, least[k], most[k]);
            if (!finding.isEmpty()) {
                return finding;
            }
        }
        return "";
    }

    private boolean hasOwnDerivative() {
        for (int i = 0; i < statement.rowCount; i++) {
            if (!statement.isDifferenced(i) && !statement.problem.isLinear(i)) {
                return true;
            }
        }
        return !statement.differencesObjective;
    }

    private String compare(int k, double least, double most) {
        boolean isRow = k < statement.rowCount;
        Sparsity pattern = statement.jacobianPattern;
        double slope = 0;
        double terms = 0;
        for (int entry = isRow ? pattern.start(k) : 0; entry < (isRow ? pattern.end(k) : direction.length); entry++) {
            double move = direction[isRow ? pattern.column(entry) : entry];
            double term = move == 0 ? 0 : move * (isRow ? sample.jacobian.values()[entry] : sample.gradient[entry]);
            slope += term;
            terms += Math.abs(term);
        }
        double error = Math.abs(least - slope);
        double noise = Noise.DEVIATIONS
                * (isRow ? evaluator.noise().levels[k] : evaluator.noise().objective());
        boolean own = isRow ? !statement.isDifferenced(k) : !statement.differencesObjective;
        if (!own || least == 0 || !(error > CLEAR * terms && CLEAR * error > most - least + noise / LENGTHS[2])) {
            return "";
        }
        double sign = isRow ? 1 : statement.sign;
        return String.format(
                Locale.ROOT,
                "the derivative of %s is wrong: along a line from the last point it gives a slope of %.3g, and the"
                        + " values give %.3g. DerivativeCheck names the entries",
                isRow ? "constraint " + statement.problem.constraintName(k) : "the objective",
                sign * slope,
                sign * least);
    }
}

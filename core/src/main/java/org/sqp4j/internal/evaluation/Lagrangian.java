package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Curvatures;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/**
 * The second derivatives of w f - y'c at a point, along any direction: from the Hessian, from differences of gradients,
 * or from values alone. A difference takes the step at which the curvature stands a fixed factor above the noise.
 */
public final class Lagrangian {
    /** The first and second derivative along a direction. */
    public record Section(double slope, double curvature) {}

    /** A line whose curvature is lost in noise is tried again, at most this many times as long, and this often. */
    private static final double MAX_STRETCH = 100;

    private static final int MAX_TRIES = 5;

    /** Over this many steps, a kink's apparent curvature falls by as much, and a smooth function's stays. */
    private static final double KINK_REACH = 30;

    /** The magnitude of the second derivative in each variable alone. Without a Hessian it includes some coupling. */
    public final double[] diagonal;

    private final Statement statement;
    private final Evaluator evaluator;
    private final @Nullable SymmetricMatrix matrix;
    private final double[] product;
    private final double[] rows;
    private boolean hasMatrix;
    private Sample sample;
    private double weight;
    private double[] multipliers = {};
    private double[] lengths = {};
    private double noise;
    /** The value of p'Hp at which a difference along p is most accurate. */
    private double signal;

    /** The direction last measured, the step along it, the gradient at the point, and whether the product is known. */
    private double[] lastDirection = {};

    private double step;
    private double[] lastGradient = {};
    private boolean hasProduct;

    Lagrangian(Statement statement, Evaluator evaluator, boolean usesHessian) {
        this.statement = statement;
        this.evaluator = evaluator;
        sample = evaluator.iterate();
        matrix = usesHessian ? new SymmetricMatrix(statement.hessianPattern()) : null;
        diagonal = new double[statement.variableCount];
        product = new double[diagonal.length];
        rows = new double[statement.rowCount];
    }

    public Sparsity pattern() {
        return matrix != null ? matrix.pattern() : Sparsity.diagonal(diagonal.length);
    }

    /** Returns the Hessian's entries, or null if there is none at the point. */
    public double @Nullable [] hessian() {
        return matrix != null && hasMatrix ? matrix.values() : null;
    }

    /** Moves to a differentiated point, at which the Lagrangian's value is uncertain by {@code valueNoise}. */
    public void moveTo(Sample at, double objectiveWeight, double[] y, double[] variableLengths, double valueNoise) {
        sample = at;
        weight = objectiveWeight;
        multipliers = y;
        lengths = variableLengths;
        noise = valueNoise;
        hasMatrix = matrix != null && evaluateHessian(matrix);
        if (!hasMatrix) {
            double[] sizes = lengths.clone();
            // A step of the usual length may swamp a tiny variable, whose curvature then asks for a shorter one.
            for (int count = 0; count < MAX_TRIES && estimateDiagonal(sizes); count++) {
                evaluator.checkpoint();
            }
        }
    }

    private boolean evaluateHessian(SymmetricMatrix hessian) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = -multipliers[i];
        }
        double[] values = hessian.values();
        boolean defined = evaluator.hessian(sample.x, weight, rows, values);
        Sparsity pattern = hessian.pattern();
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = 0;
            for (int entry = pattern.start(j), end = pattern.end(j); entry < end; entry++) {
                int k = pattern.column(entry);
                values[entry] = statement.isFixed(j) || statement.isFixed(k) ? 0 : values[entry];
                diagonal[j] = k == j ? Math.abs(values[entry]) : 0;
            }
        }
        return defined && Vectors.isFinite(values, values.length);
    }

    /** Returns true if it has shortened some size by so much that the estimate should be repeated. */
    private boolean estimateDiagonal(double[] sizes) {
        Curvatures curvatures = evaluator.curvature.curvatures(sample, sizes, weight != 0);
        Arrays.fill(diagonal, 0);
        if (curvatures != null) {
            curvatures.combine(weight, multipliers, diagonal);
        }
        double rounding = 0;
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = statement.isFixed(j) || !Double.isFinite(diagonal[j]) ? 0 : Math.abs(diagonal[j]);
            double size = Math.abs(sample.x[j]);
            rounding += diagonal[j]
                    * Math.ulp(size)
                    * (evaluator.usesDifferences() ? Math.ulp(size) : Math.min(size, Math.sqrt(size)));
        }
        signal = StepChoice.SIGNAL * (noise / Noise.DEVIATIONS + rounding);
        boolean shortened = false;
        for (int j = 0; j < diagonal.length && curvatures != sample.curvatures() && signal > 0; j++) {
            double fitting = Math.sqrt(signal / diagonal[j]) / Curvature.NEAR;
            if (MAX_STRETCH * fitting < sizes[j]) {
                sizes[j] = fitting;
                shortened = true;
            }
        }
        return shortened;
    }

    /**
     * Measures along a direction p.
     *
     * @param gradient the Lagrangian's gradient at the point
     */
    public Section along(double[] direction, double[] gradient) {
        lastDirection = direction;
        lastGradient = gradient;
        hasProduct = true;
        int n = diagonal.length;
        double slope = 0;
        double model = 0;
        double reach = 0;
        for (int j = 0; j < n; j++) {
            slope += direction[j] == 0 ? 0 : gradient[j] * direction[j];
            model += diagonal[j] * direction[j] * direction[j];
            reach = Math.max(reach, Math.abs(direction[j]) / lengths[j]);
        }
        Section section = null;
        if (matrix != null && hasMatrix) {
            matrix.multiply(direction, product);
        } else {
            double longest = 1 / MAX_STRETCH / reach;
            step = signal > 0 && model > 0 ? Math.min(longest, Math.sqrt(signal / model)) : Curvature.NEAR / reach;
            section = evaluator.usesDifferences() ? byValues(direction) : null;
            hasProduct = false;
        }
        if (section == null) {
            requireProduct();
        }
        return section != null ? section : new Section(slope, Vectors.dot(direction, product, n));
    }

    /** Adds H p to a vector, for the direction last measured. */
    public void addProduct(double[] force) {
        requireProduct();
        Vectors.addScaled(1, product, force, product.length);
    }

    private void requireProduct() {
        if (!hasProduct && !byGradients(lastDirection, lastGradient)) {
            Arrays.setAll(product, j -> diagonal[j] * lastDirection[j]);
        }
        hasProduct = true;
    }

    /**
     * Returns true if the slope along a direction may be no more than the derivatives' own errors. A problem's own
     * derivatives may be good where its values are not, and show it by vanishing at the end of Newton's step.
     */
    public boolean isSlopeInDoubt(double[] direction, double[] gradient) {
        int n = product.length;
        if (Vectors.maxNorm(direction, n) == 0) {
            return true;
        }
        Section near = along(direction, gradient);
        if (evaluator.usesDifferences()) {
            return !hasKink(direction, near);
        }
        return !(near.curvature > 0)
                || !gradientAt(moved(sample.x, -near.slope / near.curvature, direction), product)
                || !(Noise.DEVIATIONS * Math.abs(Vectors.dot(product, direction, n)) < Math.abs(near.slope));
    }

    /**
     * The curvature of a kink fades with the distance. Differences across one take it for a steep bowl, in which any
     * slope would seem to be lost in noise.
     */
    private boolean hasKink(double[] direction, Section near) {
        double far = KINK_REACH * step;
        if (statement.roomAlong(sample, direction, far) < 1) {
            return false;
        }
        double remainder = changeAt(direction, far) - near.slope * far;
        return remainder * Math.sqrt(KINK_REACH) < near.curvature * far * far / 2;
    }

    /** Takes three values on a line, and leaves its length in {@link #step}; returns null if no line fits. */
    private @Nullable Section byValues(double[] direction) {
        Section section = null;
        double length = step;
        for (int count = 0; count < MAX_TRIES; count++) {
            double ahead = statement.roomAlong(sample, direction, 1);
            double behind = statement.roomAlong(sample, direction, -1);
            double h = Math.min(length, Math.max(Math.min(ahead, behind), Math.max(ahead, behind) / 2));
            double first = ahead >= behind ? h : -h;
            double second = Math.min(ahead, behind) >= h ? -first : 2 * first;
            double one = h < step / Noise.DEVIATIONS ? Double.NaN : changeAt(direction, first) / first;
            double other = Double.isNaN(one) ? Double.NaN : changeAt(direction, second) / second;
            if (Double.isNaN(other)) {
                break;
            }
            double curvature = 2 * (other - one) / (second - first);
            double seen = Math.abs(curvature) * h * h;
            step = h;
            // A curvature that noise hides may be anything up to that, and a slope that it hides is no slope.
            double slope = one - curvature * first / 2;
            boolean hidden = seen < Noise.DEVIATIONS * noise;
            section = new Section(
                    hidden && Math.abs(slope) * h < noise ? 0 : slope,
                    hidden ? Math.max(curvature, noise / h / h) : curvature);
            if (seen * Noise.DEVIATIONS * 2 > signal || h < length) {
                break;
            }
            length = h * (hidden ? MAX_STRETCH / Noise.DEVIATIONS : Math.sqrt(signal / seen));
        }
        return section;
    }

    private double changeAt(double[] direction, double length) {
        double[] x = moved(sample.x, length, direction);
        double objective = evaluator.probe(x, rows);
        double change = weight == 0 ? 0 * objective : objective - sample.objective;
        for (int i = 0; i < rows.length; i++) {
            change -= multipliers[i] * (rows[i] - sample.constraints[i]);
        }
        return Double.isFinite(change) ? change : Double.NaN;
    }

    private double[] moved(double[] from, double length, double[] direction) {
        double[] x = new double[from.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = statement.clip(j, from[j] + length * direction[j]);
        }
        return x;
    }

    /** Writes the product.  Returns false where bounds block both ways. */
    private boolean byGradients(double[] direction, double[] gradient) {
        int n = product.length;
        for (double length : new double[] {step, -step}) {
            if (statement.roomAlong(sample, direction, length) >= 1
                    && gradientAt(moved(sample.x, length, direction), product)) {
                for (int j = 0; j < n; j++) {
                    product[j] = statement.isFixed(j) ? 0 : (product[j] - gradient[j]) / length;
                }
                return true;
            }
        }
        return false;
    }

    private boolean gradientAt(double[] x, double[] result) {
        Sample beside = evaluator.differentiateBeside(sample, x, weight != 0);
        for (int j = 0; beside != null && j < x.length; j++) {
            result[j] = weight == 0 ? 0 : beside.gradient[j];
        }
        if (beside != null) {
            beside.jacobian.addTransposed(-1, multipliers, result);
        }
        return beside != null;
    }
}

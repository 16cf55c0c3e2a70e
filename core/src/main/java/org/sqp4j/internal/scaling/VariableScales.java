package org.sqp4j.internal.scaling;

import org.sqp4j.internal.evaluation.Curvature;
import org.sqp4j.internal.problem.Curvatures;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * Finds the variables' sizes. The start and the bounds give a guess, which the functions then correct: a small or zero
 * start by their slopes, and a large one by their curvature. Stated sizes are left alone.
 */
final class VariableScales {
    /** Sizes between these are taken as 1: a model in sensible units knows its own balance best. */
    private static final double SMALL = 1e-2;

    private static final double LARGE = 1e2;

    /** Slopes alone are weaker evidence than a start. */
    private static final double SMALL_FROM_ZERO = 1e-3;

    /** The variable may stay near zero. Its rows' tolerance must then still be above the scaled problem's rounding. */
    private static final double LARGEST_FROM_ZERO = 1e6;

    private final Statement statement;
    private final double[] scales;

    /** Works on this array in place. */
    VariableScales(Statement statement, double[] scales) {
        this.statement = statement;
        this.scales = scales;
    }

    void guess(double[] start) {
        for (int j = 0; j < scales.length; j++) {
            if (isOpen(j)) {
                double size = Math.abs(start[j]);
                double reach = Math.max(Math.abs(statement.lower[j]), Math.abs(statement.upper[j]));
                scales[j] = rounded(reach < SMALL ? reach : size > 0 ? size : 1);
            }
        }
    }

    void correct(Sample start, Curvature curvature) {
        double[] steepness = steepness(start);
        boolean doubtful = false;
        for (int j = 0; j < scales.length; j++) {
            if (isOpen(j) && scales[j] < 1) {
                // A small start proves little: it counts only as far as the functions are steep.
                scales[j] = rounded(Math.min(1, Math.max(scales[j], 1 / steepness[j])));
            } else if (isOpen(j) && start.x[j] == 0 && steepness[j] > 0) {
                double length = Math.min(LARGEST_FROM_ZERO, Math.min(1 / steepness[j], range(j)));
                scales[j] = length > SMALL_FROM_ZERO && length < 1 ? 1 : rounded(length);
            }
            doubtful |= scales[j] > 1 || (scales[j] < 1 && start.x[j] == 0);
        }
        Curvatures curvatures = doubtful ? curvature.curvatures(start, probeSizes(start), true) : null;
        if (curvatures != null) {
            confirmLarge(start, curvatures);
            confirmSmallFromZero(start, curvatures);
        }
    }

    /**
     * Returns, for each variable, the most that a unit of it changes any function, relative to that function's size. A
     * variable at zero adds nothing to those sizes.
     */
    private double[] steepness(Sample start) {
        double[] known = new double[scales.length];
        double size = Math.abs(start.objective);
        for (int j = 0; j < scales.length; j++) {
            if (!statement.isFixed(j) && (start.x[j] != 0 || scales[j] != 1 || !isOpen(j))) {
                known[j] = scales[j];
                size = Math.max(size, Math.abs(start.gradient[j]) * known[j]);
            }
        }
        double[] steepness = new double[scales.length];
        for (int j = 0; size > 0 && j < scales.length; j++) {
            steepness[j] = Math.abs(start.gradient[j]) / size;
        }
        Sparsity pattern = statement.jacobianPattern;
        for (int i = 0; i < statement.rowCount; i++) {
            double knownSlope = statement.rowSlope(start, i, known);
            size = Math.max(knownSlope, statement.distanceToSide(i, start.constraints[i]));
            // A row that happens to be nearly met does not make its variables small.
            double most = knownSlope > 0 ? Double.POSITIVE_INFINITY : 1;
            for (int entry = pattern.start(i); size > 0 && entry < pattern.end(i); entry++) {
                int j = pattern.column(entry);
                steepness[j] = Math.max(
                        steepness[j], Math.min(most, Math.abs(start.jacobian.values()[entry]) / size));
            }
        }
        return steepness;
    }

    private double[] probeSizes(Sample start) {
        double[] sizes = scales.clone();
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = start.x[j] == 0 ? Math.min(1, sizes[j]) : sizes[j];
        }
        return sizes;
    }

    /** A large value may be only a distant origin, such as a date. The slopes then change over a far shorter length. */
    private void confirmLarge(Sample start, Curvatures curvatures) {
        double[] lengths = new double[scales.length];
        for (int j = 0; j < scales.length; j++) {
            double size = start.x[j] == 0 ? 0 : Math.abs(start.objective);
            lengths[j] = Math.min(range(j), newtonLength(size, start.gradient[j], curvatures.objective[j]));
        }
        Sparsity pattern = statement.jacobianPattern;
        for (int i = 0; i < statement.rowCount; i++) {
            double size = statement.distanceToSide(i, start.constraints[i]);
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                int j = pattern.column(entry);
                double length = newtonLength(
                        size, start.jacobian.values()[entry], curvatures.rows.values()[entry]);
                lengths[j] = Math.min(lengths[j], length);
            }
        }
        for (int j = 0; j < scales.length; j++) {
            if (isOpen(j) && scales[j] > 1 && lengths[j] < SMALL * scales[j]) {
                scales[j] = rounded(Math.max(1, lengths[j]));
            }
        }
    }

    /** The objective may be near zero by accident. A variable is then not small if its Newton step is not. */
    private void confirmSmallFromZero(Sample start, Curvatures curvatures) {
        for (int j = 0; j < scales.length; j++) {
            if (isOpen(j) && start.x[j] == 0 && scales[j] < 1 && start.gradient[j] != 0) {
                double newton = Math.min(range(j), newtonLength(0, start.gradient[j], curvatures.objective[j]));
                scales[j] = newton > LARGE * scales[j] ? rounded(Math.min(1, newton)) : scales[j];
            }
        }
    }

    /** Returns the distance over which curvature outweighs both the function's slope and its size. */
    private static double newtonLength(double size, double slope, double second) {
        double curvature = Math.abs(second);
        return curvature > 0 ? Math.abs(slope) / curvature + Math.sqrt(size / curvature) : Double.POSITIVE_INFINITY;
    }

    private boolean isOpen(int j) {
        return statement.problem.variableScale(j) == 0 && !statement.isFixed(j);
    }

    private double range(int j) {
        return statement.upper[j] - statement.lower[j];
    }

    private static double rounded(double size) {
        return size < SMALL || size > LARGE ? Scaling.powerOfTwo(size) : 1;
    }
}

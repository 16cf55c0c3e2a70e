package org.sqp4j.internal.evaluation;

import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * Chooses a variable's central step from what the last one showed, after Gill, Murray, Saunders and Wright (1983): the
 * step at which the second difference stands a fixed factor above the noise. That depends on neither the units nor the
 * origin of the variable.
 *
 * <p>All functions share one step, so each has a say in proportion to the inverse of its largest difference. The
 * residuals of a sum of squares count as one function, by their norms. The step is no shorter than suits the Lagrangian,
 * in which a quiet row cannot make up for a noisy objective.
 */
final class StepChoice {
    /** The second difference over the noise. The slope's error then costs far less than the noise in the objective. */
    static final double SIGNAL = 400;

    /** A second difference below this multiple of the noise may be noise itself. */
    private static final double VISIBLE = 8;

    /** A straight function's step need not grow once noise is below this share of its difference. */
    private static final double ENOUGH = 1e-10;

    /** The first step, relative to a variable's length. */
    private static final double FIRST = 1e-6;

    private static final double MAX_GROWTH = 1e3;
    private static final double MAX_SHRINK = 1e8;

    private final Statement statement;
    private final Stencil stencil;
    private final Noise noise;
    private final double[] weights;

    /** Each function's weight in the Lagrangian; all zero until there are multipliers. */
    private final double[] prices;

    /** Weighted sums over the functions, for one variable. */
    private double first;

    private double second;
    private double blur;

    StepChoice(Statement statement, Stencil stencil, Noise noise) {
        this.statement = statement;
        this.stencil = stencil;
        this.noise = noise;
        weights = new double[statement.rowCount + 1];
        prices = new double[weights.length];
    }

    void price(Sample sample, double[] multipliers) {
        for (int i = 0; i < multipliers.length; i++) {
            prices[i] = Math.abs(multipliers[i]);
        }
        prices[multipliers.length] = stencil.differencesResiduals() ? 2 * Math.sqrt(sample.objective) : 1;
    }

    /** Returns a step for a variable of which nothing is known. */
    static double firstGuess(double x, double statedScale) {
        double size = Math.abs(x);
        double length = statedScale > 0 ? statedScale : size == 0 ? 1 : Math.min(size, Math.sqrt(size));
        return Math.max(FIRST * length, least(x));
    }

    /** Returns how much longer the first steps should be, for functions with this share of noise in their values. */
    static double stretchFor(double share) {
        return Math.max(1, 0.5 * Math.sqrt(SIGNAL * Math.min(share, 1e-5)) / FIRST);
    }

    /** Returns a step that the rounding of the variable leaves intact. */
    static double least(double x) {
        return Math.max(256 * Math.ulp(x), 1e-100);
    }

    /** Weighs the functions of a sample that has central differences. */
    void weigh(Sample sample) {
        Sparsity pattern = statement.jacobianPattern;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = SIGNAL * noise.levels[k];
        }
        for (int i = 0; i < statement.rowCount; i++) {
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                note(
                        i,
                        pattern.column(entry),
                        sample.jacobian.values()[entry],
                        sample.curvatures().rows.values()[entry]);
            }
        }
        for (int j = 0; j < statement.variableCount; j++) {
            note(statement.rowCount, j, objectiveSlope(sample, j), objectiveCurvature(sample, j));
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] = weights[k] > 0 ? 1 / weights[k] : 0;
        }
    }

    private double objectiveSlope(Sample sample, int j) {
        return stencil.differencesResiduals() ? sample.residuals().columnNorms[j] : sample.gradient[j];
    }

    private double objectiveCurvature(Sample sample, int j) {
        return stencil.differencesResiduals() ? stencil.residualCurvatures[j] : sample.curvatures().objective[j];
    }

    private void note(int function, int j, double slope, double curvature) {
        double step = Math.abs(stencil.taken[j]);
        weights[function] = Math.max(weights[function], step * (Math.abs(slope) + step * Math.abs(curvature)));
    }

    /** Returns the step that a variable should have had. */
    double better(Sample sample, int j) {
        double forAll = better(sample, j, weights);
        double forLagrangian = better(sample, j, prices);
        return first + second > 0 ? Math.max(forAll, forLagrangian) : forAll;
    }

    private double better(Sample sample, int j, double[] says) {
        double step = Math.abs(stencil.taken[j]);
        double unresolved = sum(sample, j, step, says);
        double wanted;
        if (second > VISIBLE * blur) {
            wanted = step * Math.sqrt(SIGNAL * blur / second);
        } else if (first > VISIBLE * blur) {
            // Curvature may hide at an inflection, so the step stays below what would suit a cubic of this size.
            double length = length(sample.x[j]);
            double cubic = Math.cbrt(blur / first * step * length * length);
            wanted = Math.max(step, Math.min(cubic, step * Math.min(30, blur / first / ENOUGH)));
        } else {
            wanted = step * (first + second > 0 || unresolved == 0 ? 30 : MAX_GROWTH);
        }
        wanted = Math.min(Math.min(wanted, MAX_GROWTH * step), 0.1 * length(sample.x[j]));
        return Math.max(Math.max(wanted, step / MAX_SHRINK), least(sample.x[j]));
    }

    /** Returns true if the step reaches past the distance to a bound at which some function seems to be singular. */
    boolean overshoots(Sample sample, int j) {
        double step = Math.abs(stencil.taken[j]);
        double distance = Math.min(sample.x[j] - statement.lower[j], statement.upper[j] - sample.x[j]);
        if (distance == 0 || distance >= step) {
            return false;
        }
        sum(sample, j, step, weights);
        return second > SIGNAL * SIGNAL * blur && second > 0.1 * first;
    }

    private static double length(double x) {
        return Math.max(1, Math.abs(x));
    }

    /** Sums over the functions that the variable changed, and returns the number that it did not. */
    private int sum(Sample sample, int j, double step, double[] says) {
        first = 0;
        second = 0;
        blur = 0;
        Columns columns = stencil.rows;
        int unchanged = statement.differencesObjective
                ? add(statement.rowCount, says, step, objectiveSlope(sample, j), objectiveCurvature(sample, j))
                : 0;
        for (int position = columns.starts[j]; position < columns.starts[j + 1]; position++) {
            int entry = columns.entries[position];
            double curvature = sample.curvatures().rows.values()[entry];
            unchanged += add(columns.rows[position], says, step, sample.jacobian.values()[entry], curvature);
        }
        return unchanged;
    }

    private int add(int function, double[] says, double step, double slope, double curvature) {
        if (slope == 0 && curvature == 0) {
            return 1;
        }
        first += says[function] * step * Math.abs(slope);
        second += says[function] * step * step * Math.abs(curvature);
        blur += says[function] * noise.levels[function];
        return 0;
    }
}

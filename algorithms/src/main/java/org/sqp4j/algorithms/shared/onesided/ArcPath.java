package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.SearchPath;

/**
 * The arc x + t d + t<sup>2</sup> e as a line search sees it. A point that cannot be evaluated or differentiated is
 * rejected, and the one that is taken becomes the iterate.
 */
public abstract class ArcPath implements SearchPath {
    private static final double SHORTEST = 1e-30;

    final OneSidedIterate iterate;
    final double[] direction;
    final double[] correction;

    /** From the iterate to the last trial. */
    final double[] step;

    double slope;
    double initialMerit;
    double trialMerit;
    double length;

    private final LineSearch.Search search;
    private double sufficientDecrease;
    private double shortest;
    private double minimumLength;

    ArcPath(OneSidedIterate iterate, LineSearch search) {
        this.iterate = iterate;
        this.search = search.create(iterate.resources());
        direction = new double[iterate.variableCount()];
        correction = new double[direction.length];
        step = new double[direction.length];
    }

    /** Zeroes a correction e that is not finite, or longer than {@code norm} = |d|. Near a solution e is o(|d|). */
    public static void dropIfLonger(double[] correction, double norm) {
        if (!(Vectors.norm(correction, correction.length) <= norm)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Returns the merit at the iterate. */
    abstract double currentMerit();

    /** Evaluates the trial point, and returns its merit or infinity. */
    abstract double evaluateTrial(Iterate trial);

    /**
     * Searches for a length t at which the merit has fallen by at least {@code -t * sufficientDecrease * slope}.
     *
     * @return the length taken, or 0 if none down to {@code shortest} passes
     */
    public double search(
            double[] direction, double[] correction, double slope, double sufficientDecrease, double shortest) {
        this.sufficientDecrease = sufficientDecrease;
        this.shortest = shortest;
        begin(direction, correction, slope);
        return search.search(this) ? length : 0;
    }

    /** Starts the arc at the iterate. */
    void begin(double[] direction, double[] correction, double slope) {
        System.arraycopy(direction, 0, this.direction, 0, step.length);
        System.arraycopy(correction, 0, this.correction, 0, step.length);
        this.slope = slope;
        initialMerit = currentMerit();
        trialMerit = Double.POSITIVE_INFINITY;
        minimumLength = Math.max(shortest, SHORTEST);
        length = 0;
    }

    @Override
    public double initialMerit() {
        return initialMerit;
    }

    @Override
    public double slope() {
        return slope;
    }

    @Override
    public double minimumLength() {
        return minimumLength;
    }

    @Override
    public double tryLength(double length) {
        iterate.resources().checkpoint();
        this.length = length;
        double[] x = iterate.x();
        boolean moves = false;
        for (int i = 0; i < step.length; i++) {
            step[i] = length * (direction[i] + length * correction[i]);
            moves |= x[i] + step[i] != x[i];
        }
        if (moves) {
            iterate.trial().moveTo(x, 1, step);
            trialMerit = evaluateTrial(iterate.trial());
        } else {
            // The step is lost in rounding, and so is any shorter one.
            minimumLength = Math.max(minimumLength, length);
            trialMerit = Double.POSITIVE_INFINITY;
        }
        return trialMerit;
    }

    @Override
    public boolean isAcceptable() {
        return trialMerit <= initialMerit + length * (sufficientDecrease * slope);
    }

    @Override
    public boolean take() {
        return trialMerit < Double.POSITIVE_INFINITY && iterate.advance();
    }

    /** The papers correct every step before they search, so there is no later correction. */
    @Override
    public boolean bend() {
        return false;
    }
}

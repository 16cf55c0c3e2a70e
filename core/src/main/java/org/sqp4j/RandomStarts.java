package org.sqp4j;

import java.util.SplittableRandom;
import org.sqp4j.internal.problem.Statement;

/**
 * The numbered starting points of a multistart. Each depends only on the problem, the seed and its number, so the work
 * can be split among threads or machines in any way. Immutable.
 *
 * <p>Point 0 is the problem's own start, moved into the bounds. The others are uniform between the bounds. A bound that
 * is absent, or 1e19 or more in size, is put at ten times the variable's size from the start; that size is the larger
 * of the start's and the stated scale, which is 1 by default.
 */
public final class RandomStarts {
    private static final double NO_BOUND = 1e19;
    private static final double REACH = 10;

    private final long stream;
    private final double[] start;
    private final double[] lower;
    private final double[] upper;

    private RandomStarts(Statement statement, long seed) {
        // Scrambled, so that the points of one seed are not those of the next with other numbers.
        stream = new SplittableRandom(seed).nextLong();
        start = statement.start(null).x();
        lower = statement.lower.clone();
        upper = statement.upper.clone();
        for (int j = 0; j < start.length; j++) {
            double scale = statement.problem.variableScale(j);
            double reach = REACH * Math.max(Math.abs(start[j]), scale > 0 ? scale : 1);
            if (lower[j] <= -NO_BOUND) {
                lower[j] = Math.max(lower[j], Math.max(start[j] - reach, -Double.MAX_VALUE));
            }
            if (upper[j] >= NO_BOUND) {
                upper[j] = Math.min(upper[j], Math.min(start[j] + reach, Double.MAX_VALUE));
            }
        }
    }

    /**
     * Returns the starts of this problem and seed.
     *
     * @throws IllegalArgumentException if the problem is ill-formed
     */
    public static RandomStarts of(Problem problem, long seed) {
        return new RandomStarts(new Statement(problem.forSolve(), false), seed);
    }

    /** Returns the point with this number, counted from 0, for {@link Start#at}. */
    public double[] point(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("the index of the start is " + index + "; it cannot be negative");
        }
        double[] x = start.clone();
        if (index > 0) {
            SplittableRandom random = new SplittableRandom(stream + index);
            for (int j = 0; j < x.length; j++) {
                double share = random.nextDouble();
                x[j] = Math.max(lower[j], Math.min(upper[j], (1 - share) * lower[j] + share * upper[j]));
            }
        }
        return x;
    }
}

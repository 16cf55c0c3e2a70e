package org.example.applications;

import java.util.Arrays;
import java.util.Random;
import org.sqp4j.Covariance;
import org.sqp4j.Loss;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;

/**
 * Finds a half-life, with its standard error, from the counts of a detector that now and then misfires. A count's
 * variance is about the count itself, which gives the weights, and the Cauchy loss disarms the misfires.
 */
public final class DecayFit {
    static final double[] TRUTH = {5000, 12, 200};
    private static final int MINUTES = 90;

    private DecayFit() {}

    static double expectedCount(double[] parameters, int minute) {
        return parameters[0] * Math.pow(0.5, minute / parameters[1]) + parameters[2];
    }

    static double[] measure() {
        Random random = new Random(1);
        double[] counts = new double[MINUTES];
        for (int minute = 0; minute < MINUTES; minute++) {
            double expected = expectedCount(TRUTH, minute);
            counts[minute] = expected + Math.sqrt(expected) * random.nextGaussian() + (minute % 17 == 5 ? 3000 : 0);
        }
        return counts;
    }

    static Problem problem(double[] counts) {
        return Problem.builder(3)
                .variableNames("activity", "half-life", "background")
                .minimizeSquares(counts.length, (parameters, residuals) -> {
                    for (int minute = 0; minute < counts.length; minute++) {
                        residuals[minute] = expectedCount(parameters, minute) - counts[minute];
                    }
                })
                .weights(Arrays.stream(counts).map(count -> 1 / count).toArray())
                .loss(Loss.cauchy(2.5))
                .bounds(1e-3, Double.POSITIVE_INFINITY)
                .start(counts[0], 5, counts[counts.length - 1])
                .build();
    }

    public static void main(String[] args) {
        Problem problem = problem(measure());
        Result result = Solver.defaults().solve(problem);
        System.out.println(result);
        System.out.println(Covariance.ofFit(problem, result));
    }
}

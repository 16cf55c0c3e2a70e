package org.sqp4j;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.covariance.FitInformation;
import org.sqp4j.internal.covariance.LikelihoodInformation;
import org.sqp4j.internal.covariance.Solution;
import org.sqp4j.internal.covariance.Spread;

/**
 * The asymptotic covariance of the parameters that a solve estimated. Making one evaluates the problem again at the
 * result's point. Immutable, and does not keep the problem.
 *
 * <p>Active constraints count as exact knowledge: a parameter at a bound has no variance, and the others vary only along
 * the active rows. A parameter that the data cannot identify has an infinite variance, and NaN for its covariances.
 *
 * <p>Each factory throws {@link IllegalArgumentException} if the result is not optimal or is of another size than the
 * problem, or if there are more than 2000 variables.
 */
public final class Covariance {
    private static final int MAX_NAMES = 10;

    private final Result result;
    private final Spread spread;
    private final double factor;
    private final int degreesOfFreedom;
    private final double[] estimates;
    private final List<String> names;
    private final boolean[] identified;

    private Covariance(Problem problem, Result result, Spread spread, double factor, int degreesOfFreedom) {
        this.result = result;
        this.spread = spread;
        this.factor = factor;
        this.degreesOfFreedom = degreesOfFreedom;
        estimates = result.x();
        names = IntStream.range(0, estimates.length)
                .mapToObj(problem::variableName)
                .toList();
        identified = new boolean[estimates.length];
        Arrays.fill(identified, true);
        spread.unidentified.forEach(j -> identified[j] = false);
    }

    /**
     * Returns s&sup2; (J'J)<sup>-1</sup> for a sum of squares, with the residuals' variance s&sup2; estimated from
     * themselves, so that weights need be right only up to a common factor. Under a {@link Loss}, s&sup2; is Huber's
     * (1981) robust counterpart.
     */
    public static Covariance ofFit(Problem problem, Result result) {
        return ofSquares(problem, result, false);
    }

    /** Returns (J'J)<sup>-1</sup>, for residuals that are weighted so that each has a variance of 1. */
    public static Covariance ofFitWithKnownErrors(Problem problem, Result result) {
        if (lossOf(problem) != null) {
            throw new IllegalArgumentException(
                    "a fit under a loss has outliers, whose errors are not known; use Covariance.ofFit");
        }
        return ofSquares(problem, result, true);
    }

    /**
     * Returns the inverse of the Hessian, for a problem that maximizes a log-likelihood or minimizes its negative. With
     * values alone, that takes about n&sup2; evaluations.
     */
    public static Covariance ofLikelihood(Problem problem, Result result) {
        return new Covariance(problem, result, LikelihoodInformation.invert(solution(problem, result)), 1, -1);
    }

    private static Covariance ofSquares(Problem problem, Result result, boolean known) {
        Loss loss = lossOf(problem);
        FitInformation fit = new FitInformation(solution(loss != null ? new WithoutLoss(problem) : problem, result));
        int freedom = fit.residuals.length - fit.spread.rank;
        double variance = known ? 1 : variance(fit.residuals, freedom, loss);
        return new Covariance(problem, result, fit.spread, variance, freedom);
    }

    private static @Nullable Loss lossOf(Problem problem) {
        return problem.residuals().orElse(null) instanceof RobustResiduals robust ? robust.loss : null;
    }

    /** Offers the residuals from under the loss, which are all of the objective that a covariance evaluates. */
    private static final class WithoutLoss extends ForwardingProblem {
        WithoutLoss(Problem robust) {
            super(robust);
        }

        @Override
        public Problem forSolve() {
            return new WithoutLoss(delegate().forSolve());
        }

        @Override
        public Optional<Residuals> residuals() {
            return delegate().residuals().map(robust -> ((RobustResiduals) robust).plain);
        }
    }

    private static Solution solution(Problem problem, Result result) {
        if (!result.isOptimal()) {
            throw new IllegalArgumentException(
                    "the result is " + result.status() + "; a covariance has meaning only at an optimal point");
        }
        return new Solution(problem, result.summary.point());
    }

    /** The mean square of the influence over its mean slope squared, with Huber's correction for a small sample. */
    private static double variance(double[] residuals, int freedom, @Nullable Loss loss) {
        double squares = 0;
        double slopes = 0;
        double slopeSquares = 0;
        for (double residual : residuals) {
            double influence = loss == null ? residual : loss.influence(residual);
            double slope = loss == null ? 1 : loss.influenceSlope(residual);
            squares += influence * influence;
            slopes += slope;
            slopeSquares += slope * slope;
        }
        double count = residuals.length;
        double correction = 1 + (count - freedom) / count * (count * slopeSquares / (slopes * slopes) - 1);
        return freedom > 0 && slopes > 0 ? squares / freedom * Math.pow(correction * count / slopes, 2) : Double.NaN;
    }

    /** Returns the covariance of two parameters. */
    public double get(int first, int second) {
        if (!identified[first] || !identified[second]) {
            return first == second ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return spread.inverse[first][second] == 0 ? 0 : factor * spread.inverse[first][second];
    }

    /** Returns the covariance of two variables of a model. */
    public double get(VariableHandle first, VariableHandle second) {
        return get(result.indexOf(first), result.indexOf(second));
    }

    /** Returns the whole matrix, by rows. */
    public double[][] matrix() {
        double[][] matrix = new double[estimates.length][estimates.length];
        for (int j = 0; j < matrix.length; j++) {
            int row = j;
            Arrays.setAll(matrix[j], k -> get(row, k));
        }
        return matrix;
    }

    /** Returns the root of a parameter's variance. */
    public double standardError(int parameter) {
        return Math.sqrt(get(parameter, parameter));
    }

    /** Returns the root of the variance of a model's variable. */
    public double standardError(VariableHandle variable) {
        return standardError(result.indexOf(variable));
    }

    /** Returns every parameter's standard error. */
    public double[] standardErrors() {
        return IntStream.range(0, estimates.length)
                .mapToDouble(this::standardError)
                .toArray();
    }

    /** Returns the correlation of two parameters; NaN if either is at a bound or cannot be identified. */
    public double correlation(int first, int second) {
        double[][] inverse = spread.inverse;
        double ratio = inverse[first][second] / (Math.sqrt(inverse[first][first]) * Math.sqrt(inverse[second][second]));
        return identified[first] && identified[second] ? Math.max(-1, Math.min(1, ratio)) : Double.NaN;
    }

    /** Returns the correlation of two variables of a model. */
    public double correlation(VariableHandle first, VariableHandle second) {
        return correlation(result.indexOf(first), result.indexOf(second));
    }

    /** Returns the parameters that can change, alone or together, with no effect on the fit or the likelihood. */
    public List<Integer> unidentified() {
        return spread.unidentified;
    }

    /** Returns a fit's number of residuals less that of the directions which they determine; -1 for a likelihood. */
    public int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** Says which parameters cannot be identified, and which bounds and constraints are taken as exact. */
    public String message() {
        String message = spread.unidentified.isEmpty()
                ? "Every parameter is identified."
                : "The data cannot identify "
                        + listed(spread.unidentified.stream().map(names::get).toList())
                        + (spread.unidentified.size() == 1
                                ? ": the objective does not worsen as it changes. Fix it or remove it."
                                : ": the objective does not worsen along some change of them. Fix or remove one.");
        if (Double.isNaN(factor)) {
            message += degreesOfFreedom > 0
                    ? " Too many residuals lie beyond the loss's scale to estimate their variance."
                    : " No degree of freedom is left to estimate the residuals' variance.";
        }
        if (!spread.held.isEmpty()) {
            message += " Held at a bound, and so without error: "
                    + listed(spread.held.stream().map(names::get).toList()) + ".";
        }
        return spread.activeRows.isEmpty()
                ? message
                : message + " Active constraints, taken as exact: " + listed(spread.activeRows) + ".";
    }

    private static String listed(List<String> all) {
        return all.stream().limit(MAX_NAMES).collect(Collectors.joining(", "))
                + (all.size() > MAX_NAMES ? " and " + (all.size() - MAX_NAMES) + " more" : "");
    }

    /** Returns a line for each parameter, with its estimate and standard error, and then the {@link #message()}. */
    @Override
    public String toString() {
        StringBuilder table = new StringBuilder();
        int width = names.stream().mapToInt(String::length).max().orElse(0) + 1;
        for (int j = 0; j < estimates.length; j++) {
            table.append(String.format(
                    Locale.ROOT, "%-" + width + "s%16.8g +- %.4g%n", names.get(j), estimates[j], standardError(j)));
        }
        return table.append(message()).toString();
    }
}

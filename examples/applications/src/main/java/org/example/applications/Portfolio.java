package org.example.applications;

import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.sqrt;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.List;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Invests for the highest expected return within a limit on volatility, and asks what that limit costs. */
public final class Portfolio {
    // Made-up yearly figures.
    static final String[] ASSETS = {"bonds", "property", "large companies", "small companies", "commodities"};
    static final double[] RETURNS = {0.03, 0.055, 0.07, 0.09, 0.02};
    static final double[] VOLATILITIES = {0.05, 0.12, 0.16, 0.24, 0.20};
    static final double[][] CORRELATIONS = {
        {1.0, 0.2, 0.1, 0.0, 0.0},
        {0.2, 1.0, 0.5, 0.4, 0.2},
        {0.1, 0.5, 1.0, 0.7, 0.3},
        {0.0, 0.4, 0.7, 1.0, 0.3},
        {0.0, 0.2, 0.3, 0.3, 1.0}
    };
    static final double LARGEST_SHARE = 0.4;

    /** The price of risk is the expected return gained per unit of extra volatility allowed. */
    record Allocation(List<Double> shares, double expectedReturn, double priceOfRisk) {}

    private Portfolio() {}

    static double covariance(int i, int j) {
        return VOLATILITIES[i] * CORRELATIONS[i][j] * VOLATILITIES[j];
    }

    static Allocation allocate(double volatilityLimit) {
        int count = ASSETS.length;
        Model model = new Model();
        Variable[] shares = model.variables("share", count);
        for (Variable share : shares) {
            share.bounds(0, LARGEST_SHARE).start(1.0 / count);
        }
        Expression variance =
                sum(0, count, i -> sum(0, count, j -> shares[i].times(shares[j]).times(covariance(i, j))));
        model.maximize(dot(RETURNS, shares));
        model.constrain("budget", sum(shares).equalTo(1));
        Constraint risk = model.constrain("volatility", sqrt(variance).atMost(volatilityLimit));

        Result result = Solver.defaults().solve(model.problem());
        if (!result.isOptimal()) {
            throw new IllegalStateException(result.toString());
        }
        return new Allocation(
                Arrays.stream(shares).map(result::value).toList(), result.objective(), result.multiplier(risk));
    }

    public static void main(String[] args) {
        Allocation best = allocate(0.10);
        for (int i = 0; i < ASSETS.length; i++) {
            System.out.printf("%-16s %5.1f%%%n", ASSETS[i], 100 * best.shares().get(i));
        }
        System.out.printf("expected return %.2f%%%n", 100 * best.expectedReturn());
        System.out.printf("a point more of volatility would add about %.2f points%n", best.priceOfRisk());
    }
}

package org.sqp4j.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * The test of a certificate of infeasibility: weights y for the rows, signed like multipliers, such that the weighted
 * violation y'(side - c) is positive and no move within the bounds can remove it.
 *
 * <p>For linear rows that is Farkas's lemma, and a proof. For others it says that the point is a stationary point of
 * the weighted violation, where any slope that is left is undone by positive curvature.
 */
final class Infeasibility {
    /** Linear terms that cancel to this share are taken to cancel exactly. */
    private static final double EXACT = 1e-10;

    /** The same for nonlinear rows, whose stationary point is known only approximately. */
    private static final double NEARLY = 1e-5;

    /** The share of a nonlinear violation that Newton steps in single variables may promise to remove. */
    static final double REMOVABLE = 1e-2;

    private final Statement statement;
    private final Scales scales;
    private final Feasibility feasibility;
    private final Balance balance;

    Infeasibility(Statement statement, Scales scales, Feasibility feasibility, Balance balance) {
        this.statement = statement;
        this.scales = scales;
        this.feasibility = feasibility;
        this.balance = balance;
    }

    /**
     * Returns the certificate that the balance's weights make, or null if they make none.
     *
     * @param curvatures those of -y'c, which are asked for only if some row is curved
     */
    @Nullable
    Certificate check(Supplier<double[]> curvatures) {
        double[] weights = balance.multipliers;
        List<Integer> rows = new ArrayList<>();
        boolean linear = true;
        double violation = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                violation -= Math.abs(weights[i]) * (balance.slack(i) + feasibility.allowance(i, balance.side(i)));
                linear &= statement.problem.isLinear(i);
                rows.add(i);
            }
        }
        if (!(violation > 0)) {
            return null;
        }
        double[] terms = linear ? balance.terms : reweighedTerms(balance.sample, weights);
        double[] diagonal = linear ? new double[terms.length] : curvatures.get();
        List<Integer> lower = new ArrayList<>();
        List<Integer> upper = new ArrayList<>();
        double removable = 0;
        double leftSlope = 0;
        for (int j = 0; j < terms.length; j++) {
            double slope = Math.abs(balance.residual[j]);
            double room = balance.room(j);
            if (slope <= (linear ? EXACT : NEARLY) * terms[j] + balance.errors[j]) {
                leftSlope += room > 0 ? slope + Math.ulp(terms[j]) : 0;
            } else if (slope / diagonal[j] < room) {
                removable += slope * slope / diagonal[j];
            } else {
                removable += room == 0 ? 0 : slope * room;
                (balance.residual[j] > 0 ? lower : upper).add(j);
            }
        }
        boolean stands = removable < (linear ? 1 : REMOVABLE) * violation;
        double radius = linear ? (violation - removable) / leftSlope : 0;
        return stands ? new Certificate(rows, lower, upper, linear, radius, weights, violation) : null;
    }

    /** Returns each variable's terms as they would be if every row of the certificate weighed as much as the heaviest. */
    private double[] reweighedTerms(Sample sample, double[] weights) {
        double[] slopes = new double[weights.length];
        double heaviest = 0;
        for (int i = 0; i < weights.length; i++) {
            slopes[i] = weights[i] == 0 ? 0 : scales.rowSlope(i);
            heaviest = Math.max(heaviest, Math.abs(weights[i]) * slopes[i]);
        }
        Sparsity pattern = statement.jacobianPattern;
        double[] terms = new double[statement.variableCount];
        for (int i = 0; i < weights.length; i++) {
            for (int entry = pattern.start(i); slopes[i] > 0 && entry < pattern.end(i); entry++) {
                terms[pattern.column(entry)] += Math.abs(sample.jacobian.values()[entry]) * heaviest / slopes[i];
            }
        }
        return terms;
    }
}

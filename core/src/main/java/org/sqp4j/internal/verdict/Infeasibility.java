package org.sqp4j.internal.verdict;

import java.util.ArrayList;
import java.util.List;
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
public final class Infeasibility {
    /** Linear terms that cancel to this share are taken to cancel exactly. */
    private static final double EXACT = 1e-10;

    /** The same for nonlinear rows, whose stationary point is known only approximately. */
    private static final double NEARLY = 1e-5;

    /** The share of a nonlinear violation that Newton steps in single variables may promise to remove. */
    private static final double REMOVABLE = 1e-2;

    private final Statement statement;
    private final Feasibility feasibility;
    private final Balance balance;

    public Infeasibility(Statement statement, Feasibility feasibility) {
        this.statement = statement;
        this.feasibility = feasibility;
        balance = new Balance(statement);
    }

    /**
     * Returns the certificate that the weights make at a differentiated point, or null if they make none.
     *
     * @param scales with the curvatures of -y'c
     */
    public @Nullable Certificate check(Sample sample, double[] weights, Scales scales) {
        List<Integer> rows = new ArrayList<>();
        boolean linear = true;
        double violation = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                double side = weights[i] > 0 ? statement.rowLower[i] : statement.rowUpper[i];
                double excess = -balance.slack(i, sample.constraints[i], weights[i]);
                violation += Math.abs(weights[i]) * (excess - feasibility.allowance(i, side, scales));
                linear &= statement.problem.isLinear(i);
                rows.add(i);
            }
        }
        if (!(violation > 0)) {
            return null;
        }
        balance.measure(sample, 0, weights, scales);
        double[] terms = linear ? balance.terms : reweighedTerms(sample, weights, scales);
        List<Integer> lower = new ArrayList<>();
        List<Integer> upper = new ArrayList<>();
        double byBounds = 0;
        double byCurvature = 0;
        for (int j = 0; j < terms.length; j++) {
            double slope = Math.abs(balance.residual[j]);
            if (slope > (linear ? EXACT : NEARLY) * terms[j] + balance.error(j, scales)) {
                double room = balance.room(j, sample.x);
                double newton = !linear && scales.curvatures[j] > 0 ? slope / scales.curvatures[j] : room;
                if (newton < room) {
                    byCurvature += slope * newton;
                } else {
                    byBounds += room == 0 ? 0 : slope * room;
                    (balance.residual[j] > 0 ? lower : upper).add(j);
                }
            }
        }
        boolean stands = linear ? byBounds < violation : byBounds + byCurvature <= REMOVABLE * violation;
        return stands ? new Certificate(rows, lower, upper, linear) : null;
    }

    /** Returns each variable's terms as they would be if every row of the certificate weighed as much as the heaviest. */
    private double[] reweighedTerms(Sample sample, double[] weights, Scales scales) {
        double[] slopes = new double[weights.length];
        double heaviest = 0;
        for (int i = 0; i < weights.length; i++) {
            slopes[i] = weights[i] == 0 ? 0 : scales.rowSlopes[i];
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

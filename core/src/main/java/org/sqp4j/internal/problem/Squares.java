package org.sqp4j.internal.problem;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Residuals;
import org.sqp4j.linalg.Sparsity;

/** The squared terms of the user's objective, validated. */
public final class Squares {
    /** The number of residuals; zero if the solver knows of none. */
    public final int count;

    /** The objective has no other terms. */
    public final boolean whole;

    private final Statement statement;
    private final @Nullable Residuals residuals;
    private @Nullable Sparsity pattern;

    Squares(Statement statement) {
        this.statement = statement;
        residuals = statement.problem.residuals().orElse(null);
        if (residuals != null && residuals.count() < 1) {
            throw new IllegalArgumentException(
                    "the objective has " + residuals.count() + " residuals; there must be at least 1");
        }
        whole = residuals != null && residuals.isWholeObjective();
        // Differencing the residuals as well as the other terms would double the cost.
        count = residuals != null && (whole || !statement.differencesObjective) ? residuals.count() : 0;
    }

    public Residuals residuals() {
        return Objects.requireNonNull(residuals, "the problem states no residuals");
    }

    /** Returns the norm of the noise that is stated for the residuals, or 0. */
    public double statedNoise() {
        return Math.sqrt(count) * Statement.stated(residuals().noise(), "noise of the residuals", -1);
    }

    /** Asked for only when needed, because it may be dear to find. */
    public Sparsity pattern() {
        if (pattern == null) {
            pattern = count == 0
                    ? Sparsity.dense(0, statement.variableCount)
                    : Statement.sized(
                            "residual Jacobian", residuals().jacobianSparsity(), count, statement.variableCount);
        }
        return pattern;
    }
}

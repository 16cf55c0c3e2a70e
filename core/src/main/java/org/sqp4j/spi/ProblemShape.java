package org.sqp4j.spi;

import org.sqp4j.linalg.Sparsity;

/** What is known of a problem without evaluating it. Arrays are the problem's own and must not be changed. */
public interface ProblemShape {
    /** Returns the number of variables. */
    int variableCount();

    /** Returns the number of rows, not counting variable bounds. */
    int constraintCount();

    /** Returns the variables' lower bounds, which may be infinite. */
    double[] variableLower();

    /** Returns the variables' upper bounds, which may be infinite. */
    double[] variableUpper();

    /** Returns the rows' lower sides, which may be infinite. */
    double[] constraintLower();

    /** Returns the rows' upper sides, which may be infinite. */
    double[] constraintUpper();

    /** Returns the Jacobian's pattern. */
    Sparsity jacobianSparsity();

    /** Returns true if second derivatives are on offer. */
    boolean hasHessian();

    /** Returns the lower triangle of the Hessians' pattern, if {@link #hasHessian()}. */
    Sparsity hessianSparsity();

    /** Returns true if the row is known to be linear. */
    default boolean isLinear(int row) {
        return false;
    }

    /** Returns true if the objective is known to be linear or quadratic. */
    default boolean hasQuadraticObjective() {
        return false;
    }

    /** Returns the number of residuals r whose squares are terms of the objective, f = r'r + g; 0 if none are known. */
    default int residualCount() {
        return 0;
    }

    /** Returns true if the objective is r'r, with no other terms. */
    default boolean isSumOfSquares() {
        return false;
    }

    /** Returns the pattern of the residuals' Jacobian. */
    default Sparsity residualSparsity() {
        return Sparsity.dense(0, variableCount());
    }

    /** Returns true if the objective is known to be at most quadratic and every row linear. */
    default boolean isQuadraticProgram() {
        return hasQuadraticObjective() && hasOnlyLinearRows();
    }

    /** Returns true if every row is known to be linear. */
    default boolean hasOnlyLinearRows() {
        for (int row = 0; row < constraintCount(); row++) {
            if (!isLinear(row)) {
                return false;
            }
        }
        return true;
    }

    /** Returns true if any variable has a finite bound. */
    default boolean hasBounds() {
        for (int j = 0; j < variableCount(); j++) {
            if (Double.isFinite(variableLower()[j]) || Double.isFinite(variableUpper()[j])) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of rows whose sides are equal. */
    default int equalityCount() {
        int count = 0;
        for (int row = 0; row < constraintCount(); row++) {
            count += constraintLower()[row] == constraintUpper()[row] ? 1 : 0;
        }
        return count;
    }
}

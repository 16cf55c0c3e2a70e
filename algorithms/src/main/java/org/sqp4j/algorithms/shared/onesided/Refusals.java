package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.RefusedException;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.ProblemShape;

/** The problems that a one-sided method turns away before it evaluates anything. */
final class Refusals {
    private Refusals() {}

    static void requireFits(String id, ProblemShape shape) {
        int rowCount = new OneSidedRows(shape).count() + shape.equalityCount();
        DenseBackend.requireFits(Math.max(shape.variableCount() + 1, rowCount), "algorithm=" + id);
    }

    static void requireNoEqualities(String id, ProblemShape shape) {
        if (shape.equalityCount() > 0) {
            throw new RefusedException("algorithm=" + id + " takes only inequalities, and the problem has "
                    + shape.equalityCount() + (shape.equalityCount() == 1 ? " equality" : " equalities")
                    + "; add equalities=parametric, or use algorithm=parametric-eqp or algorithm=auto");
        }
    }
}

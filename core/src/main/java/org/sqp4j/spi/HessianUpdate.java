package org.sqp4j.spi;

import org.sqp4j.linalg.SymmetricMatrix;

/** Supplies the Lagrangian's Hessian, or an approximation to it; chosen by the option {@code hessian}. */
public interface HessianUpdate extends Component {
    /** Returns true if it evaluates the problem's Hessian. */
    default boolean needsSecondDerivatives() {
        return false;
    }

    /** Returns true if its matrix is always positive definite. */
    default boolean isPositiveDefinite() {
        return false;
    }

    /** Returns true if it serves large problems, by never storing a full matrix of its own making. */
    default boolean isSparse() {
        return false;
    }

    /** Creates the estimate for one solve. */
    Estimate create(Nlp problem, Resources resources);

    /** The estimate during one solve. The iterates that it is given are evaluated and differentiated. */
    interface Estimate {
        /** Returns the matrix: always the same object. An algorithm may set its shift, and nothing else. */
        SymmetricMatrix matrix();

        /** Forgets all it has learned and sets the matrix for this iterate; returns false if it is undefined there. */
        boolean reset(Iterate iterate);

        /**
         * Updates the matrix after a step, for the multipliers of {@code current}.
         *
         * @return false if it is undefined there
         */
        boolean update(Iterate previous, Iterate current);

        /** After a reset, takes over the estimate of an earlier solve of the same size, if that is of use. */
        default void adopt(SymmetricMatrix earlier) {}

        /** Adds to a subproblem's gradient whatever term goes with this matrix; none by default. */
        default void adjustGradient(Iterate iterate, double[] gradient) {}
    }
}

package org.sqp4j.spi;

import org.sqp4j.linalg.SymmetricMatrix;

/**
 * Chooses the diagonal E that makes a Hessian H convex enough; chosen by the option {@code regularization}. A step model
 * tries H alone first, and then H + E at ever greater strengths.
 */
public interface Regularization extends Component {
    /** Creates the working memory for matrices of this size in one solve. */
    Regularizer create(int size, Resources resources);

    /** The regularization during one solve. */
    @FunctionalInterface
    interface Regularizer {
        /**
         * Writes E. Every entry is positive, and grows without limit with the strength.
         *
         * @param leastCurvature positive; what stands for a curvature where H has none
         * @param strength positive; at 1, E is about as large as H
         */
        void write(SymmetricMatrix hessian, double leastCurvature, double strength, double[] diagonal);
    }
}

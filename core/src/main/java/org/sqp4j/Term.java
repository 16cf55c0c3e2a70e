package org.sqp4j;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The ways in which a {@link SmoothFunction} can be given. */
sealed interface Term {
    Derivatives derivatives();

    record Callback(
            ToDoubleFunction<double[]> value,
            @Nullable Function<double[], double[]> gradient,
            @Nullable Function<double[], double[][]> hessian)
            implements Term {
        @Override
        public Derivatives derivatives() {
            return hessian != null ? Derivatives.SECOND : gradient != null ? Derivatives.FIRST : Derivatives.NONE;
        }
    }

    /** The nonzero coefficients of a linear function of {@code size} variables. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Linear(int size, int[] columns, double[] coefficients) implements Term {
        @Override
        public Derivatives derivatives() {
            return Derivatives.SECOND;
        }

        double valueAt(double[] x) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += coefficients[k] * x[columns[k]];
            }
            return sum;
        }
    }

    record Output(VectorFunction source, int index) implements Term {
        @Override
        public Derivatives derivatives() {
            return source.hasJacobian() ? Derivatives.FIRST : Derivatives.NONE;
        }
    }

    /** The weighted sum of the squares of a function's first outputs; {@code roots} are the weights' square roots. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record SumOfSquares(VectorFunction source, int count, double @Nullable [] roots) implements Term {
        @Override
        public Derivatives derivatives() {
            return source.hasJacobian() ? Derivatives.FIRST : Derivatives.NONE;
        }
    }
}

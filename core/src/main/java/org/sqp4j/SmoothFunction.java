package org.sqp4j;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A function together with its derivatives, for a {@link ProblemBuilder}. A callback may overwrite its argument, and
 * may return the same array each time.
 */
public final class SmoothFunction {
    final Term term;

    SmoothFunction(Term term) {
        this.term = term;
    }

    /** Returns a function with its gradient. */
    public static SmoothFunction of(ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
        return new SmoothFunction(new Term.Callback(
                Objects.requireNonNull(value, "function"), Objects.requireNonNull(gradient, "gradient"), null));
    }

    /** Returns the sum of {@code coefficients[j] * x[j]}. It is never differenced, and its zeros are not stored. */
    public static SmoothFunction linear(double... coefficients) {
        for (int j = 0; j < coefficients.length; j++) {
            if (!Double.isFinite(coefficients[j])) {
                throw new IllegalArgumentException(
                        "coefficient " + j + " is " + coefficients[j] + "; it must be finite");
            }
        }
        int[] columns = IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
        double[] nonzeros =
                Arrays.stream(columns).mapToDouble(j -> coefficients[j]).toArray();
        return new SmoothFunction(new Term.Linear(coefficients.length, columns, nonzeros));
    }

    /**
     * Returns this function with its Hessian, given by rows. Only the lower triangle is read.
     *
     * @throws IllegalStateException unless this function was made by {@link #of}
     */
    public SmoothFunction withHessian(Function<double[], double[][]> hessian) {
        if (!(term instanceof Term.Callback callback)) {
            throw new IllegalStateException("only a function made by SmoothFunction.of takes a Hessian");
        }
        return new SmoothFunction(
                new Term.Callback(callback.value(), callback.gradient(), Objects.requireNonNull(hessian, "hessian")));
    }
}

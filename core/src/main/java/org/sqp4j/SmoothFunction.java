package org.sqp4j;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function together with its derivatives, for a {@link ProblemBuilder}. A callback may overwrite its argument, and
 * may return the same array each time.
 */
public final class SmoothFunction {
    final ToDoubleFunction<double[]> value;
    final @Nullable Function<double[], double[]> gradient;
    final @Nullable Function<double[], double[][]> hessian;

    SmoothFunction(
            ToDoubleFunction<double[]> value,
            @Nullable Function<double[], double[]> gradient,
            @Nullable Function<double[], double[][]> hessian) {
        this.value = Objects.requireNonNull(value, "function");
        this.gradient = gradient;
        this.hessian = hessian;
    }

    /** Returns a function with its gradient. */
    public static SmoothFunction of(ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
        return new SmoothFunction(value, Objects.requireNonNull(gradient, "gradient"), null);
    }

    /** Returns this function with its Hessian, given by rows. Only the lower triangle is read. */
    public SmoothFunction withHessian(Function<double[], double[][]> hessian) {
        return new SmoothFunction(value, gradient, Objects.requireNonNull(hessian, "hessian"));
    }

    Derivatives derivatives() {
        return hessian != null ? Derivatives.SECOND : gradient != null ? Derivatives.FIRST : Derivatives.NONE;
    }
}

package org.sqp4j.model.tape;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/** A tape, and where on it the functions and their derivatives are found. Immutable, and shared by all solves. */
public final class Plan {
    /** The constant entries of a gradient or Jacobian, and the range of outputs that add the others. */
    public static final class FirstDerivatives {
        final double[] constants;
        final int from;
        final int to;

        public FirstDerivatives(double[] constants, int from, int to) {
            this.constants = constants;
            this.from = from;
            this.to = to;
        }
    }

    final Tape tape;
    /** The slot of the objective, then of each constraint. */
    final int[] functionSlots;

    final FirstDerivatives gradient;
    final FirstDerivatives jacobian;
    final Sparsity jacobianPattern;
    /** Null if the Hessian is too dense to store. */
    final @Nullable HessianPlan hessian;

    public Plan(
            Tape tape,
            int[] functionSlots,
            FirstDerivatives gradient,
            FirstDerivatives jacobian,
            Sparsity jacobianPattern,
            @Nullable HessianPlan hessian) {
        this.tape = tape;
        this.functionSlots = functionSlots;
        this.gradient = gradient;
        this.jacobian = jacobian;
        this.jacobianPattern = jacobianPattern;
        this.hessian = hessian;
    }
}

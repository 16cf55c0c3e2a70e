package org.sqp4j;

/**
 * Says which model a problem was made from. Each {@link Result} keeps its problem's origin, so as to refuse the handles
 * of other models; an origin must therefore be small and immutable, and must not refer to the problem.
 */
public interface Origin {
    /** Returns true if the handle is known to stand for a variable of some other model. */
    boolean isForeign(VariableHandle variable);

    /** Returns true if the handle is known to stand for a constraint of some other model. */
    boolean isForeign(ConstraintHandle constraint);
}

package org.sqp4j.model;

/**
 * An equality, inequality or range, such as {@code x.square().atMost(4)}. It has no effect until it is passed to
 * {@link Model#constrain} or {@link Functions#ifElse}.
 */
public final class Relation {
    final Expression body;
    final double lower;
    final double upper;

    Relation(Expression body, double lower, double upper) {
        this.body = body;
        this.lower = lower;
        this.upper = upper;
    }
}

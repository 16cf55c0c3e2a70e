package org.sqp4j.model;

import org.jspecify.annotations.Nullable;

/**
 * An equality, inequality or range, such as {@code x.square().atMost(4)}. It has no effect until it is passed to
 * {@link Model#constrain} or {@link Functions#ifElse}.
 */
public final class Relation {
    final Expression body;
    final double lower;
    final double upper;

    // An expression of the parameters that takes the place of a side, whose number is then infinite.
    final @Nullable Expression lowerLink;
    final @Nullable Expression upperLink;

    Relation(Expression body, double lower, double upper) {
        this.body = body;
        this.lower = lower;
        this.upper = upper;
        lowerLink = null;
        upperLink = null;
    }

    Relation(Expression body, @Nullable Expression lowerLink, @Nullable Expression upperLink) {
        this.body = body;
        lower = Double.NEGATIVE_INFINITY;
        upper = Double.POSITIVE_INFINITY;
        this.lowerLink = lowerLink;
        this.upperLink = upperLink;
    }
}

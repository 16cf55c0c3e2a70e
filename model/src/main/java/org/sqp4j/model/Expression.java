package org.sqp4j.model;

import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;

/**
 * A formula in the variables of one {@link Model}. Expressions are immutable; one that is used in several places is
 * evaluated once. {@link Functions} has exp, sin, sum and the like.
 */
public sealed class Expression permits Variable {
    final Graph graph;
    final int node;

    Expression(Graph graph, int node) {
        this.graph = graph;
        this.node = node;
    }

    /** Returns this plus another expression. */
    public final Expression plus(Expression other) {
        return apply(Operator.ADD, other);
    }

    /** Returns this plus a number. */
    public final Expression plus(double number) {
        return plus(constant(number));
    }

    /** Returns this minus another expression. */
    public final Expression minus(Expression other) {
        return apply(Operator.SUBTRACT, other);
    }

    /** Returns this minus a number. */
    public final Expression minus(double number) {
        return minus(constant(number));
    }

    /** Returns a number minus this. */
    public final Expression subtractedFrom(double number) {
        return constant(number).minus(this);
    }

    /** Returns this times another expression. */
    public final Expression times(Expression other) {
        return apply(Operator.MULTIPLY, other);
    }

    /** Returns this times a number. */
    public final Expression times(double number) {
        return times(constant(number));
    }

    /** Returns this divided by another expression. */
    public final Expression dividedBy(Expression other) {
        return apply(Operator.DIVIDE, other);
    }

    /** Returns this divided by a number. */
    public final Expression dividedBy(double number) {
        return dividedBy(constant(number));
    }

    /** Returns minus this. */
    public final Expression negate() {
        return apply(Operator.NEGATE);
    }

    /** Returns one divided by this. */
    public final Expression reciprocal() {
        return constant(1).dividedBy(this);
    }

    /** Returns this times itself. */
    public final Expression square() {
        return times(this);
    }

    /** Returns this to a fixed power. The base may be negative if the exponent is a whole number. */
    public final Expression pow(double exponent) {
        return pow(constant(exponent));
    }

    /** Returns this to a variable power, which needs a positive base. */
    public final Expression pow(Expression exponent) {
        return apply(Operator.POWER, exponent);
    }

    /** States that this is no less than a number. */
    public final Relation atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /** States that this minus the other expression is no less than zero. */
    public final Relation atLeast(Expression other) {
        return minus(other).atLeast(0);
    }

    /** States that this is no more than a number. */
    public final Relation atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /** States that this minus the other expression is no more than zero. */
    public final Relation atMost(Expression other) {
        return minus(other).atMost(0);
    }

    /** States that this equals a number. */
    public final Relation equalTo(double value) {
        return between(value, value);
    }

    /** States that this minus the other expression is zero. */
    public final Relation equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    /**
     * States that this lies between two numbers, inclusive.
     *
     * @throws IllegalArgumentException if no finite number does
     */
    public final Relation between(double lower, double upper) {
        Checks.interval("a relation", lower, upper);
        return new Relation(this, lower, upper);
    }

    final Expression apply(Operator operator) {
        return new Expression(graph, graph.apply(operator, node));
    }

    final Expression apply(Operator operator, Expression second) {
        return new Expression(graph, graph.apply(operator, node, second.nodeIn(graph)));
    }

    final Expression constant(double value) {
        return new Expression(graph, graph.constant(Checks.finite("a constant", value)));
    }

    final int nodeIn(Graph target) {
        if (target != graph) {
            throw new IllegalArgumentException("an expression of one model was used in another");
        }
        return node;
    }
}

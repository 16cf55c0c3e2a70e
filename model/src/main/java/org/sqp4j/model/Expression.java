package org.sqp4j.model;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Result;
import org.sqp4j.model.graph.Excerpt;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.graph.Program;

/**
 * A formula in the variables and parameters of one {@link Model}. Expressions are immutable; one that is used in several places is
 * evaluated once. {@link Functions} has exp, sin, sum and the like.
 */
public sealed class Expression permits Variable, Parameter {
    final Program program;
    final Graph graph;
    final int node;

    Expression(Program program, int node) {
        this.program = program;
        graph = program.graph;
        this.node = node;
    }

    /** Returns this plus another expression. */
    public final Expression plus(Expression other) {
        return apply(Operator.ADD, other);
    }

    /** Returns this plus a number. */
    public final Expression plus(double number) {
        return apply(Operator.ADD, number);
    }

    /** Returns this minus another expression. */
    public final Expression minus(Expression other) {
        return apply(Operator.SUBTRACT, other);
    }

    /** Returns this minus a number. */
    public final Expression minus(double number) {
        return apply(Operator.SUBTRACT, number);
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
        return apply(Operator.MULTIPLY, number);
    }

    /** Returns this divided by another expression. */
    public final Expression dividedBy(Expression other) {
        return apply(Operator.DIVIDE, other);
    }

    /** Returns this divided by a number. */
    public final Expression dividedBy(double number) {
        return apply(Operator.DIVIDE, number);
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
        return apply(Operator.POWER, exponent);
    }

    /** Returns this to a variable power, which needs a positive base. */
    public final Expression pow(Expression exponent) {
        return apply(Operator.POWER, exponent);
    }

    /** States that this is no less than a number. */
    public final Relation atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /** States that this minus the other expression is no less than zero. An expression of parameters alone is a side instead. */
    public final Relation atLeast(Expression other) {
        return other.isSideIn(graph)
                ? new Relation(this, other, null)
                : minus(other).atLeast(0);
    }

    /** States that this is no more than a number. */
    public final Relation atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /** States that this minus the other expression is no more than zero. An expression of parameters alone is a side instead. */
    public final Relation atMost(Expression other) {
        return other.isSideIn(graph)
                ? new Relation(this, null, other)
                : minus(other).atMost(0);
    }

    /** States that this equals a number. */
    public final Relation equalTo(double value) {
        return between(value, value);
    }

    /** States that this minus the other expression is zero. An expression of parameters alone is a side instead. */
    public final Relation equalTo(Expression other) {
        return other.isSideIn(graph)
                ? new Relation(this, other, other)
                : minus(other).equalTo(0);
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

    /**
     * States that this lies between two expressions, inclusive.
     *
     * @throws IllegalArgumentException if one of them depends on a variable
     */
    public final Relation between(Expression lower, Expression upper) {
        lower.fixedNodeIn(graph, "a side of a range");
        upper.fixedNodeIn(graph, "a side of a range");
        return new Relation(this, lower, upper);
    }

    /**
     * Returns the value at a result's point, with the parameters that its problem had. The expression need not be part
     * of that problem, and may have been made after it.
     *
     * @throws IllegalArgumentException if the result is of another model, or lacks one of the variables or parameters
     */
    public final double valueAt(Result result) {
        Snapshot snapshot = result.origin().orElse(null) instanceof Snapshot known ? known : null;
        if (snapshot != null && !snapshot.owns(this)) {
            throw new IllegalArgumentException("the expression belongs to another model than this result");
        }
        return new Excerpt(graph, node)
                .values(j -> result.value(new Variable(program, j)), k -> valueOf(new Parameter(program, k), snapshot))[
                0];
    }

    private static double valueOf(Parameter parameter, @Nullable Snapshot snapshot) {
        if (snapshot == null) {
            throw new IllegalArgumentException("the result does not know the value of parameter " + parameter
                    + ", because its problem has no origin()");
        }
        return snapshot.parameters[snapshot.indexOf(parameter)];
    }

    /** Returns the node of an expression that must not depend on the variables. */
    final int fixedNodeIn(Graph target, String role) {
        if (target.degree(nodeIn(target)) > 0) {
            throw new IllegalArgumentException(role + " depends on a variable; it may depend only on parameters");
        }
        return node;
    }

    private boolean isSideIn(Graph target) {
        return target.degree(nodeIn(target)) == 0 && target.hasParameter(node);
    }

    final Expression apply(Operator operator) {
        return new Expression(program, graph.apply(operator, node));
    }

    final Expression apply(Operator operator, Expression second) {
        return new Expression(program, graph.apply(operator, node, second.nodeIn(graph)));
    }

    private Expression apply(Operator operator, double number) {
        return new Expression(
                program, graph.apply(operator, node, graph.constant(Checks.finite("a constant", number))));
    }

    final Expression constant(double value) {
        return new Expression(program, graph.constant(Checks.finite("a constant", value)));
    }

    final int nodeIn(Graph target) {
        if (target != graph) {
            throw new IllegalArgumentException("an expression of one model was used in another");
        }
        return node;
    }
}

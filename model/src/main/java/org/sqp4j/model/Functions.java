package org.sqp4j.model;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;

/**
 * Functions of expressions, meant for static import. Sums and products need at least one term; begin with
 * {@link Model#constant} where there may be none.
 */
public final class Functions {
    private Functions() {}

    /** Returns the sum of the terms. */
    public static Expression sum(Expression... terms) {
        return sum(Arrays.asList(terms));
    }

    /** Returns the sum of the terms. */
    public static Expression sum(Iterable<? extends Expression> terms) {
        return reduce("sum", terms.iterator(), Expression::plus);
    }

    /** Returns the sum of {@code term.apply(i)} for i from {@code from}, inclusive, to {@code to}, exclusive. */
    public static Expression sum(int from, int to, IntFunction<? extends Expression> term) {
        return reduce("sum", IntStream.range(from, to).mapToObj(term).iterator(), Expression::plus);
    }

    /** Returns the product of the factors. */
    public static Expression product(Expression... factors) {
        return reduce("product", Arrays.asList(factors).iterator(), Expression::times);
    }

    /** Returns the sum of {@code coefficients[i]} times {@code terms[i]}; the two must be equally long. */
    public static Expression dot(double[] coefficients, Expression... terms) {
        if (coefficients.length != terms.length) {
            throw new IllegalArgumentException("dot has " + coefficients.length + " coefficients and " + terms.length
                    + " terms; it needs as many of each");
        }
        return sum(0, terms.length, i -> terms[i].times(coefficients[i]));
    }

    /** Returns the square root. */
    public static Expression sqrt(Expression x) {
        return x.apply(Operator.SQRT);
    }

    /** Returns e to the power x. */
    public static Expression exp(Expression x) {
        return x.apply(Operator.EXP);
    }

    /** Returns the natural logarithm. */
    public static Expression log(Expression x) {
        return x.apply(Operator.LOG);
    }

    /** Returns the logarithm to base 10. */
    public static Expression log10(Expression x) {
        return x.apply(Operator.LOG10);
    }

    /** Returns the sine of an angle in radians. */
    public static Expression sin(Expression x) {
        return x.apply(Operator.SIN);
    }

    /** Returns the cosine of an angle in radians. */
    public static Expression cos(Expression x) {
        return x.apply(Operator.COS);
    }

    /** Returns the tangent of an angle in radians. */
    public static Expression tan(Expression x) {
        return x.apply(Operator.TAN);
    }

    /** Returns the inverse sine. */
    public static Expression asin(Expression x) {
        return x.apply(Operator.ASIN);
    }

    /** Returns the inverse cosine. */
    public static Expression acos(Expression x) {
        return x.apply(Operator.ACOS);
    }

    /** Returns the inverse tangent. */
    public static Expression atan(Expression x) {
        return x.apply(Operator.ATAN);
    }

    /** Returns the hyperbolic sine. */
    public static Expression sinh(Expression x) {
        return x.apply(Operator.SINH);
    }

    /** Returns the hyperbolic cosine. */
    public static Expression cosh(Expression x) {
        return x.apply(Operator.COSH);
    }

    /** Returns the hyperbolic tangent. */
    public static Expression tanh(Expression x) {
        return x.apply(Operator.TANH);
    }

    /** Returns the inverse hyperbolic sine. */
    public static Expression asinh(Expression x) {
        return x.apply(Operator.ASINH);
    }

    /** Returns the inverse hyperbolic cosine. */
    public static Expression acosh(Expression x) {
        return x.apply(Operator.ACOSH);
    }

    /** Returns the inverse hyperbolic tangent. */
    public static Expression atanh(Expression x) {
        return x.apply(Operator.ATANH);
    }

    /** Returns the absolute value, which is not smooth at zero. */
    public static Expression abs(Expression x) {
        return x.apply(Operator.ABS);
    }

    /** Returns the angle of the point (x, y), from -&pi; to &pi;. */
    public static Expression atan2(Expression y, Expression x) {
        return y.apply(Operator.ATAN2, x);
    }

    /** Returns the smaller of two expressions, which is not smooth where they cross. */
    public static Expression min(Expression a, Expression b) {
        return new Expression(a.graph, a.graph.min(a.node, b.nodeIn(a.graph)));
    }

    /** Returns the larger of two expressions, which is not smooth where they cross. */
    public static Expression max(Expression a, Expression b) {
        return new Expression(a.graph, a.graph.max(a.node, b.nodeIn(a.graph)));
    }

    /** Returns one expression where the condition holds and another elsewhere. The other may be undefined there. */
    public static Expression ifElse(Relation condition, Expression whenTrue, Expression whenFalse) {
        Graph graph = condition.body.graph;
        return new Expression(graph, graph.ifElse(truth(condition), whenTrue.nodeIn(graph), whenFalse.nodeIn(graph)));
    }

    private static int truth(Relation condition) {
        Graph graph = condition.body.graph;
        int aboveLower = graph.apply(Operator.AT_MOST, graph.constant(condition.lower), condition.body.node);
        int belowUpper = graph.apply(Operator.AT_MOST, condition.body.node, graph.constant(condition.upper));
        if (condition.lower == Double.NEGATIVE_INFINITY) {
            return belowUpper;
        }
        return condition.upper == Double.POSITIVE_INFINITY ? aboveLower : graph.and(aboveLower, belowUpper);
    }

    private static Expression reduce(
            String name, Iterator<? extends Expression> terms, BinaryOperator<Expression> operation) {
        if (!terms.hasNext()) {
            throw new IllegalArgumentException("a " + name + " has no terms; it needs at least one");
        }
        Expression result = terms.next();
        while (terms.hasNext()) {
            result = operation.apply(result, terms.next());
        }
        return result;
    }
}

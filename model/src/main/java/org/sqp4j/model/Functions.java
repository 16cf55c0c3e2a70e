package org.sqp4j.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.graph.Program;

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
        Terms sum = new Terms();
        for (Expression term : terms) {
            sum.add(term);
        }
        return sum.total();
    }

    /** Returns the sum of {@code term.apply(i)} for i from {@code from}, inclusive, to {@code to}, exclusive. */
    public static Expression sum(int from, int to, IntFunction<? extends Expression> term) {
        Terms sum = new Terms();
        for (int i = from; i < to; i++) {
            sum.add(term.apply(i));
        }
        return sum.total();
    }

    /** Returns the product of the factors. */
    public static Expression product(Expression... factors) {
        requireTerms("product", factors.length);
        Expression product = factors[0];
        for (int i = 1; i < factors.length; i++) {
            product = product.times(factors[i]);
        }
        return product;
    }

    /** Returns the sum of {@code coefficients[i]} times {@code terms[i]}; the two must be equally long. */
    public static Expression dot(double[] coefficients, Expression... terms) {
        if (coefficients.length != terms.length) {
            throw new IllegalArgumentException("dot has " + coefficients.length + " coefficients and " + terms.length
                    + " terms; it needs as many of each");
        }
        Graph graph = graphOf("sum", terms);
        requireFinite(coefficients);
        for (int i = 0; i < terms.length; i++) {
            graph.addTerm(coefficients[i], terms[i].node);
        }
        return new Expression(terms[0].program, graph.endSum());
    }

    /**
     * Returns x'Qx, the sum of {@code matrix[i][j]} times {@code x[i]} times {@code x[j]}. The matrix must be square and
     * need not be symmetric. The model keeps one triangle of it, without the zeros.
     */
    public static Expression quadraticForm(double[][] matrix, Expression... x) {
        Graph graph = graphOf("quadratic form", x);
        requireSquare(matrix, x.length);
        int[] rows = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j <= i; j++) {
                graph.addTerm(j == i ? matrix[i][i] : matrix[i][j] + matrix[j][i], x[j].node);
            }
            rows[i] = graph.apply(Operator.MULTIPLY, x[i].node, graph.endSum());
        }
        return sumOfNodes(x[0].program, rows, rows.length);
    }

    /** Returns the Euclidean norm. Where it is zero, its slope and curvature are zero, and not undefined. */
    public static Expression norm(Expression... x) {
        requireTerms("norm", x.length);
        return x.length == 1 ? abs(x[0]) : sum(0, x.length, i -> x[i].square()).apply(Operator.NORM);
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
        return a.apply(Operator.MIN, b);
    }

    /** Returns the larger of two expressions, which is not smooth where they cross. */
    public static Expression max(Expression a, Expression b) {
        return a.apply(Operator.MAX, b);
    }

    /** Returns the smaller of an expression and a number. */
    public static Expression min(Expression a, double b) {
        return min(a, a.constant(b));
    }

    /** Returns the larger of an expression and a number. */
    public static Expression max(Expression a, double b) {
        return max(a, a.constant(b));
    }

    /** Returns one expression where the condition holds and another elsewhere. The other may be undefined there. */
    public static Expression ifElse(Relation condition, Expression whenTrue, Expression whenFalse) {
        Graph graph = condition.body.graph;
        return new Expression(
                condition.body.program,
                graph.ifElse(truth(condition), whenTrue.nodeIn(graph), whenFalse.nodeIn(graph)));
    }

    private static int truth(Relation condition) {
        Graph graph = condition.body.graph;
        int lower = condition.lowerLink != null ? condition.lowerLink.node : graph.constant(condition.lower);
        int upper = condition.upperLink != null ? condition.upperLink.node : graph.constant(condition.upper);
        int aboveLower = graph.apply(Operator.AT_MOST, lower, condition.body.node);
        int belowUpper = graph.apply(Operator.AT_MOST, condition.body.node, upper);
        if (condition.lowerLink == null && condition.lower == Double.NEGATIVE_INFINITY) {
            return belowUpper;
        }
        boolean uncapped = condition.upperLink == null && condition.upper == Double.POSITIVE_INFINITY;
        return uncapped ? aboveLower : graph.and(aboveLower, belowUpper);
    }

    private static Graph graphOf(String what, Expression[] terms) {
        requireTerms(what, terms.length);
        for (Expression term : terms) {
            term.nodeIn(terms[0].graph);
        }
        return terms[0].graph;
    }

    private static void requireTerms(String what, int count) {
        if (count == 0) {
            throw noTerms(what);
        }
    }

    private static IllegalArgumentException noTerms(String what) {
        return new IllegalArgumentException("a " + what + " has no terms; it needs at least one");
    }

    private static void requireFinite(double[] coefficients) {
        for (double coefficient : coefficients) {
            Checks.finite("a coefficient", coefficient);
        }
    }

    private static void requireSquare(double[][] matrix, int size) {
        String rule = "; with " + size + " expressions it must be " + size + " by " + size;
        if (matrix.length != size) {
            throw new IllegalArgumentException("the matrix of a quadratic form has " + matrix.length + " rows" + rule);
        }
        for (int i = 0; i < size; i++) {
            if (matrix[i].length != size) {
                throw new IllegalArgumentException(
                        "the matrix of a quadratic form has " + matrix[i].length + " entries in row " + i + rule);
            }
            requireFinite(matrix[i]);
        }
    }

    private static Expression sumOfNodes(Program program, int[] nodes, int count) {
        Graph graph = program.graph;
        for (int i = 0; i < count; i++) {
            graph.addTerm(1, nodes[i]);
        }
        return new Expression(program, graph.endSum());
    }

    /** Holds a sum's terms until all are there, because making one of them may make another sum. */
    private static final class Terms {
        private final IntList nodes = new IntList();
        private @Nullable Program program;

        void add(Expression term) {
            if (program == null) {
                program = term.program;
            }
            nodes.add(term.nodeIn(program.graph));
        }

        Expression total() {
            if (program == null) {
                throw noTerms("sum");
            }
            return sumOfNodes(program, nodes.array(), nodes.size());
        }
    }
}

package org.sqp4j.model.compile;

import static org.sqp4j.model.compile.Term.UNIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sqp4j.model.graph.Operator;

/**
 * Symbolic arithmetic on terms. It folds constants and adds a node only where the result does not fit in one term.
 * Sums keep their order and products are never multiplied out, so rounding stays close to the formula as written.
 */
final class Algebra {
    /** Whole powers up to this are products; the rounding error of a product grows with the exponent. */
    private static final int MAX_PRODUCT_POWER = 32;

    private final Nodes nodes;

    Algebra(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Returns a node's value as a term. A plain product is spelled out, so that like terms can meet. */
    Term term(int node) {
        int first = nodes.start(node);
        if (nodes.operator(node) == Operator.ADD && nodes.end(node) == first + 1) {
            if (nodes.a(first) == UNIT || nodes.coefficient(first) == 1) {
                return new Term(nodes.coefficient(first), nodes.a(first), nodes.b(first));
            }
        }
        return new Term(1, node, UNIT);
    }

    /** Returns a node that has the term's value. */
    int node(Term term) {
        return term.coefficient() == 1 && term.b() == UNIT ? term.a() : nodes.intern(Operator.ADD, List.of(term));
    }

    Term times(Term left, Term right) {
        if (left.isZero() || right.isZero()) {
            return Term.ZERO;
        }
        double coefficient = left.coefficient() * right.coefficient();
        boolean inRange = Double.isFinite(coefficient) && Math.abs(coefficient) >= Double.MIN_NORMAL;
        if (!inRange && !(left.isConstant() && right.isConstant())) {
            // The coefficients may be there to balance factors that are just as extreme.
            return Term.product(1, node(left), node(right));
        }
        if (left.isConstant()) {
            return right.scaled(left.coefficient());
        }
        if (right.isConstant()) {
            return left.scaled(right.coefficient());
        }
        return Term.product(coefficient, factor(left), factor(right));
    }

    Term plus(Term left, Term right) {
        return sum(List.of(left, right));
    }

    Term sum(List<Term> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        List<Term> distinct = new ArrayList<>(terms.size());
        for (Term term : mergeLikeTerms(terms)) {
            if (!term.isZero()) {
                distinct.add(term);
            }
        }
        if (distinct.size() > 1) {
            return new Term(1, nodes.intern(Operator.ADD, distinct), UNIT);
        }
        return distinct.isEmpty() ? Term.ZERO : distinct.get(0);
    }

    Term divide(Term numerator, Term denominator) {
        if (numerator.isConstant() && denominator.isConstant()) {
            return Term.constant(numerator.coefficient() / denominator.coefficient());
        }
        return times(numerator, reciprocal(denominator));
    }

    /** The coefficient stays outside, so that 1/(2x) and 1/(3x) share one division. */
    Term reciprocal(Term term) {
        if (term.isConstant()) {
            return Term.constant(1 / term.coefficient());
        }
        return function(Operator.RECIPROCAL, factor(term), UNIT, 0).scaled(1 / term.coefficient());
    }

    Term power(Term base, Term exponent) {
        if (base.isConstant() || !exponent.isConstant()) {
            return apply(Operator.POWER, base, exponent);
        }
        double power = exponent.coefficient();
        if (power == Math.rint(power) && Math.abs(power) <= MAX_PRODUCT_POWER) {
            return wholePower(power < 0 ? reciprocal(base) : base, (int) Math.abs(power));
        }
        return power == 0.5 ? apply(Operator.SQRT, base) : function(Operator.FIXED_POWER, node(base), UNIT, power);
    }

    Term apply(Operator operator, Term operand) {
        return apply(operator, operand, Term.ONE);
    }

    Term apply(Operator operator, Term first, Term second) {
        if (first.isConstant() && second.isConstant()) {
            return Term.constant(operator.apply(first.coefficient(), second.coefficient(), 0));
        }
        if (operator == Operator.PICK && first.isConstant()) {
            return times(first, second);
        }
        return function(operator, node(first), node(second), 0);
    }

    Term function(Operator operator, int a, int b, double parameter) {
        return new Term(1, nodes.intern(operator, List.of(new Term(parameter, a, b))), UNIT);
    }

    private Term wholePower(Term base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? Term.ONE : base;
        }
        Term half = wholePower(base, exponent / 2);
        Term even = times(half, half);
        return exponent % 2 == 0 ? even : times(even, base);
    }

    /** Returns a node that has the term's value without its coefficient. */
    private int factor(Term term) {
        return term.b() == UNIT ? term.a() : node(new Term(1, term.a(), term.b()));
    }

    private static List<Term> mergeLikeTerms(List<Term> terms) {
        List<Term> merged = new ArrayList<>(terms.size());
        Map<Long, Integer> places = new HashMap<>();
        for (Term term : terms) {
            Integer place = places.putIfAbsent(term.a() * (term.a() + 1L) / 2 + term.b(), merged.size());
            if (place == null) {
                merged.add(term);
            } else {
                merged.set(place, new Term(merged.get(place).coefficient() + term.coefficient(), term.a(), term.b()));
            }
        }
        return merged;
    }
}

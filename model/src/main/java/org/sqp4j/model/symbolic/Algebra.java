package org.sqp4j.model.symbolic;

import static org.sqp4j.model.symbolic.Term.UNIT;

import java.util.ArrayList;
import java.util.List;
import org.sqp4j.model.graph.Operator;

/**
 * Symbolic arithmetic on terms. It folds constants and adds a node only where the result does not fit in one term.
 * Sums keep their order and products are never multiplied out, so rounding stays close to the formula as written.
 */
final class Algebra {
    /** In a longer sum, like terms are not worth the search. */
    private static final int MAX_MERGED_TERMS = 64;

    private final Nodes nodes;

    Algebra(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Returns a node's value as a term. A plain product is spelled out, so that like terms can be merged. */
    Term term(int node) {
        int first = nodes.start(node);
        if (nodes.operator(node) == Operator.SUM && nodes.end(node) == first + 1) {
            if (nodes.a(first) == UNIT || nodes.coefficient(first) == 1) {
                return new Term(nodes.coefficient(first), nodes.a(first), nodes.b(first));
            }
        }
        return new Term(1, node, UNIT);
    }

    /** Returns a node that has the term's value. */
    int node(Term term) {
        return term.coefficient() == 1 && term.b() == UNIT ? term.a() : nodes.intern(Operator.SUM, List.of(term));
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
        List<Term> distinct = mergeLikeTerms(terms);
        if (distinct.size() > 1) {
            return new Term(1, nodes.intern(Operator.SUM, distinct), UNIT);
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
        if (Shape.isProductPower(power)) {
            return wholePower(power < 0 ? reciprocal(base) : base, (int) Math.abs(power));
        }
        return power == 0.5 ? apply(Operator.SQRT, base) : function(Operator.FIXED_POWER, node(base), UNIT, power);
    }

    /** Returns a where it is no smaller than b, and otherwise b. Only the one that is taken has a slope. */
    Term max(Term a, Term b) {
        return choose(apply(Operator.AT_MOST, b, a), a, apply(Operator.LESS, a, b), b);
    }

    Term min(Term a, Term b) {
        return choose(apply(Operator.AT_MOST, a, b), a, apply(Operator.LESS, b, a), b);
    }

    private Term choose(Term takesA, Term a, Term takesB, Term b) {
        return plus(apply(Operator.PICK, takesA, a), apply(Operator.PICK, takesB, b));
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
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            int place = terms.size() <= MAX_MERGED_TERMS ? placeOfLike(term, merged) : -1;
            if (place >= 0) {
                double coefficient = merged.get(place).coefficient() + term.coefficient();
                if (coefficient == 0) {
                    merged.remove(place);
                } else {
                    merged.set(place, new Term(coefficient, term.a(), term.b()));
                }
            } else if (!term.isZero()) {
                merged.add(term);
            }
        }
        return merged;
    }

    private static int placeOfLike(Term term, List<Term> terms) {
        int place = terms.size() - 1;
        while (place >= 0
                && (terms.get(place).a() != term.a() || terms.get(place).b() != term.b())) {
            place--;
        }
        return place;
    }
}

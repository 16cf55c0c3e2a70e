package org.sqp4j.model.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.sqp4j.model.graph.Operator;

/** Turns a shape's tokens into sums of terms and function calls. A chain a + b - c + ... becomes one sum. */
final class ShapeReader {
    private final int[] tokens;
    private final Algebra algebra;
    private final Term[] data;
    private final List<Term> shared = new ArrayList<>();
    private int position;
    private int nextDatum;

    ShapeReader(Shape shape, Algebra algebra, Term[] data) {
        tokens = shape.tokens;
        this.algebra = algebra;
        this.data = data;
    }

    List<Term> outputs() {
        List<Term> outputs = new ArrayList<>();
        while (position < tokens.length) {
            outputs.add(expression());
        }
        return outputs;
    }

    private Term expression() {
        if (isAddition()) {
            List<Term> terms = new ArrayList<>();
            addTerms(terms);
            return algebra.sum(terms);
        }
        int kind = kind();
        int number = tokens[position++] >> Shape.KIND_BITS;
        return switch (kind) {
            case Shape.INPUT -> new Term(1, 1 + number, Term.UNIT);
            case Shape.DATUM -> data[nextDatum++];
            case Shape.SHARE -> share(number);
            case Shape.REUSE -> shared.get(number);
            case Shape.WHOLE_POWER -> algebra.power(expression(), Term.constant(number));
            default -> operation(Operator.of(kind));
        };
    }

    private Term share(int number) {
        shared.add(Term.ZERO);
        Term term = expression();
        shared.set(number, term);
        return term;
    }

    private Term operation(Operator operator) {
        Term a = expression();
        Term b = operator.arity() == 2 ? expression() : Term.ONE;
        return switch (operator) {
            case NEGATE -> a.scaled(-1);
            case MULTIPLY -> algebra.times(a, b);
            case DIVIDE -> algebra.divide(a, b);
            case POWER -> algebra.power(a, b);
            case MIN -> algebra.min(a, b);
            case MAX -> algebra.max(a, b);
            default -> algebra.apply(operator, a, b);
        };
    }

    /** Only a first operand joins the sum, which keeps the order of the additions. */
    private void addTerms(List<Term> terms) {
        Operator operator = Operator.of(kind());
        int number = tokens[position++] >> Shape.KIND_BITS;
        int count = operator == Operator.SUBTRACT ? 2 : number;
        for (int k = 0; k < count; k++) {
            if (operator == Operator.SUM) {
                Term coefficient = data[nextDatum++];
                terms.add(algebra.times(coefficient, expression()));
            } else if (k == 0 && isAddition()) {
                addTerms(terms);
            } else {
                terms.add(k == 1 && operator == Operator.SUBTRACT ? expression().scaled(-1) : expression());
            }
        }
    }

    private boolean isAddition() {
        int kind = kind();
        return kind == Operator.SUM.code() || kind == Operator.ADD.code() || kind == Operator.SUBTRACT.code();
    }

    private int kind() {
        return tokens[position] & ((1 << Shape.KIND_BITS) - 1);
    }
}

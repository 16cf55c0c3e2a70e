package org.sqp4j.model.symbolic;

/**
 * A coefficient times the values of two nodes of an {@link Algebra}, with a &ge; b. Node {@link #UNIT} always has the
 * value 1, so constants and linear terms have this form too.
 */
record Term(double coefficient, int a, int b) {
    static final int UNIT = 0;
    static final Term ZERO = constant(0);
    static final Term ONE = constant(1);

    static Term constant(double value) {
        return new Term(value, UNIT, UNIT);
    }

    static Term product(double coefficient, int first, int second) {
        return coefficient == 0 ? ZERO : new Term(coefficient, Math.max(first, second), Math.min(first, second));
    }

    boolean isConstant() {
        return a == UNIT;
    }

    boolean isZero() {
        return coefficient == 0;
    }

    Term scaled(double factor) {
        return product(coefficient * factor, a, b);
    }
}

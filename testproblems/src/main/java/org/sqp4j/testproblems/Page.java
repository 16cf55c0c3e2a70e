package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Relation;
import org.sqp4j.model.Variable;

/**
 * A blank page on which one Hock-Schittkowski problem is written in the book's notation, with variables counted from
 * one. Each subclass knows a range of the problems.
 */
abstract class Page {
    static final double NONE = Double.POSITIVE_INFINITY;

    private final Model model = new Model();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Double> optima = new ArrayList<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private int constraintCount;

    /** Writes the problem of this number, or nothing if there is none. */
    abstract void write(int number);

    final boolean isBlank() {
        return variables.isEmpty();
    }

    final TestProblem finish(String name) {
        return new TestProblem(name, model.problem(), optima, traits);
    }

    /** Adds a variable for each starting value. */
    final void start(double... values) {
        for (double value : values) {
            variables.add(model.variable("x" + (variables.size() + 1)).start(value));
        }
    }

    /** Adds variables that all start at one value. */
    final void startAll(int count, double value) {
        for (int i = 0; i < count; i++) {
            start(value);
        }
    }

    final Variable x(int i) {
        return variables.get(i - 1);
    }

    final Expression constant(double value) {
        return model.constant(value);
    }

    /** Returns a1 x1 + a2 x2 + ... */
    final Expression linear(double... coefficients) {
        return weighted(coefficients, false);
    }

    /** Returns a1 x1^2 + a2 x2^2 + ... */
    final Expression squares(double... coefficients) {
        return weighted(coefficients, true);
    }

    /** Leaves out the terms whose coefficient is zero, so that they take no place in the sparsity. */
    private Expression weighted(double[] coefficients, boolean squared) {
        Expression sum = constant(0);
        for (int i = 1; i <= coefficients.length; i++) {
            if (coefficients[i - 1] != 0) {
                sum = sum.plus((squared ? x(i).square() : x(i)).times(coefficients[i - 1]));
            }
        }
        return sum;
    }

    /** Returns (x1 - c1)^2 + (x2 - c2)^2 + ... */
    final Expression squaredDistance(double... centre) {
        return sum(0, centre.length, i -> x(i + 1).minus(centre[i]).square());
    }

    /** Returns xi xj - xk xl. */
    final Expression cross(int i, int j, int k, int l) {
        return x(i).times(x(j)).minus(x(k).times(x(l)));
    }

    /** Returns 100 (x2 - x1^2)^2 + (1 - x1)^2. */
    final Expression rosenbrock() {
        return x(2).minus(x(1).square()).square().times(100).plus(x(1).minus(1).square());
    }

    /** Returns (x1 - x2)^2 + (x3 - 1)^2 + (x4 - 1)^4 + (x5 - 1)^6. */
    final Expression risingPowers() {
        return sum(
                x(1).minus(x(2)).square(),
                x(3).minus(1).square(),
                x(4).minus(1).pow(4),
                x(5).minus(1).pow(6));
    }

    /** States the start, constraints and bounds that problems 34 and 66 share. */
    final void exponentialChain() {
        start(0, 1.05, 2.9);
        subjectTo(x(2).atLeast(exp(x(1))), x(3).atLeast(exp(x(2))));
        bounds(0, 100);
        x(3).upperBound(10);
    }

    /** Returns the coefficient times the variables with these numbers: {@code term(3, 1, 1, 2)} is 3 x1^2 x2. */
    final Expression term(double coefficient, int first, int... others) {
        Expression product = x(first);
        for (int i : others) {
            product = product.times(x(i));
        }
        return product.times(coefficient);
    }

    final void minimize(Expression objective) {
        model.minimize(objective);
    }

    final void subjectTo(Relation... relations) {
        for (Relation relation : relations) {
            model.constrain("c" + ++constraintCount, relation);
        }
    }

    /** Gives every variable the same bounds. */
    final void bounds(double lower, double upper) {
        for (Variable variable : variables) {
            variable.bounds(lower, upper);
        }
    }

    final void lowerBounds(double... lower) {
        for (int i = 1; i <= lower.length; i++) {
            x(i).lowerBound(lower[i - 1]);
        }
    }

    final void upperBounds(double... upper) {
        for (int i = 1; i <= upper.length; i++) {
            x(i).upperBound(upper[i - 1]);
        }
    }

    /** States the least objective known, and the traits that cannot be read off the problem. */
    final void optimum(double value, Trait... stated) {
        optima.add(0, value);
        traits.addAll(Arrays.asList(stated));
    }

    /** States the objective at other local minima, in increasing order. */
    final void otherOptima(double... values) {
        for (double value : values) {
            optima.add(value);
        }
    }
}

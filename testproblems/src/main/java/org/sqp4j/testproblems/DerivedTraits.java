package org.sqp4j.testproblems;

import java.util.Arrays;
import java.util.EnumSet;
import org.sqp4j.Problem;

/** Reads off a problem the traits that need no knowledge of its solution. */
final class DerivedTraits {
    private static final double ROUNDING = 1e-12;

    private DerivedTraits() {}

    static EnumSet<Trait> of(Problem shared) {
        Problem problem = shared.forSolve();
        EnumSet<Trait> traits = EnumSet.of(Trait.FEASIBLE_START);
        if (problem.hasQuadraticObjective()) {
            traits.add(Trait.QUADRATIC_OBJECTIVE);
        }
        double[] start = new double[problem.variableCount()];
        problem.start(start);
        readBounds(problem, start, traits);
        readConstraints(problem, start, traits);
        return traits;
    }

    private static void readBounds(Problem problem, double[] start, EnumSet<Trait> traits) {
        double[] lower = filled(start.length, Double.NEGATIVE_INFINITY);
        double[] upper = filled(start.length, Double.POSITIVE_INFINITY);
        problem.variableBounds(lower, upper);
        for (int j = 0; j < start.length; j++) {
            if (Double.isFinite(lower[j]) || Double.isFinite(upper[j])) {
                traits.add(Trait.BOUNDS);
            }
            if (start[j] < lower[j] || start[j] > upper[j]) {
                traits.remove(Trait.FEASIBLE_START);
            }
        }
    }

    private static void readConstraints(Problem problem, double[] start, EnumSet<Trait> traits) {
        double[] values = new double[problem.constraintCount()];
        double[] lower = filled(values.length, Double.NEGATIVE_INFINITY);
        double[] upper = filled(values.length, Double.POSITIVE_INFINITY);
        problem.constraintBounds(lower, upper);
        problem.constraints(start, values);
        for (int i = 0; i < values.length; i++) {
            boolean equality = lower[i] == upper[i];
            traits.add(equality ? Trait.EQUALITIES : Trait.INEQUALITIES);
            if (!problem.isLinear(i)) {
                traits.add(Trait.NONLINEAR_CONSTRAINTS);
            }
            double slack = equality ? ROUNDING * Math.max(1, Math.abs(lower[i])) : 0;
            if (!(values[i] >= lower[i] - slack && values[i] <= upper[i] + slack)) {
                traits.remove(Trait.FEASIBLE_START);
            }
        }
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }
}

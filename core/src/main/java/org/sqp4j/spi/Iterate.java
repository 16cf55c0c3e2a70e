package org.sqp4j.spi;

import org.sqp4j.linalg.SparseMatrix;

/** A point with its multipliers, function values and first derivatives. Its arrays are read and written in place. */
public final class Iterate {
    private final Nlp problem;
    private final double[] x;
    private final double[] multipliers;
    private final double[] boundMultipliers;
    private final double[] constraints;
    private final double[] gradient;
    private final SparseMatrix jacobian;
    private double objective = Double.NaN;
    private double violation = Double.NaN;

    /** Creates an iterate at zero, not yet evaluated. */
    public Iterate(Nlp problem) {
        this.problem = problem;
        x = new double[problem.variableCount()];
        boundMultipliers = new double[x.length];
        gradient = new double[x.length];
        multipliers = new double[problem.constraintCount()];
        constraints = new double[multipliers.length];
        jacobian = new SparseMatrix(problem.jacobianSparsity());
    }

    /** Returns the point. */
    public double[] x() {
        return x;
    }

    /** Returns the rows' multipliers y. */
    public double[] multipliers() {
        return multipliers;
    }

    /** Returns the bounds' multipliers z. */
    public double[] boundMultipliers() {
        return boundMultipliers;
    }

    /** Returns f, as last evaluated. */
    public double objective() {
        return objective;
    }

    /** Returns c, as last evaluated. */
    public double[] constraints() {
        return constraints;
    }

    /** Returns the sum of the amounts by which the rows, as last evaluated, miss their sides. */
    public double violation() {
        return violation;
    }

    /** Returns the objective's gradient, as last differentiated. */
    public double[] gradient() {
        return gradient;
    }

    /** Returns the Jacobian, as last differentiated. */
    public SparseMatrix jacobian() {
        return jacobian;
    }

    /** Moves to {@code origin + length * direction}, clipped to the bounds, without evaluating. */
    public void moveTo(double[] origin, double length, double[] direction) {
        double[] lower = problem.variableLower();
        double[] upper = problem.variableUpper();
        for (int j = 0; j < x.length; j++) {
            double value = origin[j] + length * direction[j];
            x[j] = value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
        }
    }

    /** Evaluates c and f at the point; returns false if either is undefined. */
    public boolean evaluate() {
        return evaluateConstraints() && evaluateObjective();
    }

    /** Evaluates c alone; returns false if it is undefined. */
    public boolean evaluateConstraints() {
        boolean defined = problem.constraints(x, constraints);
        violation = defined ? violationOf(constraints) : Double.NaN;
        return defined;
    }

    /** Evaluates f alone; returns false if it is undefined. */
    public boolean evaluateObjective() {
        objective = problem.objective(x);
        return !Double.isNaN(objective);
    }

    /** Evaluates the gradient and the Jacobian at the point; returns false if either is undefined. */
    public boolean differentiate() {
        return problem.gradient(x, gradient) && problem.jacobian(x, jacobian.values());
    }

    /** Returns what {@link #violation()} would be if the rows had these values. */
    public double violationOf(double[] rowValues) {
        double[] lower = problem.constraintLower();
        double[] upper = problem.constraintUpper();
        double sum = 0;
        for (int i = 0; i < constraints.length; i++) {
            double value = rowValues[i];
            sum += value < lower[i] ? lower[i] - value : value > upper[i] ? value - upper[i] : 0;
        }
        return sum;
    }

    /** Writes the gradient of the Lagrangian f - y'c for the given y. */
    public void lagrangianGradient(double[] rowMultipliers, double[] result) {
        System.arraycopy(gradient, 0, result, 0, gradient.length);
        jacobian.addTransposed(-1, rowMultipliers, result);
    }

    /** Takes both kinds of multipliers from a subproblem's solution. */
    public void setMultipliers(double[] rowMultipliers, double[] variableMultipliers) {
        System.arraycopy(rowMultipliers, 0, multipliers, 0, multipliers.length);
        System.arraycopy(variableMultipliers, 0, boundMultipliers, 0, x.length);
    }

    /** Becomes a copy of another iterate of the same problem. */
    public void copyFrom(Iterate other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        setMultipliers(other.multipliers, other.boundMultipliers);
        System.arraycopy(other.constraints, 0, constraints, 0, constraints.length);
        System.arraycopy(other.gradient, 0, gradient, 0, x.length);
        System.arraycopy(other.jacobian.values(), 0, jacobian.values(), 0, jacobian.values().length);
        objective = other.objective;
        violation = other.violation;
    }
}

package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Sense;
import org.sqp4j.linalg.Sparsity;

/**
 * A problem in other units, or with fewer derivatives. It fails the test if it is evaluated outside its bounds, and
 * counts the calls of its constraints.
 */
class Rescaled implements Problem {
    final double[] variableUnits;
    final double[] rowFactors;
    double objectiveFactor = 1;
    int constraintCalls;
    private final Problem problem;
    private final Derivatives derivatives;

    Rescaled(Problem problem, Derivatives derivatives) {
        this.problem = problem.forSolve();
        this.derivatives = derivatives;
        variableUnits = filled(problem.variableCount(), 1);
        rowFactors = filled(problem.constraintCount(), 1);
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    private double[] original(double[] x) {
        double[] lower = filled(x.length, Double.NEGATIVE_INFINITY);
        double[] upper = filled(x.length, Double.POSITIVE_INFINITY);
        variableBounds(lower, upper);
        double[] point = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            if (!(x[j] >= lower[j] && x[j] <= upper[j])) {
                assertThat(x[j]).as("variable %d", j).isBetween(lower[j], upper[j]);
            }
            point[j] = x[j] * variableUnits[j];
        }
        return point;
    }

    private void fromOriginal(double[] x) {
        Arrays.setAll(x, j -> x[j] / variableUnits[j]);
    }

    private void scaleRows(double[] values) {
        Arrays.setAll(values, i -> values[i] * rowFactors[i]);
    }

    private void scaleEntries(Sparsity pattern, double[] factors, double[] values) {
        for (int i = 0; i < pattern.rowCount(); i++) {
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                values[entry] *= factors[i] * variableUnits[pattern.column(entry)];
            }
        }
    }

    @Override
    public int variableCount() {
        return variableUnits.length;
    }

    @Override
    public int constraintCount() {
        return rowFactors.length;
    }

    @Override
    public Sense sense() {
        return problem.sense();
    }

    @Override
    public Derivatives derivatives() {
        return derivatives;
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        problem.variableBounds(lower, upper);
        fromOriginal(lower);
        fromOriginal(upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        problem.constraintBounds(lower, upper);
        scaleRows(lower);
        scaleRows(upper);
    }

    @Override
    public void start(double[] x) {
        problem.start(x);
        fromOriginal(x);
    }

    @Override
    public double objective(double[] x) {
        return objectiveFactor * problem.objective(original(x));
    }

    @Override
    public void constraints(double[] x, double[] values) {
        constraintCalls++;
        problem.constraints(original(x), values);
        scaleRows(values);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        assertThat(derivatives).isNotEqualTo(Derivatives.NONE);
        problem.gradient(original(x), gradient);
        Arrays.setAll(gradient, j -> gradient[j] * objectiveFactor * variableUnits[j]);
    }

    @Override
    public Sparsity jacobianSparsity() {
        return problem.jacobianSparsity();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        problem.jacobian(original(x), values);
        scaleEntries(jacobianSparsity(), rowFactors, values);
    }

    @Override
    public Sparsity hessianSparsity() {
        return problem.hessianSparsity();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        assertThat(derivatives).isEqualTo(Derivatives.SECOND);
        double[] scaled = weights.clone();
        scaleRows(scaled);
        problem.hessian(original(x), objectiveWeight * objectiveFactor, scaled, values);
        scaleEntries(hessianSparsity(), variableUnits, values);
    }
}

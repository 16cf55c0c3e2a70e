package org.sqp4j.model.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Result;

/**
 * The derivative of a regular solution with respect to the parameters, by the implicit function theorem. An array of
 * quantities has an entry for each variable and then one for each constraint. It serves one thread at a time.
 */
public final class SolutionMap {
    /** Says why a solution has no derivatives. */
    public static final class DegenerateException extends Exception {
        private static final long serialVersionUID = 1L;

        DegenerateException(String reason) {
            super(reason, null, false, false);
        }
    }

    /** Two ways to compute one objective agree far better than this. */
    private static final double SAME_OBJECTIVE = 1e-6;

    private final Linearization at;
    private final ActiveSystem system;
    /** For each quantity that is at a limit which depends on the parameters, that limit's row in the Jacobian. */
    private final int[] limitRows;

    public SolutionMap(Problem problem, Extension extension, double[] parameters, Result result)
            throws DegenerateException {
        Problem extended = extension.problem.forSolve();
        if (extended.derivatives() != Derivatives.SECOND) {
            throw new DegenerateException("the model's Hessian is too dense to store");
        }
        double objective = extended.objective(Linearization.join(result.x(), parameters));
        if (!(Math.abs(objective - result.objective()) <= SAME_OBJECTIVE * Math.max(1, Math.abs(objective)))) {
            throw new DegenerateException("the solve had another objective than the model's, such as a robust loss");
        }
        at = new Linearization(problem, extended, parameters, result);
        if (!at.isFinite()) {
            throw new DegenerateException("a first or second derivative of the model is not finite at the solution");
        }
        system = new ActiveSystem(at);
        ActiveSet activeSet = new ActiveSet(at, system);
        Optional<String> degeneracy = activeSet.identify();
        if (degeneracy.isPresent()) {
            throw new DegenerateException(degeneracy.get());
        }
        limitRows = new int[at.values.length];
        for (int k = 0; k < limitRows.length; k++) {
            int row = (activeSet.atUpper[k] ? extension.upperRows : extension.lowerRows)[k];
            limitRows[k] = system.active[k] ? row : Extension.CONSTANT;
        }
    }

    /** Returns the derivative of the optimal value with respect to each parameter, by the envelope theorem. */
    public double[] objectiveGradient() {
        double[] activeMultipliers = new double[limitRows.length];
        Arrays.setAll(activeMultipliers, k -> system.active[k] ? at.multipliers[k] : 0);
        return throughLimits(at.gradient.clone(), activeMultipliers);
    }

    /** Returns the change in the quantities, and then that in their multipliers, for a change in the parameters. */
    public double[][] forward(double[] parameterChange) {
        double[] direction = Linearization.join(new double[at.variableCount], parameterChange);
        double[] primalSide = new double[limitRows.length];
        Arrays.setAll(
                primalSide, k -> limitRows[k] == Extension.CONSTANT ? 0 : at.jacobian.rowDot(limitRows[k], direction));
        ActiveSystem.Change change = system.solve(new double[at.variableCount], primalSide, parameterChange);
        return new double[][] {change.values, change.multipliers};
    }

    /**
     * Returns the gradient, with respect to the parameters, of a weighted sum of the variables and the multipliers. The
     * system is symmetric, so the weights enter it as the dual and primal right sides.
     */
    public double[] adjoint(double[] variableWeights, double[] multiplierWeights) {
        double[] dualSide =
                Arrays.stream(variableWeights).map(weight -> -weight).toArray();
        ActiveSystem.Change change = system.solve(dualSide, multiplierWeights, new double[at.width - at.variableCount]);
        return throughLimits(at.hessianTimes(change.step), change.multipliers);
    }

    /** Returns the parameters' part of a vector, plus each weight times the slope of its limit less that of its row. */
    private double[] throughLimits(double[] vector, double[] weights) {
        at.addRows(-1, weights, vector);
        for (int k = 0; k < limitRows.length; k++) {
            if (limitRows[k] != Extension.CONSTANT) {
                at.jacobian.addRow(limitRows[k], weights[k], vector);
            }
        }
        return Arrays.copyOfRange(vector, at.variableCount, at.width);
    }
}

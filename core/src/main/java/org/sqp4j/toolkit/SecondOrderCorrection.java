package org.sqp4j.toolkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.Step;

/**
 * The second-order correction p of a step d. Curved rows make x + d miss their linear predictions, and a merit function
 * or filter may then refuse a good step: the Maratos effect. At x + d + p they miss them by far less.
 */
public final class SecondOrderCorrection {
    /** The option {@code second_order_correction}, for a method to declare if it lets the user decide. */
    public static final Option<Boolean> OPTION = Option.ofBoolean(
            BuiltIn.Keys.SECOND_ORDER_CORRECTION,
            true,
            "Whether a step that the constraints' curvature spoils is corrected. It keeps full steps near a solution.");

    /** The option {@code shortest_correction}, for a method to declare if it lets the user decide. */
    public static final Option<Boolean> SHORTEST = Option.ofBoolean(
            BuiltIn.Keys.SHORTEST_CORRECTION,
            false,
            "Whether a QP step's correction is the shortest move back to the rows, as in the lecture, whose plain method"
                    + " has it on. Otherwise the subproblem is solved again, which also keeps the step optimal.");

    private static final double[] UNUSED = {};

    private final Subproblem step;

    /** Most solves need no correction, so these are allocated for the first one. */
    private double[] direction = UNUSED;

    private double[] rowErrors = UNUSED;
    private @Nullable ShortestCorrection shortest;

    /** Corrects the steps of this subproblem. */
    public SecondOrderCorrection(Subproblem step) {
        this.step = step;
    }

    /**
     * Returns true if the rows' curvature, and not the objective's, is what is wrong with the evaluated trial point x + d.
     * Only then is a correction worth its subproblem and its evaluation.
     */
    public boolean isPromising(Iterate trial) {
        double predicted = step.predictedDecrease();
        return trial.violation() > step.predictedViolation()
                && step.at().objective() - estimateObjective(trial) >= Math.min(0.1 * predicted, 2 * predicted);
    }

    /** Estimates the objective after a correction: each row's return to its prediction is worth its multiplier. */
    public double estimateObjective(Iterate trial) {
        return estimateObjective(step, trial);
    }

    static double estimateObjective(Step step, Iterate trial) {
        double objective = trial.objective();
        for (int i = 0; i < step.multipliers().length; i++) {
            objective += step.multipliers()[i] * (step.predictedConstraints()[i] - trial.constraints()[i]);
        }
        return objective;
    }

    /**
     * Finds p by solving the subproblem again, with the rows moved by the error that their linearization made at the
     * evaluated trial point x + d, or as {@link #SHORTEST} says. The step and the trial point stay as they were.
     *
     * @return false if there is no correction shorter than d
     */
    public boolean solve(Iterate trial) {
        if (direction.length == 0) {
            direction = new double[step.direction().length];
            rowErrors = new double[step.multipliers().length];
        }

        boolean isShortest = step.adopted || step.run.option(SHORTEST);
        if (!(isShortest ? solveShortest(trial) : solveAgain(trial))) {
            return false;
        }
        double length = Vectors.maxNorm(direction, direction.length);
        return length > 0 && length <= step.length();
    }

    private boolean solveShortest(Iterate trial) {
        shortest = shortest != null ? shortest : new ShortestCorrection(step);
        return shortest.solve(trial, direction);
    }

    private boolean solveAgain(Iterate trial) {
        for (int i = 0; i < rowErrors.length; i++) {
            rowErrors[i] = trial.constraints()[i] - step.predictedConstraints()[i];
        }
        Optional<QpSolution> corrected = step.solveWithRowTerms(rowErrors);
        for (int j = 0; j < direction.length && corrected.isPresent(); j++) {
            direction[j] = corrected.get().x()[j] - step.direction()[j];
        }
        return corrected.isPresent();
    }

    /** Returns p, once {@link #solve} has found it. It must not be changed. */
    public double[] direction() {
        return direction;
    }
}

package org.sqp4j.algorithms.methods.leastsquares;

import org.sqp4j.Options;
import org.sqp4j.algorithms.parts.hessian.SquaresModel;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.Run;

/**
 * The method of Levenberg and Marquardt as a trust-region method (Moré, 1978), with the steps of SQP.
 *
 * <ol>
 *   <li>Find the {@link DampedStep} for the {@link SquaresModel} and the radius.
 *   <li>Stop if the point is optimal and the step would add nothing.
 *   <li>Evaluate the trial point. If it is poor and a second-order correction promises better, take that instead.
 *   <li>Adapt the radius to the agreement between gain and prediction. Move if there is a gain, and go to 1.
 * </ol>
 */
final class LevenbergMarquardtIteration {
    /** Shares of the predicted gain. */
    private static final double ACCEPTABLE = 1e-4;

    private static final double POOR = 0.25;
    private static final double FAIR = 0.5;
    private static final double GOOD = 0.75;

    /** So many steps in a row that each gain less than the tolerance are a crawl. */
    private static final int CRAWL = 20;

    private final Run run;
    private final Nlp problem;
    private final SquaresModel model;
    private final DampedStep step;
    private final StepMerit merit;
    private final double tolerance;
    private Iterate current;
    private Iterate trial;
    private double radius;
    private boolean optimal;
    private boolean justRejected;
    private int slightSteps;

    /** The length of the last step, if values could not judge it, and otherwise infinity. */
    private double unjudgedLength = Double.POSITIVE_INFINITY;

    LevenbergMarquardtIteration(Run run, QpSolver solver, boolean evaluatesHessian) {
        this.run = run;
        run.expectResiduals();
        problem = run.prepare(Run.Preparation.SCALED);
        model = new SquaresModel(problem, evaluatesHessian);
        step = new DampedStep(problem, model, solver, run);
        merit = new StepMerit(problem);
        tolerance = run.option(Options.TOLERANCE);
        current = run.start();
        trial = new Iterate(problem);
    }

    Outcome solve() {
        if (!current.evaluate() || !current.differentiate() || !model.reset(current)) {
            return Outcome.UNDEFINED;
        }
        radius = model.firstRadius(current);
        optimal = run.check(current.x(), current.multipliers());
        while (step.solve(current, radius)) {
            merit.begin(current, step);
            if (isFinished()) {
                return Outcome.CONVERGED;
            }
            // Steps that values cannot judge are trusted only for as long as they converge.
            if (merit.isLostInNoise() && !(step.length() < 0.9 * unjudgedLength)) {
                if (optimal || settle()) {
                    return Outcome.CONVERGED;
                }
                if (!refineDerivatives()) {
                    return Outcome.stalled("the steps are lost in rounding errors");
                }
            } else if (tryStep() && !move()) {
                return Outcome.UNDEFINED;
            } else if (isCrawling()) {
                settle();
            }
        }
        return Outcome.stalled("the subproblem could not be solved");
    }

    /**
     * A fit is wanted for its parameters, whose error is the root of the objective's. So it goes on past the test of
     * optimality until the predicted gain, or the step, is below the square of the tolerance.
     */
    private boolean isFinished() {
        double gain = Math.abs(merit.modelDecrease());
        if (!optimal && problem.constraintCount() > 0 && gain <= tolerance * Math.abs(current.objective())) {
            optimal = run.check(current.x(), step.multipliers());
        }
        double negligible = tolerance * tolerance;
        return optimal
                && (problem.residualCount() <= problem.variableCount()
                        || gain <= negligible * model.sumOfSquares()
                        || step.length() <= negligible * model.lengthOf(current.x()));
    }

    private boolean tryStep() {
        step.place(current, trial);
        double agreement = merit.isLostInNoise() ? takeOnTrust() : judge();
        boolean accepted = agreement > ACCEPTABLE && trial.differentiate();
        if (!accepted || agreement < POOR) {
            radius = Math.min(radius, step.length()) * (justRejected ? 0.25 : 0.5);
        } else if (agreement > GOOD) {
            radius = Math.max(radius, 2 * step.length());
        }
        justRejected = !accepted;
        return accepted;
    }

    private double judge() {
        unjudgedLength = Double.POSITIVE_INFINITY;
        double agreement = merit.agreementOf(trial);
        if (agreement < POOR && Double.isFinite(agreement) && merit.agreementAt(step.correct(current, trial)) > FAIR) {
            step.place(current, trial);
            return merit.agreementOf(trial);
        }
        return agreement;
    }

    /** Near a solution the objective changes with the square of the step, so derivatives stay informative for longer. */
    private double takeOnTrust() {
        boolean harmless = merit.isNoWorse(trial);
        unjudgedLength = harmless ? step.length() : 0;
        return harmless ? FAIR : 0;
    }

    private boolean move() {
        Iterate previous = current;
        current = trial;
        trial = previous;
        optimal = run.report(current.x(), current.multipliers(), 1);
        // The report may have made finite differences more accurate.
        return current.differentiate() && model.update(previous, current);
    }

    private boolean isCrawling() {
        boolean slight = Math.abs(merit.modelDecrease()) < tolerance * Math.abs(current.objective());
        slightSteps = slight && !optimal ? slightSteps + 1 : 0;
        return slightSteps > 0 && slightSteps % CRAWL == 0;
    }

    /**
     * A step along a narrow valley ends on one of its walls, where the gradient is far larger than on the floor. A few
     * much shorter ones go down to the floor. Returns true if the point there is optimal.
     */
    private boolean settle() {
        for (int count = 0; count < 3 && !optimal && step.solve(current, 1e-2 * step.length()); count++) {
            merit.begin(current, step);
            step.place(current, trial);
            if (!merit.isNoWorse(trial) || !trial.differentiate() || !move()) {
                return false;
            }
        }
        return optimal;
    }

    private boolean refineDerivatives() {
        if (!run.refineDerivatives() || !current.differentiate() || !model.reset(current)) {
            return false;
        }
        unjudgedLength = Double.POSITIVE_INFINITY;
        radius = Math.max(radius, 1e-3 * model.firstRadius(current));
        return true;
    }
}

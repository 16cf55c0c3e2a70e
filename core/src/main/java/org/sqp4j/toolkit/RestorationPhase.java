package org.sqp4j.toolkit;

import java.util.Arrays;
import java.util.Optional;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

/**
 * The iteration of {@link Restoration}: a trust-region method on the elastic subproblem of the feasibility problem.
 *
 * <ol>
 *   <li>Solve the elastic subproblem.
 *   <li>If it predicts no gain, refresh the Hessian, and only then propose infeasibility.
 *   <li>Try the step, with a second-order correction if it does poorly, and adapt the region.
 *   <li>Return to the main method if it can go on. Give up if the violation has stopped falling.
 * </ol>
 */
final class RestorationPhase {
    private static final double SUFFICIENT = 1e-4;

    private final Run run;

    private final Nlp problem;
    private final SubproblemHessian hessian;

    /** A predicted gain below this share of the violation marks a stationary point. */
    private final double stationary;

    private final Subproblem step;
    private final SecondOrderCorrection correction;
    private final Decline stagnation = new Decline(10, 1e-5);
    private final Decline slowProgress;
    private Iterate current;
    private Iterate trial;

    RestorationPhase(Subproblem main) {
        run = main.run;
        problem = new FeasibilityProblem(main.problem);
        boolean linear = problem.hasOnlyLinearRows();
        boolean exact = main.hessian().isExact();
        // A trust region is slow along a curved valley of the violation, where a barrier method is not.
        slowProgress = run.hasFallback() && !linear && exact ? new Decline(4, 0.3) : new Decline(100, 0.2);
        // An estimated Hessian may be far too large, and its predictions far too small.
        stationary = exact ? 1e-9 : 1e-14;
        current = new Iterate(problem);
        trial = new Iterate(problem);
        step = new Subproblem(run, problem, main.parts, current);
        hessian = step.hessian();
        correction = new SecondOrderCorrection(step);
    }

    Optional<Outcome> restore(Iterate iterate, StepAcceptance.Rule rule, TrustRegion region) {
        rule.beginRestoration(iterate.violation(), iterate.objective());
        current.copyFrom(iterate);
        Arrays.fill(current.gradient(), 0);
        if (!weighViolatedRows()) {
            return Optional.of(Outcome.UNDEFINED);
        }
        stagnation.begin(current.violation());
        slowProgress.begin(current.violation());
        boolean refreshed = false;
        while (!region.hasCollapsed()) {
            step.linearizeAt(current, region.radius());
            if (refreshed) {
                step.forgetActivity();
            }
            if (step.solveElastic(1) != Verdict.SOLVED) {
                return Optional.of(Outcome.stalled("the restoration subproblem could not be solved"));
            }
            double predicted = current.violation() - step.predictedViolation() - 0.5 * step.curvature();
            if (predicted <= stationary * current.violation() * Math.min(1, region.radius())) {
                if (refreshed) {
                    return Optional.of(Outcome.INFEASIBLE);
                }
                refreshHessian();
                refreshed = true;
            } else if (tryStep(predicted, region)) {
                refreshed = false;
                if (canResume(iterate, rule)) {
                    return Optional.empty();
                }
                if (stagnation.hasStopped(current.violation())) {
                    return Optional.of(Outcome.INFEASIBLE);
                }
                if (slowProgress.hasStopped(current.violation())) {
                    return Optional.of(Outcome.stalled("restoration reduces the violation too slowly"));
                }
            }
        }
        return Optional.of(Outcome.INFEASIBLE);
    }

    /** At first the multipliers are those of the violation itself: 1 or -1 for each violated row. */
    private boolean weighViolatedRows() {
        for (int i = 0; i < problem.constraintCount(); i++) {
            double value = current.constraints()[i];
            current.multipliers()[i] =
                    value < problem.constraintLower()[i] ? 1 : value > problem.constraintUpper()[i] ? -1 : 0;
        }
        return hessian.reset(current);
    }

    /** Before giving up, makes sure that it is not a stale Hessian that sees no way down. */
    private void refreshHessian() {
        step.giveMultipliersTo(current);
        hessian.reset(current);
    }

    private boolean tryStep(double predicted, TrustRegion region) {
        trial.moveTo(current.x(), 1, step.direction());
        double ratio = ratio(predicted);
        if (ratio < 0.1 && ratio > -1e3 && correction.solve(trial)) {
            trial.moveTo(trial.x(), 1, correction.direction());
            ratio = ratio(predicted);
        }
        step.giveMultipliersTo(trial);
        if (ratio < SUFFICIENT || !trial.differentiate() || !hessian.update(current, trial)) {
            region.reject(step.length(), ratio);
            if (hessian.isExact()) {
                refreshHessian();
            }
            return false;
        }
        region.accept(step.length(), ratio);
        Iterate former = current;
        current = trial;
        trial = former;
        run.keepRadius(region.radius());
        run.reportRestoration(current.x(), 1);
        return true;
    }

    private double ratio(double predicted) {
        return trial.evaluate() ? (current.violation() - trial.violation()) / predicted : Double.NEGATIVE_INFINITY;
    }

    private boolean canResume(Iterate iterate, StepAcceptance.Rule rule) {
        boolean feasible = run.isFeasible(current.x());
        if (!feasible && step.predictedViolation() > 1e-6 * trial.violation()) {
            return false;
        }
        System.arraycopy(current.x(), 0, iterate.x(), 0, problem.variableCount());
        if (!iterate.evaluate()) {
            return false;
        }
        if (!rule.endsRestoration(iterate.violation(), iterate.objective())) {
            if (!feasible) {
                return false;
            }
            // Nothing more can be asked of restoration, so the rule's memory must give way.
            rule.reset(iterate.violation());
        }
        return iterate.differentiate();
    }
}

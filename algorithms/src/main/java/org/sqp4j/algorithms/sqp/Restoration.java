package org.sqp4j.algorithms.sqp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

/**
 * Feasibility restoration: sets the objective aside and minimizes the sum of the violations by a trust-region method on
 * the elastic subproblem. It ends when the linearized rows are consistent and the acceptance rule agrees, or at a local
 * minimum of the violation.
 */
public final class Restoration {
    private static final double SUFFICIENT = 1e-4;

    private static final double NUDGE = 0.01;

    private final Run run;
    private final boolean linear;
    private final Nlp problem;
    private final boolean exactHessian;
    private final HessianUpdate.Estimate hessian;

    /** A predicted gain below this share of the violation marks a stationary point. */
    private final double stationary;

    private final Subproblem step;
    private final double[] correction;
    private final Decline stagnation = new Decline(10, 1e-5);
    private final Decline crawl;
    private Iterate current;
    private Iterate trial;
    private boolean nudged;

    public Restoration(Run run, Nlp original, ChosenParts parts) {
        this.run = run;
        problem = new FeasibilityProblem(original);
        // The trust region is slow along a curved valley of the violation, where a barrier method's Newton steps are
        // not.
        crawl = run.hasFallback() && !original.hasOnlyLinearRows() && parts.isExact()
                ? new Decline(4, 0.3)
                : new Decline(100, 0.2);
        linear = original.hasOnlyLinearRows();
        exactHessian = parts.isExact();
        // An estimated Hessian may be far too large, and its predictions far too small.
        stationary = exactHessian ? 1e-9 : 1e-14;
        current = new Iterate(problem);
        trial = new Iterate(problem);
        step = new Subproblem(problem, parts, run, current);
        hessian = step.hessian();
        correction = new double[problem.variableCount()];
    }

    /**
     * Moves the iterate to a less infeasible point, evaluated and differentiated, from which the main method can go on.
     *
     * @return null on success, or else how the solve should end
     */
    public @Nullable Outcome restore(Iterate iterate, StepAcceptance.Rule rule, TrustRegion region) {
        rule.beginRestoration(iterate.violation(), iterate.objective());
        current.copyFrom(iterate);
        Arrays.fill(current.gradient(), 0);
        if (!weighViolatedRows()) {
            return Outcome.UNDEFINED;
        }
        stagnation.begin(current.violation());
        crawl.begin(current.violation());
        boolean reweighed = false;
        while (!region.hasCollapsed()) {
            step.linearizeAt(current, region.radius());
            if (reweighed) {
                step.forgetActivity();
            }
            if (step.solveElastic(1) != Verdict.SOLVED) {
                return Outcome.stalled("the restoration subproblem could not be solved");
            }
            double predicted = current.violation() - step.predictedViolation() - 0.5 * step.curvature();
            if (predicted <= stationary * current.violation() * Math.min(1, region.radius())) {
                if (!reweighed) {
                    reweigh();
                } else if (!nudge(region)) {
                    return Outcome.INFEASIBLE;
                }
                reweighed = !reweighed;
            } else if (tryStep(predicted, region)) {
                reweighed = false;
                if (canResume(iterate, rule)) {
                    return null;
                }
                if (stagnation.hasStopped(current.violation()) && !nudge(region)) {
                    return Outcome.INFEASIBLE;
                }
                if (crawl.hasStopped(current.violation())) {
                    return Outcome.stalled("restoration reduces the violation too slowly");
                }
            }
        }
        return Outcome.INFEASIBLE;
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
    private void reweigh() {
        step.giveMultipliersTo(current);
        hessian.reset(current);
    }

    /** The point may be a maximum or saddle of the violation, where all gradients vanish, and not a minimum. */
    private boolean nudge(TrustRegion region) {
        if (nudged || linear) {
            return false;
        }
        nudged = true;
        Nudge.direction(problem, current.x(), NUDGE, correction);
        trial.moveTo(current.x(), 1, correction);
        if (!trial.evaluate() || !trial.differentiate()) {
            return false;
        }
        current.copyFrom(trial);
        region.ensureAtLeast(1);
        stagnation.begin(current.violation());
        crawl.begin(current.violation());
        return weighViolatedRows();
    }

    private boolean tryStep(double predicted, TrustRegion region) {
        trial.moveTo(current.x(), 1, step.direction());
        double agreement = agreement(predicted);
        if (agreement < 0.1 && agreement > -1e3 && step.correct(trial, correction)) {
            trial.moveTo(trial.x(), 1, correction);
            agreement = agreement(predicted);
        }
        step.giveMultipliersTo(trial);
        if (agreement < SUFFICIENT || !trial.differentiate() || !hessian.update(current, trial)) {
            region.reject(step.length(), agreement);
            if (exactHessian) {
                reweigh();
            }
            return false;
        }
        region.accept(step.length(), agreement);
        Iterate former = current;
        current = trial;
        trial = former;
        run.keepRadius(region.radius());
        run.reportRestoration(current.x(), 1);
        return true;
    }

    private double agreement(double predicted) {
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

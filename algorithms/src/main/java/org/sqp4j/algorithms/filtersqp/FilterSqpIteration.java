package org.sqp4j.algorithms.filtersqp;

import org.jspecify.annotations.Nullable;
import org.sqp4j.algorithms.sqp.ChosenParts;
import org.sqp4j.algorithms.sqp.Restoration;
import org.sqp4j.algorithms.sqp.RoundingSteps;
import org.sqp4j.algorithms.sqp.Subproblem;
import org.sqp4j.algorithms.sqp.TrustRegion;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

/**
 * Trust-region SQP after Fletcher and Leyffer (2002).
 *
 * <ol>
 *   <li>Solve the subproblem inside the trust region, with the Hessian as it is, indefinite or not.
 *   <li>If its rows are inconsistent, restore feasibility and go to 1.
 *   <li>Evaluate the trial point, which is a {@link TensorStep} where one applies. If the acceptance rule refuses it, try a second-order correction.
 *   <li>If it is still refused, shrink the region and go to 1.
 *   <li>Move there and adapt the region. Stop if the point is optimal and no negative curvature leads down from it.
 * </ol>
 */
final class FilterSqpIteration {
    /** How much wider a region is tried before the rows are taken to be inconsistent. */
    private static final double WIDEN = 1000;

    /** The radius for a quadratic program, whose model is exact, yet which may be unbounded. */
    private static final double WIDE = 1e6;

    /** Dependent rows with less violation than this contradict each other only by their rounding errors. */
    private static final double ROUNDING = 1e-9;

    private final Run run;
    private final Nlp problem;
    private final ChosenParts chosen;
    private final boolean corrects;
    private final boolean exactModel;
    private final HessianUpdate.Estimate hessian;
    private final Subproblem step;
    private final StepAcceptance.Rule rule;
    private final TrustRegion region;
    private final RoundingSteps rounding;
    private final SaddleEscape escape;
    private final TensorStep tensor;
    private final RecentObjectives recent = new RecentObjectives();
    private final Progress progress = new Progress();
    private final double[] correction;
    private @Nullable Restoration restoration;
    private Iterate current;
    private Iterate trial;

    FilterSqpIteration(Run run, ChosenParts chosen, StepAcceptance acceptance, double radius, boolean corrects) {
        this.run = run;
        this.chosen = chosen;
        this.corrects = corrects;
        problem = run.prepare(Run.Preparation.SCALED);
        current = run.start();
        trial = new Iterate(problem);
        step = new Subproblem(problem, chosen, run, current);
        hessian = step.hessian();
        rule = acceptance.create(run);
        exactModel = chosen.isExact() && problem.isQuadraticProgram();
        region = new TrustRegion(exactModel ? WIDE : run.startRadius(radius));
        rounding = new RoundingSteps(problem, chosen.isExact() ? 8 : 25);
        escape = new SaddleEscape(step);
        tensor = new TensorStep(problem, step);
        correction = new double[problem.variableCount()];
    }

    Outcome solve() {
        if (!step.begin(current)) {
            return Outcome.UNDEFINED;
        }
        rule.reset(current.violation());
        Outcome outcome = null;
        while (outcome == null) {
            outcome = iterate();
        }
        return outcome;
    }

    /** Returns null to go on. */
    private @Nullable Outcome iterate() {
        if (region.hasCollapsed()) {
            return recover("the trust region collapsed");
        }
        Verdict verdict = solveSubproblem();
        if (verdict == Verdict.INFEASIBLE) {
            return restoreFeasibility();
        }
        if (verdict != Verdict.SOLVED) {
            region.reject(Math.min(region.radius(), 1), Double.NEGATIVE_INFINITY);
            return null;
        }
        if (step.isNearlyStationary() && run.check(current.x(), step.multipliers())) {
            step.giveMultipliersTo(current);
            return leaveSaddle() ? null : Outcome.CONVERGED;
        }
        boolean settled = !region.isReachedBy(step.length()) && (step.length() < 1e-2 || exactModel);
        if (!tryStep()) {
            return null;
        }
        // An estimate learns before the report, which may end the solve, so that a later one can go on with it.
        boolean updated = !chosen.isExact() && hessian.update(trial, current);
        run.keepRadius(region.radius());
        if (run.report(current.x(), current.multipliers(), 1)) {
            // A short step to a local minimum of the model has already shown that there is no way down.
            return settled || !leaveSaddle() ? Outcome.CONVERGED : null;
        }
        if (!updated && !hessian.update(trial, current)) {
            return retreat();
        }
        return rounding.isExhaustedBy(current) ? recover("the steps are lost in rounding errors") : null;
    }

    private Verdict solveSubproblem() {
        step.linearizeAt(current, region.radius());
        Verdict verdict = step.solve();
        if (verdict == Verdict.INFEASIBLE && !region.hasJustShrunk()) {
            step.linearizeAt(current, WIDEN * region.radius());
            verdict = step.solve();
            if (verdict == Verdict.SOLVED) {
                region.ensureAtLeast(step.length());
            }
        }
        if (verdict == Verdict.INFEASIBLE && current.violation() < ROUNDING) {
            step.linearizeAt(current, region.radius());
            verdict = step.solveElastic(1e3 * (1 + Vectors.maxNorm(current.gradient(), problem.variableCount())));
        }
        // A warm start can lead to a local solution of a nonconvex subproblem that is worse than standing still.
        if (verdict == Verdict.SOLVED && isWorseThanStandingStill()) {
            step.forgetActivity();
            verdict = step.solve();
        }
        return verdict;
    }

    /** A rise of the model is in order as far as the multipliers say that feasibility is worth it. */
    private boolean isWorseThanStandingStill() {
        double rise = -step.predictedDecrease();
        return rise > 0
                && rise > 2 * Vectors.maxNorm(step.multipliers(), problem.constraintCount()) * current.violation();
    }

    private boolean tryStep() {
        if (!tryTensorStep() && !tryNewtonStep()) {
            tensor.forget();
            return false;
        }
        if (current.violation() < ROUNDING) {
            recent.add(current.objective());
        } else {
            recent.clear();
        }
        if (chosen.isExact() && !exactModel) {
            tensor.leave();
        }
        swap();
        return true;
    }

    private boolean tryTensorStep() {
        boolean accepted = !region.isReachedBy(step.length())
                && tensor.place(current, trial)
                && trial.evaluate()
                && isAcceptable()
                && trial.differentiate();
        if (accepted) {
            region.accept(step.length(), agreement());
        }
        return accepted;
    }

    private boolean tryNewtonStep() {
        trial.moveTo(current.x(), 1, step.direction());
        boolean defined = trial.evaluate();
        boolean accepted = defined && (isAcceptable() || tryCorrection());
        double agreement = defined ? agreement() : Double.NEGATIVE_INFINITY;
        if (!accepted || !trial.differentiate()) {
            region.reject(step.length(), agreement);
            return false;
        }
        region.accept(step.length(), agreement);
        step.giveMultipliersTo(trial);
        return true;
    }

    private boolean isAcceptable() {
        progress.from(current.violation(), objectiveToBeat())
                .to(trial.violation(), trial.objective())
                .predicting(current.violation(), step.predictedDecrease());
        return rule.accepts(progress) || rounding.excuses(current, trial, step.predictedDecrease());
    }

    /** Only a step of positive curvature earns the benefit of the doubt: any other ends where the region does. */
    private double objectiveToBeat() {
        return step.curvature() > 0 ? recent.worst(current.objective()) : current.objective();
    }

    private boolean tryCorrection() {
        if (!corrects || !step.isSpoiledByCurvature(trial) || !step.correct(trial, correction)) {
            return false;
        }
        trial.moveTo(trial.x(), 1, correction);
        return trial.evaluate() && isAcceptable();
    }

    /** How well the model predicted the measure that the step was mainly for. */
    private double agreement() {
        double predicted = step.predictedDecrease();
        if (predicted > 0.999 * current.violation() * current.violation()) {
            return (current.objective() - step.correctedObjective(trial)) / predicted;
        }
        return current.violation() > 0 ? 1 - trial.violation() / current.violation() : 1;
    }

    private void swap() {
        Iterate former = current;
        current = trial;
        trial = former;
    }

    /** Returns to the previous iterate from one where the Hessian is undefined. */
    private @Nullable Outcome retreat() {
        swap();
        tensor.forget();
        region.reject(step.length(), Double.NEGATIVE_INFINITY);
        return hessian.reset(current) ? null : Outcome.UNDEFINED;
    }

    /** At a stationary point, moves on if the Hessian leaves room for a lower one nearby. */
    private boolean leaveSaddle() {
        if (!chosen.isExact() || !hessian.reset(current) || !escape.followNegativeCurvature(current, trial)) {
            return false;
        }
        step.giveMultipliersTo(trial);
        swap();
        tensor.forget();
        run.report(current.x(), current.multipliers(), 1);
        recent.clear();
        rule.reset(current.violation());
        region.ensureAtLeast(escape.radius());
        return hessian.reset(current);
    }

    private @Nullable Outcome restoreFeasibility() {
        if (restoration == null) {
            restoration = new Restoration(run, problem, chosen);
        }
        recent.clear();
        tensor.forget();
        Outcome failure = restoration.restore(current, rule, region);
        if (failure != null) {
            return failure;
        }
        if (!step.restart(current)) {
            return Outcome.UNDEFINED;
        }
        return run.check(current.x(), current.multipliers()) && !leaveSaddle() ? Outcome.CONVERGED : null;
    }

    /** Finite differences may be what misleads the model; otherwise only a lower violation can help. */
    private @Nullable Outcome recover(String reason) {
        if (run.refineDerivatives() && current.differentiate()) {
            region.ensureAtLeast(1e-3);
            return null;
        }
        if (!run.isFeasible(current.x()) && current.violation() > 0) {
            region.ensureAtLeast(1e-3);
            return restoreFeasibility();
        }
        return Outcome.stalled(reason);
    }
}

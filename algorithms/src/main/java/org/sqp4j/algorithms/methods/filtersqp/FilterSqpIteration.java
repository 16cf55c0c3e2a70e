package org.sqp4j.algorithms.methods.filtersqp;

import java.util.Optional;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.toolkit.Restoration;
import org.sqp4j.toolkit.RoundingSteps;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemHessian;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.TrustRegion;

/**
 * Trust-region SQP after Fletcher and Leyffer (2002).
 *
 * <ol>
 *   <li>Solve the subproblem inside the trust region, with the Hessian as it is, indefinite or not.
 *   <li>If its rows are inconsistent, restore feasibility and go to 1.
 *   <li>Evaluate the trial point, which is a {@link TensorStep} where one applies. If the acceptance rule refuses it,
 *       try a second-order correction.
 *   <li>If it is still refused, shrink the region and go to 1. Otherwise adapt the region.
 *   <li>Move there, and update the Hessian.
 *   <li>Stop if the point is optimal. Otherwise go to 1.
 * </ol>
 */
final class FilterSqpIteration {
    /** The radius for a quadratic program, whose model is exact, yet which may be unbounded. */
    private static final double WIDE = 1e6;

    /** The least radius with which the method goes on after a stall. */
    private static final double RECOVERY_RADIUS = 1e-3;

    private final Run run;
    private final boolean exactModel;
    private final Subproblem step;
    private final SubproblemHessian hessian;
    private final StepAcceptance.Rule rule;
    private final TrustRegion region;
    private final TrustRegionStep subproblem;
    private final TrialPoints trials;
    private final Restoration restoration;
    private final RoundingSteps rounding;
    private final FlatValley valley = new FlatValley();
    private Iterate current;
    private Iterate trial;
    private Optional<Outcome> ending = Optional.empty();

    FilterSqpIteration(
            Run run, SubproblemParts.Chosen parts, StepAcceptance acceptance, double radius, boolean corrects) {
        this.run = run;
        Nlp problem = run.prepare(Run.Preparation.SCALED);
        current = run.start();
        trial = new Iterate(problem);
        step = new Subproblem(run, problem, parts, current);
        hessian = step.hessian();
        rule = acceptance.create(run);
        exactModel = hessian.isExact() && problem.isQuadraticProgram();
        region = new TrustRegion(exactModel ? WIDE : run.startRadius(radius));
        subproblem = new TrustRegionStep(step, region);
        trials = new TrialPoints(problem, step, rule, region, corrects);
        restoration = new Restoration(step);
        rounding = new RoundingSteps(step);
    }

    Outcome solve() {
        if (!step.begin(current)) {
            return Outcome.UNDEFINED;
        }
        rule.reset(current.violation());
        while (ending.isEmpty()) {
            if (region.hasCollapsed()) {
                recover("the trust region collapsed");
            } else {
                iterate();
            }
        }
        return ending.get();
    }

    private void iterate() {
        Verdict verdict = subproblem.solveAt(current); // Step 1
        if (verdict == Verdict.INFEASIBLE) {
            restoreFeasibility(); // Step 2
        } else if (verdict != Verdict.SOLVED) {
            region.reject(Math.min(region.radius(), 1), Double.NEGATIVE_INFINITY);
        } else if (step.isNearlyStationary() && run.check(current.x(), step.multipliers())) {
            end(Outcome.CONVERGED); // Step 6, if the new multipliers were all that the point lacked
        } else if (trials.findFrom(current, trial)) { // Steps 3 and 4
            move(); // Steps 5 and 6
        }
    }

    private void restoreFeasibility() {
        trials.forgetAllSteps();
        ending = restoration.restore(current, rule, region);
        if (ending.isPresent()) {
            return;
        }
        if (!hessian.restart(current)) {
            end(Outcome.UNDEFINED);
        } else if (run.check(current.x(), current.multipliers())) {
            end(Outcome.CONVERGED);
        }
    }

    private void move() {
        swap();
        // An estimate learns before the report, which may end the solve, so that a later one can go on with it.
        boolean updated = !hessian.isExact() && hessian.update(trial, current);
        run.keepRadius(region.radius());
        if (run.report(current.x(), current.multipliers(), 1)) {
            end(Outcome.CONVERGED);
        } else if (!updated && !hessian.update(trial, current)) {
            retreat();
        } else if (rounding.isExhaustedBy(current)) {
            recover("the steps are lost in rounding errors");
        } else if (hessian.isExact() && valley.isShownBy(trial.objective(), current.objective())) {
            region.reject(0.1 * step.length(), Double.NEGATIVE_INFINITY);
        }
    }

    /** Returns to the previous iterate from one where the Hessian is undefined. */
    private void retreat() {
        swap();
        trials.forgetLastStep();
        region.reject(step.length(), Double.NEGATIVE_INFINITY);
        if (!hessian.reset(current)) {
            end(Outcome.UNDEFINED);
        }
    }

    /** Finite differences may be what misleads the model; otherwise only a lower violation can help. */
    private void recover(String reason) {
        if (run.refineDerivatives() && current.differentiate()) {
            region.ensureAtLeast(RECOVERY_RADIUS);
        } else if (!run.isFeasible(current.x()) && current.violation() > 0) {
            region.ensureAtLeast(RECOVERY_RADIUS);
            restoreFeasibility();
        } else {
            end(Outcome.stalled(reason));
        }
    }

    private void swap() {
        Iterate former = current;
        current = trial;
        trial = former;
    }

    private void end(Outcome outcome) {
        ending = Optional.of(outcome);
    }
}

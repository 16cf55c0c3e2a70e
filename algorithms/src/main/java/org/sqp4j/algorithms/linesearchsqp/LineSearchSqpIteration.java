package org.sqp4j.algorithms.linesearchsqp;

import org.jspecify.annotations.Nullable;
import org.sqp4j.algorithms.merit.L1Merit;
import org.sqp4j.algorithms.sqp.ChosenParts;
import org.sqp4j.algorithms.sqp.Restoration;
import org.sqp4j.algorithms.sqp.RoundingSteps;
import org.sqp4j.algorithms.sqp.Subproblem;
import org.sqp4j.algorithms.sqp.TrustRegion;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

/**
 * Line-search SQP after Wilson, Han and Powell.
 *
 * <ol>
 *   <li>Solve the quadratic subproblem for a step and new multipliers; in elastic mode if its rows are inconsistent,
 *       and with a more convex Hessian until the step descends.
 *   <li>Search along the step for enough progress.
 *   <li>Stop if the new point is optimal. Otherwise update the Hessian and go to 1.
 * </ol>
 *
 * <p>When step 1 or 2 fails, the method tries better derivatives, then a fresh Hessian, then feasibility restoration.
 */
final class LineSearchSqpIteration {
    private static final MeritFunction FALLBACK = new L1Merit();

    /** The price of violation in elastic mode, relative to the gradient, and the most to which it is raised. */
    private static final double ELASTIC_WEIGHT = 10;

    private static final double LARGEST_WEIGHT = 1e5;

    /** Multipliers this many times the gradient are not believed. */
    private static final double WILD = 1e6;

    /** So many steps of less than this length in a row call for restoration. */
    private static final double SHORT = 1e-3;

    private static final int SHORT_STEPS = 5;

    private final Run run;
    private final Nlp problem;
    private final ChosenParts chosen;
    private final HessianUpdate.Estimate hessian;
    private final Subproblem step;
    private final MeritFunction meritFunction;
    private final MeritFunction.Merit merit;
    private final MeritFunction.Merit fallbackMerit;
    private final StepAcceptance.Rule rule;
    private final LineSearch.Search search;
    private final RoundingSteps rounding;
    private final MeritPath path;
    private @Nullable Restoration restoration;
    private int shortSteps;
    private double objectiveAtRestart = Double.NaN;
    private double violationAtRestart;

    LineSearchSqpIteration(Run run, ChosenParts chosen, LineSearchSqp.Globalization parts) {
        this.run = run;
        this.chosen = chosen;
        problem = run.prepare(Run.Preparation.SCALED);
        Iterate start = run.start();
        step = new Subproblem(problem, chosen, run, start);
        hessian = step.hessian();
        meritFunction = parts.merit();
        merit = meritFunction.create(problem, run);
        fallbackMerit = FALLBACK.create(problem, run);
        rule = parts.acceptance().create(run);
        search = parts.search().create(run);
        rounding = new RoundingSteps(problem, chosen.isExact() ? 8 : 25);
        path = new MeritPath(problem, step, parts, merit, rule, rounding, start);
    }

    Outcome solve() {
        if (!step.begin(current())) {
            return Outcome.UNDEFINED;
        }
        rule.reset(current().violation());
        Outcome outcome = null;
        while (outcome == null) {
            outcome = iterate();
        }
        return outcome;
    }

    private Iterate current() {
        return path.origin();
    }

    /** Returns null to go on. */
    private @Nullable Outcome iterate() {
        Verdict verdict = computeStep();
        if (verdict == Verdict.INFEASIBLE) {
            return restoreFeasibility("the linearized constraints are inconsistent");
        }
        if (verdict != Verdict.SOLVED) {
            return recover("the subproblem could not be solved");
        }
        if (step.isNearlyStationary() && run.check(current().x(), step.multipliers())) {
            return Outcome.CONVERGED;
        }
        if (!searchAlongStep()) {
            return recover("the line search found no better point");
        }
        // An estimate learns before the report, which may end the solve, so that a later one can go on with it.
        boolean updated = !chosen.isExact() && hessian.update(path.previous(), current());
        if (run.report(current().x(), current().multipliers(), path.length())) {
            return Outcome.CONVERGED;
        }
        if (!updated && !hessian.update(path.previous(), current())) {
            // Where the Hessian is undefined, the previous one is the best model there is.
            return hessian.reset(path.previous()) ? null : Outcome.UNDEFINED;
        }
        shortSteps = path.length() < SHORT && current().violation() > 1e-6 ? shortSteps + 1 : 0;
        if (shortSteps >= SHORT_STEPS && chosen.canRelax()) {
            shortSteps = 0;
            return restoreFeasibility("the steps are very short");
        }
        return rounding.isExhaustedBy(current()) ? recover("the steps are lost in rounding errors") : null;
    }

    private Verdict computeStep() {
        step.linearizeAt(current(), Double.POSITIVE_INFINITY);
        Verdict verdict = step.solve();
        double unit = 1 + Vectors.maxNorm(current().gradient(), problem.variableCount());
        // Huge multipliers mean rows that are all but dependent or inconsistent, and a step that is just as useless.
        boolean wild = verdict == Verdict.SOLVED && largestMultiplier() > believableMultiplier() * unit;
        if (chosen.canRelax() && (verdict == Verdict.INFEASIBLE || wild)) {
            verdict = relax(unit);
        }
        if (wild && verdict != Verdict.SOLVED && (current().violation() <= 1e-6 || problem.hasOnlyLinearRows())) {
            verdict = step.solve();
        }
        while (verdict == Verdict.SOLVED && !descends()) {
            verdict = step.solveMoreConvex();
        }
        return verdict;
    }

    /** Errors in their slopes make dependent rows look independent, with multipliers that merely cancel the errors. */
    private double believableMultiplier() {
        return problem.hasHessian() ? WILD : Math.min(WILD, Math.max(1e2, 1e-4 / slopeNoise()));
    }

    /** Returns about the error in the rows' slopes, if they are differences of noisy values. */
    private double slopeNoise() {
        double loudest = 0;
        for (int i = 0; i < problem.constraintCount(); i++) {
            loudest = Math.max(loudest, problem.constraintNoise(i));
        }
        return Math.sqrt(loudest);
    }

    /** Elastic mode: raises the price of violation until the step reduces it, if any step can. */
    private Verdict relax(double unit) {
        double target = Math.max(1e-9, 0.9 * current().violation());
        for (double weight = ELASTIC_WEIGHT; weight <= LARGEST_WEIGHT; weight *= 100) {
            Verdict verdict = step.solveElastic(weight * unit);
            if (verdict != Verdict.SOLVED
                    || step.predictedViolation() <= target + Math.max(1e-6, slopeNoise()) * step.length()) {
                return verdict;
            }
        }
        return Verdict.INFEASIBLE;
    }

    /** A step of negative curvature may go uphill by more than its gain in feasibility is worth. */
    private boolean descends() {
        double gain = current().violation() - step.predictedViolation();
        return chosen.hessian().isPositiveDefinite()
                || step.curvature() >= 0
                || step.slope() < largestMultiplier() * gain;
    }

    private double largestMultiplier() {
        return Vectors.maxNorm(step.multipliers(), problem.constraintCount());
    }

    /** Where the chosen merit function does not fall, the l1 function, which always does, judges this one step. */
    private boolean searchAlongStep() {
        if (path.begin(meritFunction, merit) && search.search(path)) {
            return true;
        }
        return !(meritFunction instanceof L1Merit) && path.begin(FALLBACK, fallbackMerit) && search.search(path);
    }

    private @Nullable Outcome recover(String reason) {
        if (run.refineDerivatives() && current().differentiate()) {
            return null;
        }
        if (hasMovedSinceRestart()) {
            return restart();
        }
        return restoreFeasibility(reason);
    }

    private boolean hasMovedSinceRestart() {
        return !(current().objective() >= objectiveAtRestart - 1e-9 * Math.abs(objectiveAtRestart))
                || current().violation() < 0.5 * violationAtRestart - 1e-10;
    }

    private @Nullable Outcome restart() {
        objectiveAtRestart = current().objective();
        violationAtRestart = current().violation();
        rule.reset(current().violation());
        return step.restart(current()) ? null : Outcome.UNDEFINED;
    }

    private @Nullable Outcome restoreFeasibility(String reason) {
        if (!chosen.canRelax() || run.isFeasible(current().x())) {
            return Outcome.stalled(reason);
        }
        if (restoration == null) {
            restoration = new Restoration(run, problem, chosen);
        }
        Outcome failure = restoration.restore(current(), rule, new TrustRegion(1));
        return failure != null ? failure : restart();
    }
}

package org.sqp4j.algorithms.methods.linesearchsqp;

import java.util.Optional;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.toolkit.MeritPath;
import org.sqp4j.toolkit.Restoration;
import org.sqp4j.toolkit.RoundingSteps;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemHessian;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.TrustRegion;

/**
 * Line-search SQP after Wilson, Han and Powell: the steps of {@link LectureIteration}, with safeguards.
 *
 * <ol>
 *   <li>Evaluate the start, and set the first Hessian.
 *   <li>Solve the subproblem for a step and new multipliers, with the safeguards of {@link DescentStep}.
 *   <li>Search along the step for enough progress, with the safeguards of {@link MeritPath}.
 *   <li>Stop if the new point is optimal.
 *   <li>Update the Hessian, and go to 2.
 * </ol>
 *
 * <p>When Step 2 or 3 fails, the method tries better derivatives, then a fresh Hessian, then feasibility restoration.
 */
final class LineSearchSqpIteration {
    /** So many steps of less than this length in a row call for restoration. */
    private static final double SHORT = 1e-3;

    private static final int SHORT_STEPS = 5;

    private final Run run;
    private final Globalization parts;
    private final Subproblem step;
    private final SubproblemHessian hessian;
    private final DescentStep subproblem;
    private final MeritPath path;
    private final LineSearch.Search search;
    private final Restoration restoration;
    private final RoundingSteps rounding;
    private int shortSteps;
    private double objectiveAtRestart = Double.NaN;
    private double violationAtRestart;
    private Optional<Outcome> ending = Optional.empty();

    private LineSearchSqpIteration(Run run, Nlp problem, Subproblem step, Iterate start, Globalization parts) {
        this.run = run;
        this.step = step;
        this.parts = parts;
        hessian = step.hessian();
        subproblem = new DescentStep(problem, step);
        path = parts.path(step, start);
        search = parts.search().create(run);
        restoration = new Restoration(step);
        rounding = new RoundingSteps(step);
    }

    static Outcome solve(Run run, SubproblemParts.Chosen chosen, Globalization parts) {
        Nlp problem = run.prepare(Run.Preparation.SCALED);
        Iterate start = run.start();
        Subproblem step = new Subproblem(run, problem, chosen, start);
        if (!step.begin(start)) { // Step 1
            return Outcome.UNDEFINED;
        }
        LineSearchSqpIteration method = new LineSearchSqpIteration(run, problem, step, start, parts);
        while (method.ending.isEmpty()) {
            method.iterate();
        }
        return method.ending.get();
    }

    private void iterate() {
        Verdict verdict = subproblem.solveAt(current()); // Step 2
        if (verdict == Verdict.INFEASIBLE) {
            restoreFeasibility("the linearized constraints are inconsistent");
        } else if (verdict != Verdict.SOLVED) {
            recover("the subproblem could not be solved");
        } else if (step.isNearlyStationary() && run.check(current().x(), step.multipliers())) {
            end(Outcome.CONVERGED); // Step 4, if the new multipliers were all that the point lacked
        } else if (searchAlongStep()) { // Step 3
            testAndUpdate(); // Steps 4 and 5
        } else {
            recover("the line search found no better point");
        }
    }

    /** Where the chosen merit function does not fall, the l1 function, which always does, judges this one step. */
    private boolean searchAlongStep() {
        if (path.follow(parts.merit()) && search.search(path)) {
            return true;
        }
        return !parts.merit().equals(parts.fallback()) && path.follow(parts.fallback()) && search.search(path);
    }

    private void testAndUpdate() {
        // An estimate learns before the report, which may end the solve, so that a later one can go on with it.
        boolean updated = !hessian.isExact() && hessian.update(path.previous(), current());
        if (run.report(current().x(), current().multipliers(), path.length())) {
            end(Outcome.CONVERGED);
        } else if (updated || hessian.update(path.previous(), current())) {
            watchForStall();
        } else if (!hessian.reset(path.previous())) {
            // Where the Hessian is undefined, the previous one is the best model there is.
            end(Outcome.UNDEFINED);
        }
    }

    private void watchForStall() {
        shortSteps = path.length() < SHORT && current().violation() > 1e-6 ? shortSteps + 1 : 0;
        if (shortSteps >= SHORT_STEPS && step.hasElasticMode()) {
            shortSteps = 0;
            restoreFeasibility("the steps are very short");
        } else if (rounding.isExhaustedBy(current())) {
            recover("the steps are lost in rounding errors");
        }
    }

    private void recover(String reason) {
        if (run.refineDerivatives() && current().differentiate()) {
            return;
        }
        if (hasMovedSinceRestart()) {
            restart();
        } else {
            restoreFeasibility(reason);
        }
    }

    private boolean hasMovedSinceRestart() {
        return !(current().objective() >= objectiveAtRestart - 1e-9 * Math.abs(objectiveAtRestart))
                || current().violation() < 0.5 * violationAtRestart - 1e-10;
    }

    private void restart() {
        objectiveAtRestart = current().objective();
        violationAtRestart = current().violation();
        path.rule().reset(current().violation());
        if (!hessian.restart(current())) {
            end(Outcome.UNDEFINED);
        }
    }

    private void restoreFeasibility(String reason) {
        if (!step.hasElasticMode() || run.isFeasible(current().x())) {
            end(Outcome.stalled(reason));
            return;
        }
        ending = restoration.restore(current(), path.rule(), new TrustRegion(1));
        if (ending.isEmpty()) {
            restart();
        }
    }

    private Iterate current() {
        return path.current();
    }

    private void end(Outcome outcome) {
        ending = Optional.of(outcome);
    }
}

package org.sqp4j.algorithms.methods.interior;

import java.util.Optional;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * Takes Newton steps towards the central path.
 *
 * <ol>
 *   <li>Review the barrier parameter mu.
 *   <li>Factor Newton's equations, regularized until they give a descent direction.
 *   <li>If mu is free, choose it by a predictor step, and try the corrected step whole.
 *   <li>Otherwise search along the Newton direction.
 * </ol>
 */
final class PathFollower {
    private static final int MAX_SHIFT_ATTEMPTS = 4;

    /** The iterates are jammed after this many steps in a row, each this short and no help to feasibility. */
    private static final int JAMMED_STEPS = 5;

    private static final double JAMMED_LENGTH = 1e-2;

    final Bounds bounds;
    final NewtonSystem system;
    final BarrierParameter mu;
    final StepSearch search;

    private final Run run;
    private final Parts parts;
    private final HessianUpdate.Estimate hessian;
    private final InertiaCorrection correction;
    private final Correctors correctors;
    private final Direction direction;
    private BarrierPoint current;
    private BarrierPoint trial;
    private int shortSteps;

    PathFollower(Parts parts, Elastics elastics) {
        this.parts = parts;
        run = parts.run();
        hessian = parts.hessian();
        bounds = new Bounds(parts.problem(), elastics);
        system = new NewtonSystem(bounds, parts.kkt());
        correction = new InertiaCorrection(system);
        mu = new BarrierParameter(bounds, parts.adaptive());
        correctors = new Correctors(bounds, system, mu);
        search = new StepSearch(
                parts.problem(), bounds, system, mu, parts.acceptance().create(run));
        direction = new Direction(bounds);
        current = new BarrierPoint(bounds, run.start());
        trial = new BarrierPoint(bounds, new Iterate(parts.problem()));
    }

    BarrierPoint point() {
        return current;
    }

    LastStep lastStep() {
        return search.last;
    }

    /** Turns the solve's start into an interior point; returns false if the problem is undefined there. */
    boolean start(double initialBarrier) {
        Initialization initialization = new Initialization(bounds, system, mu);
        shortSteps = 0;
        boolean warm = run.isWarm();
        boolean defined = warm ? initialization.warm(current) : initialization.cold(current, initialBarrier);
        if (!defined || !hessian.reset(current.iterate)) {
            return false;
        }
        SymmetricMatrix earlier = run.startHessian();
        if (earlier != null) {
            hessian.adopt(earlier);
        }
        run.keepHessian(hessian.matrix());
        if (parts.problem().isQuadraticProgram() && bounds.count > 0) {
            if (!warm) {
                initialization.moveToMehrotraStart(current, hessian.matrix(), correction, direction, trial);
            }
            mu.startFree(current.complementarity(), parts.exact());
        }
        search.start(current);
        return true;
    }

    /** Moves to the next point, or returns false if there is none or the steps lead nowhere. */
    boolean step() {
        mu.review(current, search.last);
        if (isJammed() || !findStep()) {
            return false;
        }
        BarrierPoint previous = current;
        current = trial;
        trial = previous;
        boolean isShort = search.last.length < JAMMED_LENGTH || search.last.negligible;
        shortSteps = isShort && current.violation > 0.9 * previous.violation ? shortSteps + 1 : 0;
        return true;
    }

    /** Reports the step just taken, and returns the outcome if that ends the solve. */
    Optional<Outcome> report() {
        if (run.report(current.iterate.x(), current.iterate.multipliers(), search.last.length)) {
            return Optional.of(Outcome.CONVERGED);
        }
        return endUnless(hessian.update(trial.iterate, current.iterate));
    }

    /** Keeps the point and drops the multipliers and the Hessian estimate, which are what usually has gone astray. */
    Optional<Outcome> startAfresh() {
        shortSteps = 0;
        if (!current.iterate.evaluate() || !current.iterate.differentiate()) {
            return Optional.of(Outcome.UNDEFINED);
        }
        system.estimateMultipliers(current);
        return endUnless(hessian.reset(current.iterate));
    }

    /** Goes on with this barrier parameter, after the point's multipliers or the objective were changed. */
    Optional<Outcome> resume(double barrierParameter) {
        shortSteps = 0;
        mu.startHeld(barrierParameter);
        search.forget(current);
        return endUnless(hessian.reset(current.iterate));
    }

    static Optional<Outcome> endUnless(boolean defined) {
        return defined ? Optional.empty() : Optional.of(Outcome.UNDEFINED);
    }

    private boolean isJammed() {
        return shortSteps >= JAMMED_STEPS && !mu.isConvex() && !isFeasible();
    }

    private boolean isFeasible() {
        return run.isFeasible(current.iterate.x());
    }

    /** At a feasible point restoration has nothing to offer, so a failed search is repeated with a larger shift. */
    private boolean findStep() {
        hessian.adjustGradient(current.iterate, system.useGradient(current.iterate.gradient()));
        double leastShift = correction.shiftAfter(search.last);
        for (int attempt = 0; attempt < MAX_SHIFT_ATTEMPTS; attempt++) {
            if (!correction.factor(current, hessian.matrix(), mu.value(), leastShift, 0)) {
                return false;
            }
            search.last.shifted = correction.shift() > 0;
            if ((attempt == 0 && mu.isFree() && tryPredictorCorrector()) || searchNewtonDirection()) {
                return true;
            }
            if (!isFeasible()) {
                return false;
            }
            leastShift = correction.shift() > 0 ? 1e3 * correction.shift() : correction.nextShift();
        }
        return false;
    }

    /** Mehrotra's step need not be a descent direction, so it is taken whole or not at all. */
    private boolean tryPredictorCorrector() {
        return correctors.predictAndCorrect(current, direction) && search.tryLongest(current, direction, trial);
    }

    private boolean searchNewtonDirection() {
        system.aimAt(mu.value(), mu.keptResidual());
        system.solve(current, current.residuals, direction);
        if (search.last.wasSmooth()) {
            correctors.centre(current, direction);
        }
        return search.tryLongest(current, direction, trial) || search.backtrack(current, direction, trial);
    }
}

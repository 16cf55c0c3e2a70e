package org.sqp4j.algorithms.interior;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.spi.StepAcceptance;

/**
 * One solve by the primal-dual barrier method. With a slack s for each row, it follows the solutions of
 *
 * <pre>minimize f(x) - mu * (sum of the logarithms of the gaps to the bounds) subject to c(x) - s = 0</pre>
 *
 * <p>as the barrier parameter mu falls to zero. Each iteration reviews mu, factors Newton's equations with the right
 * inertia, and searches along their solution. When that makes no headway, it restores feasibility.
 */
final class BarrierMethod {
    private static final int MAX_SHIFT_ATTEMPTS = 4;
    private static final int MAX_FRESH_STARTS = 5;

    /** A corrector is dropped if it goes less far than this share of the way that its predictor could. */
    private static final double CORRECTOR_REACH = 0.9;

    private final Run run;
    private final Nlp problem;
    private final Bounds bounds;
    private final boolean exact;
    private final HessianUpdate.Estimate hessian;
    private final NewtonSystem system;
    private final InertiaCorrection correction;
    private final BarrierParameter mu;
    private final StepSearch search;
    private final Headway headway = new Headway();
    private final Direction direction;
    private final Direction predictor;
    private @Nullable Restoration restoration;
    private BarrierPoint current;
    private BarrierPoint trial;
    private int freshStarts;

    BarrierMethod(
            Run run,
            Nlp problem,
            HessianUpdate update,
            StepAcceptance acceptance,
            SparseBackend backend,
            boolean adaptive) {
        this.run = run;
        this.problem = problem;
        bounds = new Bounds(problem);
        exact = update.needsSecondDerivatives();
        hessian = update.create(problem, run);
        KktSystem kkt = new KktSystem(backend, hessian.matrix().pattern(), problem.jacobianSparsity(), run::checkpoint);
        system = new NewtonSystem(bounds, kkt);
        correction = new InertiaCorrection(system);
        mu = new BarrierParameter(run, bounds, adaptive);
        search = new StepSearch(bounds, system, mu, acceptance.create(run));
        direction = new Direction(bounds);
        predictor = new Direction(bounds);
        current = new BarrierPoint(bounds, run.start());
        trial = new BarrierPoint(bounds, new Iterate(problem));
    }

    Outcome solve(double initialBarrier) {
        if (run.check(current.iterate.x(), current.iterate.multipliers())) {
            return Outcome.CONVERGED;
        }
        Outcome outcome = start(initialBarrier) ? null : Outcome.UNDEFINED;
        while (outcome == null) {
            mu.review(current, search.last);
            outcome = !isStuck() && findStep() ? advance() : recover();
        }
        return outcome;
    }

    private boolean start(double initialBarrier) {
        Initialization initialization = new Initialization(bounds, system, mu);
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
        if (problem.isQuadraticProgram() && bounds.count > 0) {
            if (!warm) {
                initialization.leap(current, hessian.matrix(), correction, direction, trial);
            }
            mu.startFree(current.complementarity(), exact);
        }
        search.start(current);
        return true;
    }

    private boolean isStuck() {
        return headway.isIdle() || (headway.isCreeping() && !mu.isConvex() && !isFeasible());
    }

    private boolean isFeasible() {
        return run.isFeasible(current.iterate.x());
    }

    /** At a feasible point restoration has nothing to offer, so a failed search is repeated with a larger shift. */
    private boolean findStep() {
        hessian.adjustGradient(current.iterate, system.useGradient(current.iterate.gradient()));
        double leastShift = 0;
        for (int attempt = 0; attempt < MAX_SHIFT_ATTEMPTS; attempt++) {
            if (!correction.factor(current, hessian.matrix(), mu.value(), leastShift, 0)) {
                return false;
            }
            search.last.shifted = correction.shift() > 0;
            if ((attempt == 0 && mu.isFree() && predictAndCorrect()) || searchNewtonDirection()) {
                return true;
            }
            if (!isFeasible()) {
                return false;
            }
            leastShift = correction.shift() > 0 ? 1e3 * correction.shift() : correction.nextShift();
        }
        return false;
    }

    /** Mehrotra's step. It need not be a descent direction, so it is taken whole or not at all. */
    private boolean predictAndCorrect() {
        system.predict(current, predictor);
        mu.choose(current, predictor);
        system.aimAt(mu.value(), mu.keptResidual());
        system.allowForCurvature(predictor);
        system.solve(current, current.residuals, direction);
        return direction.reach() >= CORRECTOR_REACH * predictor.reach() && search.tryLongest(current, direction, trial);
    }

    private boolean searchNewtonDirection() {
        system.aimAt(mu.value(), mu.keptResidual());
        system.solve(current, current.residuals, direction);
        return search.tryLongest(current, direction, trial)
                || search.backtrack(current, direction, trial)
                || search.tryReducingError(current, direction, trial);
    }

    private @Nullable Outcome advance() {
        BarrierPoint previous = current;
        current = trial;
        trial = previous;
        if (run.report(current.iterate.x(), current.iterate.multipliers(), search.last.length)) {
            return Outcome.CONVERGED;
        }
        headway.note(previous, current, search.last);
        if (headway.isFrozen()) {
            return run.refineDerivatives()
                    ? startAfresh()
                    : Outcome.stalled("the steps became too small to change the point");
        }
        return hessian.update(previous.iterate, current.iterate) ? null : Outcome.UNDEFINED;
    }

    private @Nullable Outcome recover() {
        if (run.refineDerivatives()) {
            return startAfresh();
        }
        if (isFeasible()) {
            if (freshStarts++ >= MAX_FRESH_STARTS) {
                return Outcome.stalled("no step improved the point");
            }
            current.centreDuals(mu.value(), current.gradientSize());
            search.forget(current);
            search.last.negligible = true;
            return startAfresh();
        }
        if (restoration == null) {
            restoration = new Restoration(
                    run, problem, bounds, system, exact ? hessian.matrix().pattern() : null);
        }
        Outcome failure = restoration.restore(current, trial, search.ruleAt(current), mu.value());
        if (failure != null) {
            return failure;
        }
        mu.startHeld(mu.value());
        current.centreDuals(mu.value(), Initialization.LARGEST_MULTIPLIER);
        return startAfresh();
    }

    /** Keeps the point and drops the multipliers and the Hessian estimate, which are what usually has gone astray. */
    private @Nullable Outcome startAfresh() {
        headway.clear();
        if (!current.iterate.evaluate() || !current.iterate.differentiate()) {
            return Outcome.UNDEFINED;
        }
        system.estimateMultipliers(current);
        return hessian.reset(current.iterate) ? null : Outcome.UNDEFINED;
    }
}

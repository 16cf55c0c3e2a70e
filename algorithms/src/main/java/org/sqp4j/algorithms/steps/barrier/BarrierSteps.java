package org.sqp4j.algorithms.steps.barrier;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;

/**
 * Primal-dual Newton steps. With a slack s for each row, they follow the solutions of
 *
 * <pre>minimize f(x) - mu * (sum of the logarithms of the gaps to the bounds) subject to c(x) - s = 0</pre>
 *
 * <p>as the barrier parameter mu falls to zero. The subclasses say how to start, and what to do when there is no step.
 *
 * <ol>
 *   <li>Review mu.
 *   <li>Factor Newton's equations, regularized until they give a descent direction.
 *   <li>If mu is free, choose it by a predictor step, and propose the corrected step, which need not descend.
 *   <li>Otherwise, or if that is refused, propose the Newton direction.
 *   <li>Cut the step short of the bounds, and of any trust radius.
 * </ol>
 */
abstract class BarrierSteps implements StepModel.Steps {

    final Run run;
    final Parts parts;
    final Bounds bounds;
    final NewtonSystem system;
    final BarrierParameter mu;
    final BarrierProblem problem;
    final InertiaCorrection inertia;
    final Direction newton;
    final LastStep last = new LastStep();

    private final Correctors correctors;
    private final Direction corrected;
    private final double[] direction;
    private final double[] multipliers;
    private final double[] predicted;
    private final double[] correctedResiduals;
    private double radius;
    private double share;
    private double correctedShare;
    private double uncorrectedViolation;
    private boolean factored;
    private boolean speculative;
    private boolean hessianIsBehind;

    /** @param start an iterate of the prepared problem, whose Jacobian has its linear rows. It is taken over */
    BarrierSteps(Parts parts, Iterate start, Elastics elastics) {
        this.parts = parts;
        run = parts.run();
        bounds = new Bounds(parts.problem(), start, elastics);
        system = new NewtonSystem(bounds, parts.kkt(), parts.regularizer());
        inertia = new InertiaCorrection(system);
        mu = new BarrierParameter(bounds, parts.adaptive());
        correctors = new Correctors(bounds, system, mu);
        problem = new BarrierProblem(parts.problem(), bounds, mu, start);
        newton = new Direction(bounds);
        corrected = new Direction(bounds);
        direction = new double[bounds.unknownCount()];
        multipliers = new double[bounds.rowCount];
        predicted = new double[bounds.rowCount];
        correctedResiduals = new double[bounds.rowCount];
    }

    @Override
    public Nlp problem() {
        return problem;
    }

    @Override
    public Iterate start() {
        return new Iterate(problem);
    }

    /** Goes on afresh from the current point, which the iterate is given; returns false if the Hessian is undefined. */
    final boolean resume(Iterate at) {
        hessianIsBehind = false;
        factored = false;
        problem.show(at);
        return parts.hessian().reset(problem.current.iterate);
    }

    /** Returns the point of an iterate, to which a line search may have gone back. */
    final BarrierPoint pointOf(Iterate at) {
        if (!problem.isCurrent(at.x()) && at.evaluate() && at.differentiate()) {
            problem.swap();
            problem.current.centreDuals(mu.value(), Double.POSITIVE_INFINITY);
        }
        return problem.current;
    }

    @Override
    public Verdict solve(Iterate at, double trustRadius) {
        radius = trustRadius;
        if (factored) {
            // Only the radius has changed.
            propose();
            return Verdict.SOLVED;
        }
        BarrierPoint point = pointOf(at);
        HessianUpdate.Estimate hessian = parts.hessian();
        Iterate previous = problem.trial.iterate;
        if (hessianIsBehind && !hessian.update(previous, point.iterate) && !hessian.reset(previous)) {
            return Verdict.FAILED;
        }
        hessianIsBehind = false;
        mu.review(point, last); // Step 1
        hessian.adjustGradient(point.iterate, system.useGradient(point.iterate.gradient()));
        factored = inertia.factor(point, hessian.matrix(), mu.value(), inertia.strengthAfter(last), 0); // Step 2
        last.shifted = inertia.strength() > 0;
        if (!factored) {
            return Verdict.FAILED;
        }
        speculative = mu.isFree() && correctors.predictAndCorrect(point, newton); // Step 3
        if (!speculative) {
            findNewtonDirection(); // Step 4
        }
        propose(); // Step 5
        problem.show(at);
        return Verdict.SOLVED;
    }

    private void findNewtonDirection() {
        system.aimAt(mu.value(), mu.keptResidual());
        system.solve(problem.current, problem.current.residuals, newton);
        if (last.wasSmooth()) {
            correctors.centre(problem.current, newton);
        }
    }

    private void propose() {
        BarrierPoint point = problem.current;
        share = newton.primalLength(mu.boundaryFraction());
        if (!isTrusted()) {
            share = Math.min(share, radius / Vectors.maxNorm(newton.primal, bounds.variableCount));
        }
        correctedShare = 0;
        for (int j = 0; j < direction.length; j++) {
            direction[j] = share * newton.primal[j];
        }
        for (int i = 0; i < predicted.length; i++) {
            multipliers[i] = point.iterate.multipliers()[i] + share * newton.multipliers[i];
            predicted[i] = (1 - share * newton.residualShare) * point.residuals[i];
        }
    }

    /** A corrected step that is refused gives way to Newton's. */
    @Override
    public boolean fallBack() {
        boolean another = speculative;
        speculative = false;
        if (another) {
            findNewtonDirection();
            propose();
        }
        return another;
    }

    /** Solves again for the residuals that the step really left, which undoes the Maratos effect. */
    @Override
    public boolean correct(Iterate trial, double[] correction) {
        BarrierPoint point = problem.current;
        boolean first = correctedShare == 0;
        boolean worthwhile =
                first ? trial.violation() >= point.violation : trial.violation() < 0.99 * uncorrectedViolation;
        if (bounds.linearRows || !worthwhile) {
            return false;
        }
        uncorrectedViolation = trial.violation();
        for (int i = 0; i < bounds.rowCount; i++) {
            correctedResiduals[i] = trial.constraints()[i]
                    + (first ? share * point.residuals[i] : correctedShare * correctedResiduals[i]);
        }
        system.solve(point, correctedResiduals, corrected);
        correctedShare = corrected.primalLength(mu.boundaryFraction());
        for (int j = 0; j < direction.length; j++) {
            correction[j] = correctedShare * corrected.primal[j] - direction[j];
        }

        return true;
    }

    @Override
    public void advance(Iterate previous, Iterate current, double length) {
        BarrierPoint origin = problem.current;
        BarrierPoint next = problem.trial;
        boolean stays = problem.isCurrent(current.x());
        if (stays) {
            next.copyFrom(origin);
        }
        Direction taken = length == 1 && correctedShare > 0 ? corrected : newton;
        last.length = taken == corrected ? correctedShare : length * share;
        last.cut = taken == corrected ? 1 : last.length / newton.primalLength(mu.boundaryFraction());
        last.slope = Vectors.dot(previous.gradient(), newton.primal, direction.length);
        last.negligible = isNegligible(origin);
        double dualLength = taken.dualLength(mu.boundaryFraction());
        if (!mu.isConvex()) {
            // The duals' step answers the whole primal step, and overshoots far if little of that is taken.
            dualLength = Math.min(dualLength, 2 * last.length);
        }
        next.moveDuals(origin, taken, dualLength, last.length, mu.value());
        problem.swap();
        problem.show(current);
        factored = false;
        hessianIsBehind = true;
    }

    /** Returns true if the step, or else the gain that it promised and the violation, are lost in rounding. */
    private boolean isNegligible(BarrierPoint origin) {
        double noise = problem.objectiveNoise();
        double rowNoise = 0;
        for (int i = 0; i < bounds.rowCount; i++) {
            rowNoise += problem.constraintNoise(i);
            noise += Math.abs(origin.iterate.multipliers()[i]) * problem.constraintNoise(i);
        }
        boolean tiny = true;
        for (int j = 0; j < direction.length && tiny; j++) {
            tiny = Math.abs(newton.primal[j]) <= 10 * Math.ulp(1 + Math.abs(origin.primal[j]));
        }
        return tiny
                || (!mu.isConvex() && Math.abs(last.slope) <= 10 * noise && problem.trial.violation <= 10 * rowNoise);
    }

    @Override
    public boolean isSpeculative() {
        return speculative;
    }

    @Override
    public boolean isTrusted() {
        return mu.isConvex() && !last.shifted;
    }

    @Override
    public double length() {
        return Vectors.maxNorm(direction, bounds.variableCount);
    }

    @Override
    public double share() {
        return share;
    }

    @Override
    public boolean limitsItself() {
        return true;
    }

    @Override
    public double[] direction() {
        return direction;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public double[] predictedConstraints() {
        return predicted;
    }

    @Override
    public double curvature() {
        return share * share * newton.curvature;
    }
}

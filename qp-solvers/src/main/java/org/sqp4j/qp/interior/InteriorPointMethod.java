package org.sqp4j.qp.interior;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.kkt.EqualitySubproblem;
import org.sqp4j.qp.kkt.SaddlePointSystem;
import org.sqp4j.qp.kkt.ScaledIterate;
import org.sqp4j.qp.kkt.ScaledProgram;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;
import org.sqp4j.spi.Resources;

/**
 * Checks convexity, tries the caller's guess of the active set, and otherwise follows the central path until the active
 * set can be identified. A solution is polished on that set; where that never succeeds, the best iterate stands.
 */
final class InteriorPointMethod implements QpSolver.Workspace {
    private static final int DENSE_LIMIT = 50;
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_VIOLATION_ITERATIONS = 60;
    private static final int MAX_ATTEMPTS = 4;

    /** Negative curvature below this, relative to a largest entry of one, is taken for rounding error. */
    private static final double NEGLIGIBLE_CURVATURE = 1e-10;

    private static final double STRONG_REGULARIZATION = 1e-3;
    private static final double FIRST_POLISH = 1e-7;
    private static final double ACCEPTABLE = 1e-6;
    private static final double CERTAINLY_INFEASIBLE = 1e6;
    private static final double LIKELY_INFEASIBLE = 1e3;
    private static final double NEGLIGIBLE_VIOLATION = 1e-10;
    private static final double REGULARIZATION = 1e-11;
    private static final double EXACT = 1e-15;
    private static final double NEAR = 1e-2;
    private static final double GROWTH = 100;
    private static final double FAR = 1e7;

    private final ScaledProgram program;
    private final Resources resources;
    private final SaddlePointSystem system;
    private final EqualitySubproblem subproblem;
    private final Polisher polisher;
    private final ScaledIterate best;
    private @Nullable CentralPath path;

    InteriorPointMethod(QuadraticallyConstrainedProgram given, Resources resources) {
        this.resources = resources;
        program = new ScaledProgram(given);
        system = SaddlePointSystem.of(program, resources, DENSE_LIMIT);
        subproblem = new EqualitySubproblem(program, system, resources, true);
        polisher = new Polisher(program, subproblem);
        best = new ScaledIterate(program.size, program.count);
    }

    @Override
    public Verdict solve(QpSolution solution) {
        if (program.constraints().hasCrossedSides()) {
            return Verdict.INFEASIBLE;
        }
        program.load();
        if (!program.isFinite()) {
            return Verdict.FAILED;
        }
        subproblem.reset();
        boolean indefinite = isIndefinite();
        boolean guessed = solvesFromGuess(solution, indefinite);
        if (indefinite && !guessed) {
            return Verdict.NOT_CONVEX;
        }
        Verdict verdict = guessed ? Verdict.SOLVED : search(path());
        // Far enough out, rounding errors hide any contradiction between the rows.
        if ((verdict == Verdict.UNBOUNDED || (verdict == Verdict.SOLVED && subproblem.point.length > FAR))
                && isInfeasible(path())) {
            return Verdict.INFEASIBLE;
        }
        if (verdict == Verdict.SOLVED) {
            program.report(subproblem.point, subproblem.signs, solution);
        }
        return verdict;
    }

    /** Tests the objective along the equalities. A backend that does not pivot may need more regularization. */
    private boolean isIndefinite() {
        Inertia inertia = subproblem.factor(NEGLIGIBLE_CURVATURE, EqualitySubproblem.REGULARIZATION);
        if (inertia != Inertia.CORRECT && inertia != Inertia.INDEFINITE) {
            inertia = subproblem.factor(NEGLIGIBLE_CURVATURE, STRONG_REGULARIZATION);
        }
        return inertia == Inertia.INDEFINITE;
    }

    /** A guess can lead to a local solution of a nonconvex program, which lets SQP keep Newton's convergence. */
    private boolean solvesFromGuess(QpSolution guess, boolean indefinite) {
        // Without their multipliers, a guess says nothing of the curvature that quadratic rows add.
        if (program.hasQuadraticRows()) {
            return false;
        }
        best.set(subproblem.point);
        boolean holdsInequalities = polisher.guessFrom(guess);
        if (indefinite && (!holdsInequalities || isIndefinite())) {
            return false;
        }
        return polisher.polish(best);
    }

    private CentralPath path() {
        if (path == null) {
            path = new CentralPath(program, system);
        }
        return path;
    }

    /** Follows the central path, from ever larger starts if its steps stay short although the program is feasible. */
    private Verdict search(CentralPath path) {
        path.start();
        double slack = 1;
        double dual = 1;
        for (int attempt = 1; ; attempt++) {
            Verdict verdict = follow(path, attempt < MAX_ATTEMPTS);
            if (verdict != Verdict.FAILED || attempt == MAX_ATTEMPTS) {
                return verdict;
            }
            slack = GROWTH * Math.max(slack, Math.min(GROWTH * GROWTH * slack, path.point.length));
            dual = GROWTH * Math.max(dual, Math.min(GROWTH * dual, path.barrier.largestDual()));
            if (attempt == 1 && isInfeasible(path)) {
                return Verdict.INFEASIBLE;
            }
            path.restart(slack, dual);
        }
    }

    private Verdict follow(CentralPath path, boolean impatient) {
        ScaledIterate point = path.point;
        double polishBelow = FIRST_POLISH;
        double leastError = Double.POSITIVE_INFINITY;
        double leastDistance = Double.POSITIVE_INFINITY;
        for (int iteration = 0, idle = 0;
                iteration < MAX_ITERATIONS && idle < (leastError < ACCEPTABLE ? 4 : 30);
                iteration++) {
            resources.checkpoint();
            double residual = Math.max(infeasibility(point), point.stationarityError());
            double distance =
                    Math.max(residual, path.barrier.gapAfter(0) / (point.gradientSize * (1e-6 + point.length)));
            double error = Math.max(residual, chooseActive(point));
            idle = error < 0.9 * leastError || distance < 0.9 * leastDistance ? 0 : idle + 1;
            leastDistance = Math.min(leastDistance, distance);
            if (error < leastError) {
                leastError = error;
                best.set(point);
            }
            if (Certificates.infeasibleRadius(program, point) > CERTAINLY_INFEASIBLE) {
                return Verdict.INFEASIBLE;
            }
            if (!(error > EXACT)
                    || (impatient && path.isJammed())
                    || !path.predict(Math.min(REGULARIZATION, 1e-4 * distance))) {
                break;
            }
            if (Certificates.isUnbounded(program, point, path.step)) {
                return Verdict.UNBOUNDED;
            }
            path.barrier.guessActive(subproblem.signs);
            path.correctAndAdvance();
            if (distance < polishBelow) {
                if (polisher.polish(point)) {
                    return Verdict.SOLVED;
                }
                program.evaluate(point);
                polishBelow = 1e-3 * distance;
            }
        }
        return leastError < NEAR && settleForBest(leastError) ? Verdict.SOLVED : Verdict.FAILED;
    }

    /** Minimizes the rows' violation. If some is left, the multipliers of that problem prove it. */
    private boolean isInfeasible(CentralPath path) {
        program.minimizeViolation(true);
        path.start();
        double radius = 0;
        double distance = 0;
        for (int iteration = 0; iteration < MAX_VIOLATION_ITERATIONS && radius < CERTAINLY_INFEASIBLE; iteration++) {
            resources.checkpoint();
            if (isFeasible(path.point) || !path.predict(REGULARIZATION)) {
                break;
            }
            path.correctAndAdvance();
            double latest = Certificates.infeasibleRadius(program, path.point);
            radius = latest > radius ? latest : radius;
            // With no objective the point drifts outwards, and a modest multiple of its size is already very far.
            distance = latest > 10 ? Math.max(distance, latest * path.point.length) : distance;
        }
        program.minimizeViolation(false);
        return radius > LIKELY_INFEASIBLE || distance > CERTAINLY_INFEASIBLE;
    }

    private boolean isFeasible(ScaledIterate point) {
        return Vectors.maxNorm(point.multipliers, program.count) < NEGLIGIBLE_VIOLATION
                && infeasibility(point) < NEGLIGIBLE_VIOLATION;
    }

    private boolean settleForBest(double error) {
        program.evaluate(best);
        chooseActive(best);
        if (error < ACCEPTABLE ? polisher.polish(best) : polisher.polishPatiently(best)) {
            return true;
        }
        subproblem.point.set(best);
        chooseActive(best);
        return error < ACCEPTABLE;
    }

    private double infeasibility(ScaledIterate point) {
        double largest = 0;
        for (int k = 0; k < program.count; k++) {
            double violation = Math.max(program.lower[k] - point.values[k], point.values[k] - program.upper[k]);
            largest = Math.max(largest, point.relativeViolation(k, violation - program.resolution()));
        }
        return largest;
    }

    /**
     * Calls each constraint active or inactive, whichever of its slack and its multiplier is nearer zero, and returns
     * the largest relative error that this makes.
     */
    private double chooseActive(ScaledIterate point) {
        double largest = 0;
        for (int k = 0; k < program.count; k++) {
            int sign = point.multipliers[k] < 0 ? -1 : 1;
            double slack = Math.abs(point.values[k] - program.side(k, sign)) / point.valueSize(k);
            double pull = Math.abs(point.multipliers[k]) / point.gradientSize;
            subproblem.signs[k] = program.isEquality(k) || slack < pull ? sign : 0;
            largest = program.isEquality(k) ? largest : Math.max(largest, Math.min(slack, pull));
        }
        return largest;
    }
}

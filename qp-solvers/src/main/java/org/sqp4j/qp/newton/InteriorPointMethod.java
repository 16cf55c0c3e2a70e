package org.sqp4j.qp.newton;

import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;
import org.sqp4j.spi.Resources;

/**
 * Checks convexity, tries the caller's guess of the active set, and otherwise follows the central path until the active
 * set shows. A solution is polished on that set; where that never succeeds, the best iterate stands.
 */
final class InteriorPointMethod implements QpSolver.Workspace {
    private static final int DENSE_LIMIT = Integer.getInteger("dl", 50);
    private static final int MAX_ITERATIONS = 300;

    /** Negative curvature below this, beside a largest entry of one, is taken for rounding error. */
    private static final double NEGLIGIBLE_CURVATURE = 1e-10;

    private static final double FIRST_POLISH = 1e-7;
    private static final double ACCEPTABLE = 1e-6;
    private static final double CERTAINLY_INFEASIBLE = 1e6;
    private static final double LIKELY_INFEASIBLE = 10;

    private final ScaledProgram program;
    private final Resources resources;
    private final NewtonSystem system;
    private final Face face;
    private final Polisher polisher;
    private final Point best;
    private @Nullable CentralPath path;

    InteriorPointMethod(QuadraticallyConstrainedProgram given, Resources resources) {
        this.resources = resources;
        program = new ScaledProgram(given);
        system = NewtonSystem.of(program, resources, DENSE_LIMIT);
        face = new Face(program, system, resources, true);
        polisher = new Polisher(program, face);
        best = new Point(program.size, program.count);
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
        face.reset();
        if (!isConvex()) {
            return Verdict.NOT_CONVEX;
        }
        best.set(face.point);
        polisher.guessFrom(solution);
        // Without their multipliers, a guess says nothing of the curvature that quadratic rows add.
        Verdict verdict = !program.hasQuadraticRows() && polisher.polish(best) ? Verdict.SOLVED : followPath();
        if (verdict == Verdict.SOLVED) {
            program.report(face.point, face.signs, solution);
        }
        return verdict;
    }

    /** The objective need be convex only along the equalities. A backend that does not pivot may need a second try. */
    private boolean isConvex() {
        return face.factor(NEGLIGIBLE_CURVATURE, 1e-10) == Inertia.CORRECT || face.factor(NEGLIGIBLE_CURVATURE, 1e-3) == Inertia.CORRECT;
    }

    private Verdict followPath() {
        if (path == null) {
            path = new CentralPath(program, system);
        }
        path.start();
        Point point = path.point;
        double polishBelow = FIRST_POLISH;
        double leastError = Double.POSITIVE_INFINITY;
        double leastDistance = Double.POSITIVE_INFINITY;
        double radius = 0;
        for (int iteration = 0, idle = 0; iteration < MAX_ITERATIONS && idle < (leastError < ACCEPTABLE ? 5 : 40); iteration++) {
            resources.checkpoint();
            double residual = Math.max(infeasibility(point), point.stationarityError());
            double gap = path.barrier.gapAfter(0) / (point.gradientSize * (1e-6 + point.length));
            double distance = Math.max(residual, gap);
            double error = Math.max(residual, chooseActive(point));
            idle = error < 0.9 * leastError || distance < 0.9 * leastDistance ? 0 : idle + 1;
            leastDistance = Math.min(leastDistance, distance);
            if (error < leastError) {
                leastError = error;
                best.set(point);
            }
            radius = Math.max(radius, Certificates.infeasibleRadius(program, point));
            if (Boolean.getBoolean("t")) System.err.printf("%3d inf %.1e st %.1e gap %.1e err %.1e len %.1e gs %.1e reg %.0e step %.3f rad %.1e%n", iteration, infeasibility(point), point.stationarityError(), gap, error, point.length, point.gradientSize, path.regularization(), path.lastLength, radius);
            if (radius > CERTAINLY_INFEASIBLE) {
                return Verdict.INFEASIBLE;
            }
            if (leastError > ACCEPTABLE && path.restartIfJammed()) {
                idle = 0;
                leastDistance = Double.POSITIVE_INFINITY;
            }
            if (!(error > 1e-15) || !path.predict(Math.min(Double.parseDouble(System.getProperty("r0", "1e-12")), 1e-4 * distance))) {
                break;
            }
            if (Certificates.isUnbounded(program, point, path.step)) {
                return Verdict.UNBOUNDED;
            }
            boolean polishing = distance < polishBelow;
            if (polishing) {
                path.barrier.guessActive(face.signs);
            }
            path.correctAndAdvance();
            if (polishing) {
                if (polisher.polish(point)) {
                    return Verdict.SOLVED;
                }
                program.evaluate(point);
                polishBelow = 1e-3 * distance;
            }
        }
        if (leastError < Double.POSITIVE_INFINITY && settleForBest(leastError)) {
            return Verdict.SOLVED;
        }
        return radius > LIKELY_INFEASIBLE ? Verdict.INFEASIBLE : Verdict.FAILED;
    }

    private boolean settleForBest(double error) {
        program.evaluate(best);
        chooseActive(best);
        if (polisher.polish(best)) {
            return true;
        }
        face.point.set(best);
        chooseActive(best);
        return error < ACCEPTABLE;
    }

    private double infeasibility(Point point) {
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
    private double chooseActive(Point point) {
        double largest = 0;
        for (int k = 0; k < program.count; k++) {
            int sign = point.multipliers[k] < 0 ? -1 : 1;
            double slack = Math.abs(point.values[k] - program.side(k, sign)) / point.valueSize(k);
            double pull = Math.abs(point.multipliers[k]) / point.gradientSize;
            face.signs[k] = program.isEquality(k) || slack < pull ? sign : 0;
            largest = program.isEquality(k) ? largest : Math.max(largest, Math.min(slack, pull));
        }
        return largest;
    }
}

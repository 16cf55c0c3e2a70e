package org.sqp4j.internal.running;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Status;
import org.sqp4j.internal.assessment.Point;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.scaling.Scaling;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Outcome;

/**
 * Runs one method to its end, and believes of its outcome only what the verdicts confirm.
 *
 * <ol>
 *   <li>Make an {@link Attempt} from the start.
 *   <li>If it ends short of the tolerances, ask whether noise allows better.
 *   <li>If it found no feasible point, look for a certificate of infeasibility.
 *   <li>If it stopped on a plateau, go to 1 from the lower point that was found, with shorter steps.
 *   <li>If it stalled where the scales would now be chosen very differently, go to 1 from there.
 * </ol>
 */
final class Campaign {
    private static final int MAX_RESTARTS = 8;

    /** A leap that landed on a plateau would do so again, so each attempt after one takes shorter steps. */
    private static final double CAUTION = 1.0 / 32;

    private final Solve solve;
    private final Monitor monitor;
    private final Algorithm.Method method;
    private final long lastIteration;
    private double caution = 1;

    Campaign(Solve solve, Algorithm.Method method, int maxIterations) {
        this.solve = solve;
        this.method = method;
        monitor = solve.monitor;
        lastIteration = (long) solve.limits.counts.iterations + maxIterations;
    }

    Outcome from(StartingPoint first) {
        StartingPoint start = first;
        for (int restarts = 0; ; restarts++) {
            Attempt attempt = new Attempt(solve, start, lastIteration, caution);
            Outcome outcome = verify(attempt.run(method), attempt);
            double[] next = restarts < MAX_RESTARTS ? nextStart(outcome, attempt) : null;
            if (next == null) {
                return outcome;
            }
            start = StartingPoint.at(next);
            caution *= attempt.lead() != null ? CAUTION : 1;
        }
    }

    private double @Nullable [] nextStart(Outcome outcome, Attempt attempt) {
        if (solve.limits.counts.iterations >= lastIteration) {
            return null;
        }
        if (attempt.lead() != null || outcome.status() != Status.NUMERICAL_FAILURE || !attempt.wasScaled()) {
            return attempt.lead();
        }
        double[] x = (monitor.best().feasible ? monitor.best() : monitor.latest()).x.clone();
        return wouldRescale(attempt.scaling, x) ? x : null;
    }

    private Outcome verify(Outcome proposed, Attempt attempt) {
        boolean claimsInfeasible = proposed.status() == Status.INFEASIBLE;
        if (monitor.best().optimal) {
            return Outcome.CONVERGED;
        }
        if (attempt.wasPrepared() && attempt.lead() == null) {
            if (!attempt.wasCutShort() && monitor.reconsider()) {
                return Outcome.CONVERGED;
            }
            if (!monitor.best().feasible && certify(attempt.scaling, claimsInfeasible)) {
                return Outcome.INFEASIBLE;
            }
        } else if (claimsInfeasible && solve.certificate != null && !monitor.best().feasible) {
            return proposed;
        }
        if (claimsInfeasible) {
            return Outcome.stalled(
                    monitor.best().feasible
                            ? "the algorithm left the feasible region and found no way back"
                            : "the algorithm found no feasible point, though the rows do not conflict here");
        }
        return proposed.status() == Status.OPTIMAL
                ? Outcome.stalled("the algorithm ended at a point that fails the optimality check")
                : proposed;
    }

    /** A mere stall is evidence of no local conflict, but a proof needs no evidence. */
    private boolean certify(Scaling scaling, boolean local) {
        for (Point point : List.of(monitor.latest(), monitor.best())) {
            Sample sample = solve.evaluator.at(point.x);
            solve.evaluator.useCentralDifferences(sample);
            Certificate certificate = new ConflictFinder(solve).find(sample, scaling, local);
            if (certificate != null) {
                solve.certificate = certificate;
                solve.certified = new Point(solve.statement);
                solve.certified.copyFrom(certificate.proven() && monitor.hasAnnounced() ? monitor.best() : point);
                if (certificate.proven()) {
                    throw new Stop(Status.INFEASIBLE, "No other method need try");
                }
                return true;
            }
            if (!local || Arrays.equals(point.x, monitor.best().x)) {
                break;
            }
        }
        return false;
    }

    private boolean wouldRescale(Scaling used, double[] x) {
        Sample sample = solve.evaluator.at(x);
        if (!solve.evaluator.everything(sample)) {
            return false;
        }
        Scaling fresh = new Scaling(solve.statement);
        fresh.guessVariables(x);
        fresh.fitTo(sample, solve.evaluator.curvature, caution);
        return fresh.differsFrom(used);
    }
}

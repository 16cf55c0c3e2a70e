package org.sqp4j.internal.running;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Status;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.scaling.Scaling;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.internal.verdict.Point;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Outcome;

/**
 * Runs one method to its end, and believes of its outcome only what the verdicts confirm.
 *
 * <ol>
 *   <li>Make an {@link Attempt} from the start.
 *   <li>If it ends short of the tolerances, have the judge decide, and follow any lower points that it finds.
 *   <li>If no point is feasible, look for a certificate of infeasibility, and for a way to refute that.
 *   <li>If either led to a new point, go to 1 from there.
 *   <li>If a derivative is wrong, end the solve.
 *   <li>If it stalled where the scales would now be chosen very differently, go to 1 from there.
 * </ol>
 *
 * <p>All campaigns of a solve share one budget of restarts, and none repeats another.
 */
final class Campaign {
    /** Enough for a symmetric start whose saddles come one after another. */
    static final int MAX_RESTARTS = 16;

    private final Solve solve;
    private final Monitor monitor;
    private final Algorithm.Method method;
    private final StartingPoint first;
    private final long lastIteration;
    private Outcome outcome = Outcome.stalled("the method is still running");
    /** Where the next attempt starts, or would have if the iterations had not run out. */
    private double @Nullable [] next;

    private Campaign(Solve solve, Algorithm.Method method, StartingPoint first, int maxIterations) {
        this.solve = solve;
        this.method = method;
        this.first = first;
        monitor = solve.monitor;
        lastIteration = (long) solve.limits.counts.iterations + maxIterations;
    }

    /** A method that has had this start already goes on from where it was cut short, or else keeps its outcome. */
    static Outcome run(Solve solve, Algorithm.Method method, StartingPoint start, int maxIterations) {
        for (Campaign earlier : solve.campaigns) {
            if (earlier.method.equals(method) && Arrays.equals(earlier.first.x(), start.x())) {
                double[] x = earlier.next;
                return x == null || Arrays.equals(x, start.x())
                        ? earlier.outcome
                        : new Campaign(solve, method, StartingPoint.at(x), maxIterations).attemptInTurn();
            }
        }
        return new Campaign(solve, method, start, maxIterations).attemptInTurn();
    }

    private Outcome attemptInTurn() {
        for (StartingPoint start = first; ; start = StartingPoint.at(next), solve.restarts++) {
            Attempt attempt = new Attempt(solve, start, lastIteration);
            next = null;
            outcome = verify(attempt.run(method), attempt); // Steps 1 to 3
            if (outcome.status() == Status.NUMERICAL_FAILURE && attempt.wasPrepared() && next == null) {
                WrongDerivative.endSolveIfFound(solve); // Step 5
                double[] x = (monitor.best().feasible ? monitor.best() : monitor.latest()).x.clone();
                next = attempt.wasScaled() && wouldRescale(attempt.scaling, x) ? x : null; // Step 6
            }
            if (next == null
                    || Arrays.equals(next, start.x())
                    || solve.restarts >= MAX_RESTARTS
                    || solve.limits.counts.iterations >= lastIteration) {
                // With a limited turn, a method may have given up early for the sake of the next.
                boolean unfinished = attempt.hasFallback() && outcome.status() == Status.NUMERICAL_FAILURE;
                next = unfinished ? monitor.latest().x.clone() : null;
                solve.campaigns.add(0, this);
                return outcome;
            }
        }
    }

    private Outcome verify(Outcome proposed, Attempt attempt) {
        boolean claimsInfeasible = proposed.status() == Status.INFEASIBLE;
        if (attempt.wasPrepared() && !monitor.best().optimal) {
            monitor.reconsider();
            next = attempt.wasInterrupted() && monitor.followLowerPoints()
                    ? monitor.latest().x.clone()
                    : null;
        }
        if (monitor.best().optimal) {
            next = null;
            return Outcome.CONVERGED;
        }
        if (claimsInfeasible && !attempt.wasPrepared() && solve.certificate != null && !monitor.best().feasible) {
            return proposed;
        }
        if (attempt.wasPrepared() && !monitor.best().feasible && certify(attempt.scaling, claimsInfeasible)) {
            return Outcome.INFEASIBLE;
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

    /**
     * Returns true if it finds a certificate that stands. One among linear rows ends the solve.
     *
     * @param local whether the method proposed infeasibility, without which a conflict of curved rows is not sought
     */
    private boolean certify(Scaling scaling, boolean local) {
        for (Point point : List.of(monitor.latest(), monitor.best())) {
            Sample sample = solve.evaluator.at(point.x);
            solve.evaluator.useCentralDifferences(sample);
            Certificate certificate = new ConflictFinder(solve).find(sample, scaling, local);
            if (certificate != null && !isRefuted(certificate, sample)) {
                solve.certificate = certificate;
                solve.certified = new Point(solve.statement);
                solve.certified.copyFrom(certificate.proven() && monitor.hasAnnounced() ? monitor.best() : point);
                if (certificate.proven()) {
                    throw new Stop(Status.INFEASIBLE, "No other method need try");
                }
                return true;
            }
            if (!local || certificate != null || Arrays.equals(point.x, monitor.best().x)) {
                break;
            }
        }
        return false;
    }

    /** A saddle of the violation is no conflict. A way down counts until following one has failed to help. */
    private boolean isRefuted(Certificate certificate, Sample sample) {
        if (certificate.proven() || !(monitor.best().violation < solve.refutedViolation)) {
            return false;
        }
        next = solve.judge.lowerViolation(sample, certificate);
        solve.refutedViolation = next == null ? solve.refutedViolation : monitor.best().violation / 2;
        return next != null;
    }

    private boolean wouldRescale(Scaling used, double[] x) {
        Sample sample = solve.evaluator.at(x);
        if (!solve.evaluator.everything(sample)) {
            return false;
        }
        Scaling fresh = new Scaling(solve.statement);

        fresh.fitTo(sample, solve.evaluator);
        return fresh.differsFrom(used);
    }
}

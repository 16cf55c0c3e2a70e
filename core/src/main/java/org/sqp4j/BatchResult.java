package org.sqp4j;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sqp4j.internal.running.Job;

/** What a {@link Batch} found. Each solve, known by its index among the inputs, has a result or a failure. */
public final class BatchResult {
    private final SortedMap<Integer, Result> results = new TreeMap<>();
    private final SortedMap<Integer, Throwable> failures = new TreeMap<>();

    BatchResult(List<Job> jobs) {
        for (int i = 0; i < jobs.size(); i++) {
            int index = i;
            jobs.get(i).result().ifPresent(result -> results.put(index, result));
            jobs.get(i).failure().ifPresent(failure -> failures.put(index, failure));
        }
    }

    /** Returns the result of each solve that returned one, whatever its status. */
    public SortedMap<Integer, Result> results() {
        return Collections.unmodifiableSortedMap(results);
    }

    /** Returns what each other solve threw, or why it did not run. */
    public SortedMap<Integer, Throwable> failures() {
        return Collections.unmodifiableSortedMap(failures);
    }

    /**
     * Returns the best result of a multistart, or nothing if every solve failed. An unbounded result comes first, then
     * the optimal ones and then other feasible ones, each by objective, and last the rest by violation. Of equals the
     * earliest wins.
     */
    public Optional<Result> best() {
        Comparator<Result> order = Comparator.comparing(BatchResult::rank).thenComparingDouble(BatchResult::cost);
        return results.values().stream().reduce((best, next) -> order.compare(next, best) < 0 ? next : best);
    }

    private static Rank rank(Result result) {
        if (result.status() == Status.UNBOUNDED) {
            return Rank.UNBOUNDED;
        }
        if (result.isOptimal()) {
            return Rank.OPTIMAL;
        }
        boolean defined = !Double.isNaN(result.objective()) && !Double.isNaN(result.violation());
        return defined && result.violatedConstraints().isEmpty() ? Rank.FEASIBLE : Rank.OTHER;
    }

    private static double cost(Result result) {
        return rank(result) == Rank.OTHER ? result.violation() : result.summary.signed(result.objective());
    }

    @Override
    public String toString() {
        long optimal = results.values().stream().filter(Result::isOptimal).count();
        return optimal + " optimal, " + (results.size() - optimal) + " not optimal, " + failures.size() + " failed";
    }

    private enum Rank {
        UNBOUNDED,
        OPTIMAL,
        FEASIBLE,
        OTHER
    }
}

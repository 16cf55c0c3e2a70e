package org.sqp4j;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sqp4j.internal.running.Job;

/**
 * Runs many solves on an executor and waits for them. Immutable and thread-safe.
 *
 * <p>Results come in the order of the inputs and do not depend on the number of threads, unless a time limit cuts a
 * solve short. A solve that throws, or that the executor rejects, is a failure of that one alone. The solver's
 * listeners, and the functions of a problem that is solved more than once, are called from several threads at once.
 *
 * <p>If the waiting thread is interrupted, the running solves stop with their best points, the others fail with a
 * {@link java.util.concurrent.CancellationException}, and the call returns with the interrupt flag set.
 */
public final class Batch {
    private final Solver solver;
    private final Executor executor;

    private Batch(Solver solver, Executor executor) {
        this.solver = Objects.requireNonNull(solver, "solver");
        this.executor = Objects.requireNonNull(executor, "executor");
    }

    /** Returns a batch that uses this executor, which must run or reject each task. It is never shut down. */
    public static Batch of(Solver solver, Executor executor) {
        return new Batch(solver, executor);
    }

    /** Solves each problem from its own start. */
    public BatchResult solve(List<? extends Problem> problems) {
        List<Problem> copy = List.copyOf(problems);
        return run(copy.size(), i -> solver.solve(copy.get(i)));
    }

    /**
     * Solves a problem for each value, such as that of a model's parameter. The function is called on the executor, from
     * several threads at once, and what it throws is a failure of that solve alone.
     */
    public <T> BatchResult sweep(List<? extends T> values, Function<? super T, ? extends Problem> problemFor) {
        Objects.requireNonNull(problemFor, "problemFor");
        List<T> copy = List.copyOf(values);
        return run(copy.size(), i -> solver.solve(problemFor.apply(copy.get(i))));
    }

    /** Solves one problem from each start. */
    public BatchResult solve(Problem problem, List<Start> starts) {
        Objects.requireNonNull(problem, "problem");
        List<Start> copy = List.copyOf(starts);
        return run(copy.size(), i -> solver.solve(problem, copy.get(i)));
    }

    /**
     * Solves one problem from the first {@code count} points of {@link RandomStarts#of RandomStarts.of(problem, seed)}.
     *
     * @throws IllegalArgumentException if the count is below 1 or the problem is ill-formed
     */
    public BatchResult multistart(Problem problem, int count, long seed) {
        if (count < 1) {
            throw new IllegalArgumentException("the count of starts is " + count + "; it must be at least 1");
        }
        RandomStarts starts = RandomStarts.of(problem, seed);
        return run(count, i -> solver.solve(problem, Start.at(starts.point(i))));
    }

    private BatchResult run(int count, IntFunction<Result> solve) {
        return new BatchResult(Job.runAll(executor, count, solve));
    }
}

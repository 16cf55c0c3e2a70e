package org.sqp4j.internal.running;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Result;

/**
 * One solve of a batch. A cancelled {@link java.util.concurrent.FutureTask} throws its value away, whereas a cancelled
 * job keeps the best point of its interrupted solve.
 */
public final class Job {
    private static final long SHUTDOWN_POLL_MILLIS = 100;

    private final Supplier<Result> solve;

    /** Waiting on this kind of future keeps a fork-join pool going when the batch itself runs in it. */
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();

    private @Nullable Thread runner;
    private boolean interruptedRunner;
    private @Nullable Result result;
    private @Nullable Throwable failure;

    private Job(Supplier<Result> solve) {
        this.solve = solve;
    }

    /** Returns when every job has its result or its failure. */
    public static List<Job> runAll(Executor executor, int count, IntFunction<Result> solve) {
        List<Job> jobs = IntStream.range(0, count)
                .mapToObj(i -> new Job(() -> solve.apply(i)))
                .toList();
        try {
            for (Job job : jobs) {
                job.submitTo(executor);
            }
            for (Job job : jobs) {
                job.await(executor);
            }
        } catch (InterruptedException e) {
            // The waiting ones go first, or a thread freed by an interrupt would begin one of them.
            jobs.forEach(job -> job.abandon(new CancellationException("the batch was interrupted before this solve")));
            jobs.forEach(Job::interrupt);
            jobs.forEach(job -> job.done.join());
            Thread.currentThread().interrupt();
        }
        return jobs;
    }

    public synchronized Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    public synchronized Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    private void submitTo(Executor executor) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        try {
            executor.execute(this::run);
        } catch (RuntimeException | OutOfMemoryError rejection) {
            abandon(rejection);
        }
    }

    private void await(Executor executor) throws InterruptedException {
        while (!done.isDone()) {
            try {
                done.get(SHUTDOWN_POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException e) {
                // shutdownNow drops queued tasks and tells no one.
                if (executor instanceof ExecutorService service && service.isTerminated()) {
                    abandon(new CancellationException("the executor was shut down before this solve"));
                }
            }
        }
    }

    private void run() {
        if (claim()) {
            try {
                finish(solve.get(), null);
            } catch (Throwable thrown) {
                // Errors too: one problem's stack overflow or lack of memory must not cost the others.
                finish(null, thrown);
            }
        }
    }

    private synchronized boolean claim() {
        if (!isWaiting()) {
            return false;
        }
        runner = Thread.currentThread();
        return true;
    }

    private synchronized void finish(@Nullable Result returned, @Nullable Throwable thrown) {
        result = returned;
        failure = thrown;
        runner = null;
        if (interruptedRunner) {
            // The thread is the executor's, and its next task must not inherit this interrupt.
            Thread.interrupted();
        }
        done.complete(true);
    }

    private synchronized void abandon(Throwable reason) {
        if (isWaiting()) {
            finish(null, reason);
        }
    }

    private synchronized void interrupt() {
        if (runner != null) {
            interruptedRunner = true;
            runner.interrupt();
        }
    }

    private boolean isWaiting() {
        return runner == null && !done.isDone();
    }
}

package org.sqp4j.integration.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sqp4j.Batch;
import org.sqp4j.BatchResult;
import org.sqp4j.Problem;
import org.sqp4j.RandomStarts;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.Status;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

@Timeout(60)
class BatchTest {
    private static final Solver SOLVER =
            Solver.builder().algorithm("line-search-sqp").build();
    private static final Problem BOWL = problem(x -> (x[0] - 2) * (x[0] - 2));

    private final ExecutorService oneThread = Executors.newSingleThreadExecutor();
    private final ExecutorService fourThreads = Executors.newFixedThreadPool(4);

    @AfterEach
    void shutDown() {
        oneThread.shutdownNow();
        fourThreads.shutdownNow();
    }

    @Test
    void aMultistartIsTheSameOnAnyExecutorAndByHand() {
        TestProblem test = TestProblems.find("hs044").orElseThrow();
        RandomStarts starts = RandomStarts.of(test.problem(), 7);
        for (Executor executor : List.<Executor>of(Runnable::run, oneThread, fourThreads)) {
            BatchResult batch = Batch.of(SOLVER, executor).multistart(test.problem(), 24, 7);
            assertThat(batch.results())
                    .hasSize(24)
                    .allSatisfy((i, result) -> assertThat(result.x())
                            .containsExactly(SOLVER.solve(test.problem(), Start.at(starts.point(i)))
                                    .x()));
            assertThat(batch.best().orElseThrow().objective()).isCloseTo(test.optimum(), within(1e-5));
        }
    }

    @Test
    void theBestOfAMaximizationIsTheHighest() {
        // The peaks are near -1 and 1, and the tilt lifts the one on the right.
        Problem hills = Problem.builder(1)
                .maximize(x -> 0.1 * x[0] - Math.pow(x[0] * x[0] - 1, 2))
                .build();
        BatchResult batch = Batch.of(SOLVER, fourThreads).solve(hills, List.of(Start.at(-1), Start.at(1), Start.at(1)));
        assertThat(batch.results().values()).allMatch(Result::isOptimal);
        assertThat(batch.best()).containsSame(batch.results().get(1));
    }

    @Test
    void anInfeasibleResultNeverBeatsAnOptimalOne() {
        Problem infeasible = Problem.builder(1)
                .minimize(x -> x[0] - 100)
                .atLeast(x -> x[0], 2)
                .bounds(0, 0, 1)
                .build();
        BatchResult batch = Batch.of(SOLVER, oneThread).solve(List.of(infeasible, BOWL));
        assertThat(batch.best()).containsSame(batch.results().get(1));
        assertThat(batch).hasToString("1 optimal, 1 not optimal, 0 failed");
    }

    @Test
    void aFailureCostsOnlyItsOwnSolve() {
        Error thrown = new StackOverflowError();
        Problem broken = problem(x -> {
            throw thrown;
        });
        Problem illFormed =
                Problem.builder(1).minimize(x -> x[0]).start(Double.NaN).build();
        BatchResult batch = Batch.of(SOLVER, fourThreads).solve(List.of(BOWL, broken, illFormed, BOWL));
        assertThat(batch.results()).containsOnlyKeys(0, 3);
        assertThat(batch.failures().get(1)).isSameAs(thrown);
        assertThat(batch.failures().get(2)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aRejectedTaskCostsOnlyItsOwnSolve() {
        AtomicInteger submitted = new AtomicInteger();
        Executor choosy = task -> {
            if (submitted.getAndIncrement() == 1) {
                throw new RejectedExecutionException("full");
            }
            oneThread.execute(task);
        };
        BatchResult batch = Batch.of(SOLVER, choosy).solve(List.of(BOWL, BOWL, BOWL));
        assertThat(batch.results()).containsOnlyKeys(0, 2);
        assertThat(batch.failures().get(1)).isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void anInterruptKeepsFinishedAndRunningSolves() {
        Thread caller = Thread.currentThread();
        Problem slow = blocksAfter(caller::interrupt);
        CompletableFuture<Boolean> workerLeftInterrupted = new CompletableFuture<>();
        AtomicInteger finished = new AtomicInteger();
        Executor watched = task -> oneThread.execute(() -> {
            task.run();
            if (finished.incrementAndGet() == 2) {
                workerLeftInterrupted.complete(Thread.currentThread().isInterrupted());
            }
        });
        BatchResult batch = Batch.of(SOLVER, watched).solve(List.of(BOWL, slow, BOWL));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(batch.results().values().stream().map(Result::status))
                .containsExactly(Status.OPTIMAL, Status.STOPPED);
        assertThat(batch.failures().get(2)).isInstanceOf(CancellationException.class);
        assertThat(workerLeftInterrupted.join()).isFalse();
    }

    @Test
    void anInterruptedCallerBeginsNothing() {
        Thread.currentThread().interrupt();
        BatchResult batch = Batch.of(SOLVER, Runnable::run).multistart(BOWL, 3, 1);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(batch.failures()).hasSize(3);
        assertThat(batch.best()).isEmpty();
    }

    @Test
    void shuttingTheExecutorDownEndsTheWait() throws InterruptedException {
        CountDownLatch running = new CountDownLatch(1);
        CompletableFuture<BatchResult> batch = CompletableFuture.supplyAsync(
                () -> Batch.of(SOLVER, oneThread).solve(List.of(blocksAfter(running::countDown), BOWL)), fourThreads);
        running.await();
        oneThread.shutdownNow();
        assertThat(batch.join().results()).containsOnlyKeys(0);
        assertThat(batch.join().failures()).containsOnlyKeys(1);
    }

    @Test
    void aBatchMayRunInsideItsOwnForkJoinPool() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            assertThat(pool.submit(() -> Batch.of(SOLVER, pool).multistart(BOWL, 4, 1))
                            .get()
                            .results())
                    .hasSize(4);
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void startsFillTheBoundsOrTheRegionAroundTheStart() {
        Problem problem = Problem.builder(4)
                .minimize(x -> 0)
                .bounds(0, 2, 3)
                .bounds(1, 0, 1e20)
                .bounds(3, 0.1, 0.1)
                .start(0, 5, 0, 0)
                .build();
        RandomStarts starts = RandomStarts.of(problem, 1);
        assertThat(starts.point(0)).containsExactly(2, 5, 0, 0.1);
        assertThat(starts.point(1)).isNotEqualTo(RandomStarts.of(problem, 2).point(1));
        double[][] ranges = {{2, 3}, {0, 55}, {-10, 10}, {0.1, 0.1}};
        for (int j = 0; j < ranges.length; j++) {
            DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
            for (int i = 1; i <= 1000; i++) {
                seen.accept(starts.point(i)[j]);
            }
            double margin = 0.02 * (ranges[j][1] - ranges[j][0]);
            assertThat(seen.getMin()).isBetween(ranges[j][0], ranges[j][0] + margin);
            assertThat(seen.getMax()).isBetween(ranges[j][1] - margin, ranges[j][1]);
        }
    }

    @Test
    void misuseIsExplained() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Batch.of(SOLVER, oneThread).multistart(BOWL, 0, 1))
                .withMessageContaining("at least 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RandomStarts.of(BOWL, 1).point(-1))
                .withMessageContaining("negative");
    }

    /** Returns a problem whose first evaluation gives the signal and then lasts until its thread is interrupted. */
    private static Problem blocksAfter(Runnable signal) {
        return problem(x -> {
            if (!Thread.currentThread().isInterrupted()) {
                signal.run();
            }
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return x[0];
        });
    }

    private static Problem problem(ToDoubleFunction<double[]> objective) {
        return Problem.builder(1).minimize(objective).build();
    }
}

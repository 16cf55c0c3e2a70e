package org.sqp4j.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Statement;

/**
 * Evaluates points that do not depend on each other, in turn or on the problem's executor. Either way the solve's own
 * thread places, counts and takes them in one order, so neither results nor counts depend on the threads.
 */
final class PointBatch {
    interface Plan {
        /** Sets the k-th point, and what is wanted there. */
        void place(int k, Displaced point);

        /** Takes the values of the k-th point. */
        void take(int k, Displaced point);
    }

    /** Bounds the points in progress, and the numbers that they hold together. */
    private static final int MAX_POINTS = 1024;

    private static final int MAX_NUMBERS = 1 << 24;

    private static final long PATIENCE_MILLIS = 250;

    private final Statement statement;
    private final Callbacks callbacks;
    private final Limits limits;
    private final @Nullable Executor executor;
    private final List<Displaced> slots = new ArrayList<>();
    private final AtomicInteger running = new AtomicInteger();

    /** The executor has begun none of the points that are waiting. */
    private boolean starved;

    PointBatch(Statement statement, Callbacks callbacks, Limits limits) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.limits = limits;
        executor = statement.problem.differenceExecutor().orElse(null);
    }

    void evaluate(int count, Plan plan) {
        if (executor != null) {
            evaluateOn(executor, count, plan);
            return;
        }
        for (int k = 0; k < count; k++) {
            Displaced point = slot(0);
            limits.countPoint();
            plan.place(k, point);
            point.evaluate();
            plan.take(k, point);
        }
    }

    private Displaced slot(int index) {
        if (index == slots.size()) {
            slots.add(new Displaced(statement, executor == null ? callbacks : callbacks.forAnotherThread()));
        }
        Displaced point = slots.get(index);
        point.callbacks.follow(callbacks);
        return point;
    }

    private void evaluateOn(Executor threads, int count, Plan plan) {
        long numbers = 1L + statement.variableCount + statement.rowCount + statement.squares().count;
        int width = (int) Math.max(2, Math.min(MAX_POINTS, MAX_NUMBERS / numbers));
        Task[] tasks = new Task[Math.min(count, width)];
        starved = false;
        int begun = 0;
        try {
            for (int taken = 0; taken < count; taken++) {
                // The limit on evaluations strikes only once the points before it are done, as it does in turn.
                for (; begun < Math.min(count, taken + width) && (begun == taken || limits.hasPointsLeft()); begun++) {
                    Displaced point = slot(begun % width);
                    limits.countPoint();
                    plan.place(begun, point);
                    tasks[begun % width] = new Task(point);
                    threads.execute(tasks[begun % width]);
                }
                Displaced point = await(tasks[taken % width]);
                if (!point.defined) {
                    callbacks.adoptFailure(point.callbacks);
                }
                plan.take(taken, point);
            }
        } finally {
            abandon(tasks);
        }
    }

    /** If the executor begins nothing, this thread does the work: it may be the executor's only thread. */
    private Displaced await(Task task) {
        while (!task.isDoneWithin(starved && running.get() == 0 ? 0 : PATIENCE_MILLIS)) {
            limits.checkpoint();
            if (running.get() == 0) {
                starved = !task.claimed.get();
                task.run();
            }
        }
        if (task.thrown != null) {
            throw PointBatch.<RuntimeException>unchanged(task.thrown);
        }
        return task.point;
    }

    /** Lets even a checked exception through as it is, as a direct call from another JVM language would. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T extends Throwable> T unchanged(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** No function may still be running, or start, once the solve has ended. */
    private static void abandon(@Nullable Task[] tasks) {
        for (Task task : tasks) {
            if (task != null && task.claimed.compareAndSet(false, true)) {
                task.done.countDown();
            }
        }
        boolean interrupted = false;
        for (Task task : tasks) {
            while (task != null && !task.isDoneWithin(PATIENCE_MILLIS)) {
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Task implements Runnable {
        final Displaced point;
        final AtomicBoolean claimed = new AtomicBoolean();
        final CountDownLatch done = new CountDownLatch(1);

        @Nullable
        Throwable thrown;

        Task(Displaced point) {
            this.point = point;
        }

        @Override
        public void run() {
            if (claimed.compareAndSet(false, true)) {
                running.incrementAndGet();
                try {
                    point.evaluate();
                } catch (Throwable t) {
                    thrown = t;
                } finally {
                    running.decrementAndGet();
                    done.countDown();
                }
            }
        }

        boolean isDoneWithin(long millis) {
            try {
                return done.getCount() == 0 || done.await(millis, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
    }
}

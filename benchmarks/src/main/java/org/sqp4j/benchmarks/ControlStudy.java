package org.sqp4j.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;

/** The ticks of a closed control loop, timed one by one, since the worst of them matters as much as their mean. */
final class ControlStudy implements Study {
    private static final int TICKS = 200;

    /** The stages of plans that are solved, unmeasured, for the JVM to compile the solver. */
    private static final int WARM_UP_STAGES = 300;

    /** One run of the loop, with its times in nanoseconds. */
    record Loop(LongSummaryStatistics times, int iterations, int failures, double effort, long bytes, double angle) {}

    @Override
    public String report(Harness harness) {
        Table table = new Table(
                "A control loop",
                "A cart balances a pole for " + TICKS
                        + " ticks, with noise and four kicks, in a warm JVM. A tick gives the"
                        + " model its new state and solves from the shifted last plan; the first is cold.",
                "algorithm",
                "horizon",
                "mean tick",
                "worst tick",
                "mean per stage",
                "iterations per tick",
                "KB allocated per tick",
                "failures",
                "sum of squared forces");
        for (int horizon : List.of(20, 70, 1000)) {
            addRow(table, "auto", horizon);
        }
        addRow(table, "filter-sqp", 20);
        return table.toString();
    }

    private static void addRow(Table table, String algorithm, int horizon) {
        Solver solver = Solver.builder().algorithm(algorithm).build();
        for (int stages = 0; stages < WARM_UP_STAGES; stages += horizon) {
            run(solver, horizon, TICKS);
        }
        Loop loop = run(solver, horizon, TICKS);
        double mean = 1e-9 * loop.times().getAverage();
        table.row(
                algorithm,
                horizon,
                Table.time(mean),
                Table.time(1e-9 * loop.times().getMax()),
                Table.time(mean / horizon),
                (double) loop.iterations() / TICKS,
                1e-3 * loop.bytes() / TICKS,
                loop.failures(),
                loop.effort());
    }

    static Loop run(Solver solver, int horizon, int ticks) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        CartAndPole plans = new CartAndPole(horizon);
        double[] state = {0, 0.4, 0, 0};
        LongSummaryStatistics times = new LongSummaryStatistics();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        int iterations = 0;
        int failures = 0;
        double effort = 0;
        Result plan = null;
        for (int tick = 0; tick < ticks; tick++) {
            long began = System.nanoTime();
            plan = plan == null
                    ? solver.solve(plans.from(state))
                    : solver.solve(
                            plans.from(state), Start.from(plan).shifted(CartAndPole.STATES + 1, CartAndPole.STATES));
            times.accept(System.nanoTime() - began);
            double force = plan.x()[CartAndPole.STATES];
            iterations += plan.iterations();
            failures += plan.isOptimal() ? 0 : 1;
            effort += force * force;
            CartAndPole.move(state, force);
            state[3] += 0.02 * Math.sin(1.7 * tick * tick) + (tick % 50 == 49 ? 1 : 0);
        }
        return new Loop(
                times, iterations, failures, effort, threads.getCurrentThreadAllocatedBytes() - allocated, state[1]);
    }
}

package org.sqp4j.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.sqp4j.testproblems.TestProblem;

/**
 * Finds out which problems Hipparchus solves. Its QP solver can loop for good without calling back or heeding an
 * interrupt, so the solves run in a JVM that exits when one passes the limit, and another takes up the rest.
 */
public final class HipparchusProbe {
    static final int LIMIT_SECONDS = 1;
    private static final String OUT_OF_TIME = "out-of-time";

    private HipparchusProbe() {}

    /** Returns the number of evaluations for each problem that it solves. */
    static Map<String, Double> solved(List<String> names) throws IOException {
        Map<String, Double> evaluations = new LinkedHashMap<>();
        for (int done = 0; done < names.size(); ) {
            List<List<String>> lines = ChildJvm.run(HipparchusProbe.class, names.subList(done, names.size()));
            if (lines.isEmpty()) {
                throw new IOException("the JVM for Hipparchus failed on " + names.get(done));
            }
            lines.stream()
                    .filter(words -> words.get(1).equals("solved"))
                    .forEach(words -> evaluations.put(words.get(0), Double.valueOf(words.get(2))));
            done += lines.size();
        }
        return evaluations;
    }

    /** Prints a line for each problem named: the name, the verdict and the evaluations. */
    public static void main(String[] names) throws InterruptedException {
        for (String name : names) {
            TestProblem test = Catalog.problem(name);
            HipparchusSolver solver = new HipparchusSolver(test.problem());
            String verdict = withinLimit(() -> Judge.accepts(test, solver.solve()));
            System.out.println(name + " " + verdict + " " + solver.evaluations());
            if (verdict.equals(OUT_OF_TIME)) {
                System.exit(0);
            }
        }
    }

    /** The limit is on processor time, so that a busy machine does not lower the count. */
    private static String withinLimit(Callable<Boolean> solves) throws InterruptedException {
        FutureTask<Boolean> task = new FutureTask<>(solves);
        Thread worker = new Thread(task);
        worker.start();
        while (worker.isAlive()) {
            if (ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) > LIMIT_SECONDS * 1e9) {
                return OUT_OF_TIME;
            }
            worker.join(10);
        }
        try {
            return task.get() ? "solved" : "wrong";
        } catch (ExecutionException breakdown) {
            return "threw";
        }
    }
}

package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.Result;

/** Records one solve for its report. */
final class Trace implements IterationListener {
    /** The measures of one iteration. */
    record Entry(int number, double objective, double violation, double optimality) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<double[]> path = new ArrayList<>();

    @Override
    public void onIteration(Iteration iteration) {
        // Only a path in the plane can be drawn; the first point tells whether this is one.
        if (entries.size() == path.size()) {
            double[] x = iteration.x();
            if (x.length == 2) {
                path.add(x);
            }
        }
        entries.add(
                new Entry(iteration.number(), iteration.objective(), iteration.violation(), iteration.optimality()));
    }

    /** An algorithm may find better multipliers at its last point without counting another iteration. */
    void conclude(Result result) {
        int last = entries.size() - 1;
        if (last >= 0 && result.isOptimal() && entries.get(last).objective() == result.objective()) {
            int number = entries.get(last).number();
            entries.set(last, new Entry(number, result.objective(), result.violation(), result.optimality()));
        }
    }

    /** Returns one measure at each iteration. */
    double[] column(ToDoubleFunction<Entry> measure) {
        return entries.stream().mapToDouble(measure).toArray();
    }

    List<double[]> path() {
        return path;
    }
}

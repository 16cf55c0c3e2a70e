package org.sqp4j.toolkit;

import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.Step;

/** Shows a step model's iterates to the run, without the variables that its restatement has added. */
final class Reports {
    private final Run run;
    private final double[] prepared;

    Reports(Run run, Nlp problem) {
        this.run = run;
        int count = run.shape().variableCount();
        prepared = new double[count < problem.variableCount() ? count : 0];
    }

    boolean check(Iterate at, Step step) {
        return run.check(point(at), step.multipliers());
    }

    boolean report(Iterate at, double length) {
        return run.report(point(at), at.multipliers(), length);
    }

    boolean isFeasible(Iterate at) {
        return run.isFeasible(point(at));
    }

    private double[] point(Iterate at) {
        System.arraycopy(at.x(), 0, prepared, 0, prepared.length);
        return prepared.length > 0 ? prepared : at.x();
    }
}

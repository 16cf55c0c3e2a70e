package org.sqp4j;

import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** An algorithm that does whatever a test tells it to. */
record Claim(Algorithm.Method method) implements Algorithm {
    /** Returns a solver that reports the start with these multipliers, and calls it optimal. */
    static Solver ofStart(double... multipliers) {
        return solver(run -> {
            run.prepare(Run.Preparation.UNSCALED);
            run.report(run.start().x(), multipliers, 1);
            return Outcome.CONVERGED;
        });
    }

    static Solver solver(Algorithm.Method method) {
        return Solver.builder().algorithm(new Claim(method)).build();
    }

    @Override
    public String id() {
        return "claim";
    }

    @Override
    public String description() {
        return "Claims whatever it is told to";
    }

    @Override
    public Method configure(Configuration configuration) {
        return method;
    }
}

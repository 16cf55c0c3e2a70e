package org.sqp4j.integration.toolkit;

import java.util.function.Function;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;

/** An algorithm whose configuration is a test's lambda. */
record Scripted(Function<Configuration, Algorithm.Method> script) implements Algorithm {
    @Override
    public String id() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Does what a test says";
    }

    @Override
    public Method configure(Configuration configuration) {
        return script.apply(configuration);
    }

    Result solve(Problem problem, String... options) {
        return Solver.builder().algorithm(this).options(options).build().solve(problem);
    }
}

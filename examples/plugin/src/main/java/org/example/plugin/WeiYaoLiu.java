package org.example.plugin;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.ProblemShape;

/** The provider of {@link ConjugateGradient}. It has no state, because all of a solver's threads share it. */
@AutoService(Algorithm.class)
public final class WeiYaoLiu implements Algorithm {
    private static final Option<Integer> MEMORY = Option.ofInt(
            "nonmonotone_memory",
            5,
            0,
            1000,
            "Earlier objective values that a step may be compared with. 0 gives the monotone search.");

    /** For the service loader. */
    public WeiYaoLiu() {}

    @Override
    public String id() {
        return "wei-yao-liu";
    }

    @Override
    public String description() {
        return "Conjugate gradients with a nonmonotone line search, for unconstrained problems";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MEMORY);
    }

    @Override
    public Method configure(Configuration configuration) {
        int memory = configuration.option(MEMORY);
        return run -> {
            requireUnconstrained(run.shape());
            run.describe(id() + " " + MEMORY.key() + "=" + memory);
            return new ConjugateGradient(run, memory).solve();
        };
    }

    private static void requireUnconstrained(ProblemShape problem) {
        if (problem.hasBounds() || problem.constraintCount() > 0) {
            throw new RefusedException(
                    "algorithm=wei-yao-liu takes neither constraints nor bounds; use algorithm=auto");
        }
    }
}

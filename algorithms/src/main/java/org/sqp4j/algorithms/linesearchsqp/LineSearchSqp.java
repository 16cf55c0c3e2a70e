package org.sqp4j.algorithms.linesearchsqp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.merit.L1Merit;
import org.sqp4j.algorithms.sqp.ChosenParts;
import org.sqp4j.algorithms.sqp.SubproblemParts;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.StepAcceptance;

/** The provider of {@link LineSearchSqpIteration}. */
@AutoService(Algorithm.class)
public final class LineSearchSqp implements Algorithm {
    /** The parts that decide how far a step goes. */
    record Globalization(StepAcceptance acceptance, MeritFunction merit, LineSearch search, boolean corrects) {}

    @Override
    public String id() {
        return "line-search-sqp";
    }

    @Override
    public String description() {
        return "SQP with a search along each step; every part can be exchanged";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SubproblemParts.CORRECTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        SubproblemParts parts = new SubproblemParts(configuration, solver -> true, "any QP solver will do");
        StepAcceptance acceptance = configuration.component(ComponentKind.ACCEPTANCE, "merit");
        boolean byMerit = acceptance.isMeritBased();
        LineSearch search = configuration.component(
                ComponentKind.LINE_SEARCH,
                "armijo",
                candidate -> byMerit || !candidate.needsMerit(),
                "it compares merit values, and acceptance=" + acceptance.id() + " has none");
        // A filter or funnel needs no merit function, but one still guides the interpolation of the next length.
        MeritFunction merit = byMerit ? configuration.component(ComponentKind.MERIT, "l1") : new L1Merit();
        Globalization globalization =
                new Globalization(acceptance, merit, search, configuration.option(SubproblemParts.CORRECTION));
        String name = id() + (byMerit ? " merit=" + merit.id() : " acceptance=" + acceptance.id()) + " line_search="
                + search.id();
        return run -> {
            ChosenParts chosen = parts.choose(run.shape());
            run.describe(chosen.describe(name));
            return new LineSearchSqpIteration(run, chosen, globalization).solve();
        };
    }
}

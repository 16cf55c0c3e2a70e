package org.sqp4j.algorithms.linesearchsqp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.SubproblemParts;

/** The provider of {@link LineSearchSqpIteration}. */
@AutoService(Algorithm.class)
public final class LineSearchSqp implements Algorithm {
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
        return List.of(SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        SubproblemParts parts = SubproblemParts.from(configuration);
        StepAcceptance acceptance = configuration.component(ComponentKind.ACCEPTANCE, "merit");
        boolean byMerit = acceptance.isMeritBased();
        LineSearch search = configuration.component(
                ComponentKind.LINE_SEARCH,
                "armijo",
                candidate -> byMerit || !candidate.needsMerit(),
                "it compares merit values, and acceptance=" + acceptance.id() + " has none");
        MeritFunction l1 = configuration.installed(ComponentKind.MERIT, BuiltIn.Merits.L1);
        // A filter or funnel needs no merit function, but one still guides the interpolation of the next length.
        MeritFunction merit = byMerit ? configuration.component(ComponentKind.MERIT, l1.id()) : l1;
        Globalization globalization =
                new Globalization(acceptance, merit, l1, search, configuration.option(SecondOrderCorrection.OPTION));
        String name = id() + (byMerit ? " merit=" + merit.id() : " acceptance=" + acceptance.id()) + " line_search="
                + search.id();
        return run -> {
            SubproblemParts.Chosen chosen = parts.choose(run.shape());
            run.describe(chosen.describe(name));
            return LineSearchSqpIteration.solve(run, chosen, globalization);
        };
    }
}

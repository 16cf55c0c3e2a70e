package org.sqp4j.algorithms.methods.linesearchsqp;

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

/** The provider of {@link LineSearchSqpIteration} and of its plain form, {@link LectureIteration}. */
@AutoService(Algorithm.class)
public final class LineSearchSqp implements Algorithm {
    private static final Option<Boolean> SAFEGUARDS = Option.ofBoolean(
            BuiltIn.Keys.SAFEGUARDS,
            true,
            "Whether to run the safeguarded method. Without them it is the lecture's plain one, which fails more often.");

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
        return List.of(SAFEGUARDS, SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration given) {
        boolean safeguarded = given.option(SAFEGUARDS);
        Configuration configuration = safeguarded ? given : withLectureDefaults(given);
        SubproblemParts parts = SubproblemParts.from(configuration);
        Globalization globalization = globalization(configuration, safeguarded);
        String name = id() + (safeguarded ? " " : " safeguards=false ") + globalization.describe();
        return run -> {
            SubproblemParts.Chosen chosen = parts.choose(run.shape());
            run.describe(chosen.describe(name));
            return safeguarded
                    ? LineSearchSqpIteration.solve(run, chosen, globalization)
                    : LectureIteration.solve(run, chosen, globalization);
        };
    }

    private static Configuration withLectureDefaults(Configuration configuration) {
        return configuration
                .withDefault(BuiltIn.Keys.SECOND_ORDER_CORRECTION, "false")
                .withDefault(BuiltIn.Keys.BFGS_RESCALE, "false")
                .withDefault(BuiltIn.Keys.FULL_STEP_FIRST, "false");
    }

    private static Globalization globalization(Configuration configuration, boolean safeguarded) {
        StepAcceptance acceptance = configuration.component(ComponentKind.ACCEPTANCE, BuiltIn.Acceptances.MERIT);
        boolean byMerit = acceptance.isMeritBased();
        LineSearch search = configuration.component(
                ComponentKind.LINE_SEARCH,
                safeguarded || !byMerit ? BuiltIn.LineSearches.ARMIJO : BuiltIn.LineSearches.GOLDEN_SECTION,
                candidate -> byMerit || !candidate.needsMerit(),
                "it compares merit values, and acceptance=" + acceptance.id() + " has none");
        MeritFunction l1 = configuration.installed(ComponentKind.MERIT, BuiltIn.Merits.L1);
        // A filter or funnel needs no merit function, but one still guides the interpolation of the next length.
        MeritFunction merit = byMerit ? configuration.component(ComponentKind.MERIT, l1.id()) : l1;
        return new Globalization(acceptance, merit, l1, search, configuration.option(SecondOrderCorrection.OPTION));
    }
}

package org.sqp4j.algorithms.methods.filtersqp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.SubproblemParts;

/** The provider of {@link FilterSqpIteration}. */
@AutoService(Algorithm.class)
public final class FilterSqp implements Algorithm {
    private static final Option<Double> RADIUS = Option.ofDouble(
            "initial_radius",
            10,
            1e-8,
            1e20,
            "Largest change of a scaled variable in the first step. Too large a one wastes evaluations on rejected steps.");

    @Override
    public String id() {
        return "filter-sqp";
    }

    @Override
    public String description() {
        return "Trust-region SQP with a filter and feasibility restoration; the fewest evaluations, given a Hessian";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RADIUS, SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        SubproblemParts parts =
                SubproblemParts.withBounds(configuration, "filter-sqp states its trust region as bounds");
        StepAcceptance acceptance = configuration.component(ComponentKind.ACCEPTANCE, BuiltIn.Acceptances.FILTER);
        double radius = configuration.option(RADIUS);
        boolean corrects = configuration.option(SecondOrderCorrection.OPTION);
        String name = id() + " acceptance=" + acceptance.id();
        return run -> {
            SubproblemParts.Chosen chosen = parts.choose(run.shape());
            run.describe(chosen.describe(name));
            return new FilterSqpIteration(run, chosen, acceptance, radius, corrects).solve();
        };
    }
}

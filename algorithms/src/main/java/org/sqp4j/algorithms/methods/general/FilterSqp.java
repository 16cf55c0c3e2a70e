package org.sqp4j.algorithms.methods.general;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.BuiltIn.Steps;
import org.sqp4j.Option;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.TrustRegionLoop;

/** Trust-region SQP with a filter, after Fletcher and Leyffer (2002). */
@AutoService(Algorithm.class)
public final class FilterSqp implements Algorithm {

    @Override
    public String id() {
        return Algorithms.FILTER_SQP;
    }

    @Override
    public String description() {
        return "Trust-region SQP with a filter and feasibility restoration; the fewest evaluations, given a Hessian";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TrustRegionLoop.RADIUS, SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        SubproblemParts.withBounds(configuration, "filter-sqp states its trust region as bounds");
        return TrustRegionLoop.configure(configuration, id(), Preset.step(configuration, id(), Steps.QP));
    }
}

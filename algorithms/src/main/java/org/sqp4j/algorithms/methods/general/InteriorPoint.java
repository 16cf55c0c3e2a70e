package org.sqp4j.algorithms.methods.general;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.BuiltIn.LineSearches;
import org.sqp4j.BuiltIn.Steps;
import org.sqp4j.Option;
import org.sqp4j.algorithms.steps.barrier.BarrierModel;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.toolkit.LineSearchLoop;
import org.sqp4j.toolkit.SecondOrderCorrection;

/** A primal-dual barrier method with a filter line search, after Wächter and Biegler (2006). */
@AutoService(Algorithm.class)
public final class InteriorPoint implements Algorithm {

    @Override
    public String id() {
        return Algorithms.INTERIOR_POINT;
    }

    @Override
    public String description() {
        return "Primal-dual barrier method with inertia correction and restoration, for large sparse problems";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BarrierModel.BARRIER_UPDATE, BarrierModel.INITIAL_BARRIER, SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        return LineSearchLoop.configure(
                configuration.withDefault(ComponentKind.LINE_SEARCH.key(), LineSearches.FULL_STEPS),
                id(),
                Preset.step(configuration, id(), Steps.BARRIER));
    }
}

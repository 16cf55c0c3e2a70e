package org.sqp4j.algorithms.methods.general;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.BuiltIn.Steps;
import org.sqp4j.Option;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.LineSearchLoop;
import org.sqp4j.toolkit.SecondOrderCorrection;

/** The line-search loop around the step model that the user chose. */
@AutoService(Algorithm.class)
public final class AnyLineSearch implements Algorithm {

    @Override
    public String id() {
        return Algorithms.LINE_SEARCH_LOOP;
    }

    @Override
    public String description() {
        return "A search along the steps of any step model";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        StepModel model = configuration.component(ComponentKind.STEP, Steps.QP);
        return LineSearchLoop.configure(configuration, id() + " step=" + model.id(), model);
    }
}

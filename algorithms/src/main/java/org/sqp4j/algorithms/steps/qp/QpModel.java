package org.sqp4j.algorithms.steps.qp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.SubproblemParts;

/** The provider of {@link QpSteps}. */
@AutoService(StepModel.class)
public final class QpModel implements StepModel {
    @Override
    public String id() {
        return BuiltIn.Steps.QP;
    }

    @Override
    public String description() {
        return "Minimizes a quadratic model subject to the linearized rows and the bounds";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SecondOrderCorrection.SHORTEST);
    }

    @Override
    public Factory configure(Configuration configuration) {
        configuration.option(SecondOrderCorrection.SHORTEST);
        SubproblemParts parts = SubproblemParts.from(configuration);
        return new Factory() {
            @Override
            public String partsFor(ProblemShape problem) {
                return parts.choose(problem).toString();
            }

            @Override
            public Steps create(Run run) {
                SubproblemParts.Chosen chosen = parts.choose(run.shape());
                return new QpSteps(run, run.prepare(Run.Preparation.SCALED), chosen);
            }
        };
    }
}

package org.sqp4j.algorithms.methods.general;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.BuiltIn.Acceptances;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.BuiltIn.Steps;
import org.sqp4j.Option;
import org.sqp4j.algorithms.methods.lecture.LectureIteration;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.LineSearchLoop;
import org.sqp4j.toolkit.SecondOrderCorrection;

/** Line-search SQP after Wilson, Han and Powell, or the {@link LectureIteration} that is its plain form. */
@AutoService(Algorithm.class)
public final class LineSearchSqp implements Algorithm {
    private static final Option<Boolean> SAFEGUARDS = Option.ofBoolean(
            BuiltIn.Keys.SAFEGUARDS,
            true,
            "Whether to run the safeguarded method. Without them it is the lecture's plain one, which fails more often.");

    @Override
    public String id() {
        return Algorithms.LINE_SEARCH_SQP;
    }

    @Override
    public String description() {
        return "SQP with a search along each step";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SAFEGUARDS, SecondOrderCorrection.OPTION);
    }

    @Override
    public Method configure(Configuration configuration) {
        StepModel model = Preset.step(configuration, id(), Steps.QP);
        Configuration byMerit = configuration.withDefault(ComponentKind.ACCEPTANCE.key(), Acceptances.MERIT);
        return configuration.option(SAFEGUARDS)
                ? LineSearchLoop.configure(byMerit, id(), model)
                : new LectureIteration(byMerit, id() + " safeguards=false");
    }
}

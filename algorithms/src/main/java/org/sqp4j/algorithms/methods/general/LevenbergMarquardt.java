package org.sqp4j.algorithms.methods.general;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.BuiltIn.Acceptances;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.BuiltIn.Steps;
import org.sqp4j.Option;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.TrustRegionLoop;

/** The method of Levenberg and Marquardt as a trust-region method (Moré, 1978). */
@AutoService(Algorithm.class)
public final class LevenbergMarquardt implements Algorithm {
    private static final Option<Boolean> SADDLE_ESCAPE = Option.ofBoolean(
            BuiltIn.Keys.SADDLE_ESCAPE,
            false,
            "Has no effect: the test of optimality leads every method away from a saddle point.");

    @Override
    public String id() {
        return Algorithms.LEVENBERG_MARQUARDT;
    }

    @Override
    public String description() {
        return "Damped Gauss-Newton steps in a trust region, with any constraints; for sums of squares";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SADDLE_ESCAPE, TrustRegionLoop.RADIUS, SecondOrderCorrection.OPTION);
    }

    @Override
    public boolean suits(ProblemShape problem) {
        return problem.residualCount() > 0;
    }

    @Override
    public Method configure(Configuration configuration) {
        return TrustRegionLoop.configure(
                configuration.withDefault(ComponentKind.ACCEPTANCE.key(), Acceptances.MERIT),
                id(),
                Preset.step(configuration, id(), Steps.GAUSS_NEWTON));
    }
}

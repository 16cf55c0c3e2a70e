package org.sqp4j.algorithms.methods.parametric;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Run;

/** The provider of {@code algorithm=parametric-eqp}; its steps are in {@link ParametricStepper}. */
@AutoService(Algorithm.class)
public final class ParametricEqp implements Algorithm {
    @Override
    public String id() {
        return "parametric-eqp";
    }

    @Override
    public String description() {
        return "Equalities moved into the objective; one equality QP per iteration, with a projection to fall back on";
    }

    @Override
    public List<Option<?>> options() {
        return ParametricSettings.OPTIONS;
    }

    @Override
    public Method configure(Configuration configuration) {
        ParametricSettings settings = new ParametricSettings(configuration);
        String parts = id() + " safeguards=" + settings.safeguards + Searches.describe(settings.search) + " hessian="
                + settings.hessian.id() + " qp_solver=" + settings.qpSolver.id();
        return run -> {
            DefiniteHessian.requireDerivatives(settings.hessian, run.shape());
            run.describe(parts);
            return (settings.safeguards ? safeguarded(run, settings) : printed(run, settings)).solveFromFeasiblePoint();
        };
    }

    private Driver printed(Run run, ParametricSettings settings) {
        return new Driver(id(), run, Run.Preparation.UNSCALED, iterate -> new ParametricStepper(iterate, settings));
    }

    private Driver safeguarded(Run run, ParametricSettings settings) {
        Driver driver = new Driver(
                id(), run, Run.Preparation.SCALED, iterate -> new SafeguardedParametricStepper(iterate, settings));
        driver.startInsideBounds();
        return driver;
    }
}

package org.sqp4j.algorithms.methods.parametric;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.algorithms.shared.onesided.Stepper;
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
            return driver(run, settings.safeguards, iterate -> start(iterate, settings))
                    .solveFromFeasiblePoint();
        };
    }

    /** The safeguards scale the problem, and start inside its bounds. */
    Driver driver(Run run, boolean safeguards, Stepper.Factory method) {
        Driver driver = new Driver(id(), run, safeguards ? Run.Preparation.SCALED : Run.Preparation.UNSCALED, method);
        if (safeguards) {
            driver.startInsideBounds();
        }
        return driver;
    }

    static ParametricStepper start(OneSidedIterate iterate, ParametricSettings settings) {
        return settings.safeguards
                ? new SafeguardedParametricStepper(iterate, settings)
                : new ParametricStepper(iterate, settings);
    }
}

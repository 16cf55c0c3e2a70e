package org.sqp4j.algorithms.parametric;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.onesided.Curvature;
import org.sqp4j.algorithms.onesided.Driver;
import org.sqp4j.algorithms.onesided.PaperOptions;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.QpSolver;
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
        return List.of(PaperOptions.SAFEGUARDS);
    }

    @Override
    public Method configure(Configuration configuration) {
        boolean safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        HessianUpdate hessian = Curvature.choose(configuration);
        QpSolver qpSolver = configuration.component(ComponentKind.QP_SOLVER, "equality");
        String parts = id() + " safeguards=" + safeguards + " hessian=" + hessian.id() + " qp_solver=" + qpSolver.id();
        Run.Preparation preparation = safeguards ? Run.Preparation.SCALED : Run.Preparation.UNSCALED;
        return run -> {
            Curvature.requireDerivatives(hessian, run.shape());
            run.describe(parts);
            Driver driver = new Driver(
                    id(), run, preparation, position -> new ParametricStepper(position, hessian, qpSolver, safeguards));
            if (safeguards) {
                driver.startInsideBounds();
            }
            return driver.solveFromFeasiblePoint();
        };
    }
}

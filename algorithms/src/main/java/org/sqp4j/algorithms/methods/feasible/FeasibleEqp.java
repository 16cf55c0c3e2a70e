package org.sqp4j.algorithms.methods.feasible;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Run;

/** The provider of {@code algorithm=feasible-eqp}; its steps are in {@link FeasibleStepper}. */
@AutoService(Algorithm.class)
public final class FeasibleEqp implements Algorithm {
    @Override
    public String id() {
        return "feasible-eqp";
    }

    @Override
    public String description() {
        return "Feasible iterates from two equality QPs per iteration; for inequalities";
    }

    @Override
    public List<Option<?>> options() {
        return FeasibleSettings.OPTIONS;
    }

    @Override
    public Method configure(Configuration configuration) {
        FeasibleSettings settings = new FeasibleSettings(configuration);
        String parts = id() + " safeguards=" + settings.safeguards + Searches.describe(settings.search) + " hessian="
                + settings.hessian.id() + (settings.qpSolver == null ? "" : " qp_solver=" + settings.qpSolver.id());
        return run -> {
            DefiniteHessian.requireDerivatives(settings.hessian, run.shape());
            run.describe(parts);
            return Driver.forInequalities(
                            id(),
                            run,
                            Run.Preparation.FEASIBLE,
                            settings.equalities,
                            iterate -> start(iterate, settings))
                    .solveFromFeasiblePoint();
        };
    }

    static FeasibleStepper start(OneSidedIterate iterate, FeasibleSettings settings) {
        return settings.safeguards
                ? new SafeguardedFeasibleStepper(iterate, settings)
                : new FeasibleStepper(iterate, settings);
    }
}

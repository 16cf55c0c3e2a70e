package org.sqp4j.algorithms.methods.penalty;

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

/** The provider of {@code algorithm=modified-penalty}; its steps are in {@link PenaltyStepper}. */
@AutoService(Algorithm.class)
public final class ModifiedPenalty implements Algorithm {
    @Override
    public String id() {
        return "modified-penalty";
    }

    @Override
    public String description() {
        return "An always-consistent QP and a penalty on the largest violation, from any start; for inequalities";
    }

    @Override
    public List<Option<?>> options() {
        return PenaltySettings.OPTIONS;
    }

    @Override
    public Method configure(Configuration configuration) {
        PenaltySettings settings = new PenaltySettings(configuration);
        String parts = id() + " safeguards=" + settings.safeguards + Searches.describe(settings.search) + " hessian="
                + settings.hessian.id() + " qp_solver=" + settings.qpSolver.id();
        Run.Preparation preparation = settings.safeguards ? Run.Preparation.SCALED : Run.Preparation.UNSCALED;
        return run -> {
            DefiniteHessian.requireDerivatives(settings.hessian, run.shape());
            run.describe(parts);
            return Driver.forInequalities(
                            id(), run, preparation, settings.equalities, iterate -> start(iterate, settings))
                    .solveFromStart();
        };
    }

    static PenaltyStepper start(OneSidedIterate iterate, PenaltySettings settings) {
        return settings.safeguards
                ? new SafeguardedPenaltyStepper(iterate, settings)
                : new PenaltyStepper(iterate, settings, iterate.rowCount());
    }
}

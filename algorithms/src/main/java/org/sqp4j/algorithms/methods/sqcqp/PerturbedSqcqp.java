package org.sqp4j.algorithms.methods.sqcqp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Run;

/** The provider of {@code algorithm=perturbed-sqcqp}; its steps are in {@link SqcqpStepper}. */
@AutoService(Algorithm.class)
public final class PerturbedSqcqp implements Algorithm {
    @Override
    public String id() {
        return "perturbed-sqcqp";
    }

    @Override
    public String description() {
        return "Feasible iterates from a perturbed convex QCQP; for inequalities, best with second derivatives";
    }

    @Override
    public List<Option<?>> options() {
        return SqcqpSettings.OPTIONS;
    }

    @Override
    public Method configure(Configuration configuration) {
        SqcqpSettings settings = new SqcqpSettings(configuration);
        return run -> {
            run.describe(id() + " safeguards=" + settings.safeguards + Searches.describe(settings.search)
                    + (settings.usesHessians(run.shape()) ? " hessian=exact" : " sqcqp_hessians=false")
                    + " qp_solver=" + settings.solver.id());
            return Driver.forInequalities(
                            id(),
                            run,
                            Run.Preparation.FEASIBLE,
                            settings.equalities,
                            iterate -> start(iterate, settings))
                    .solveFromFeasiblePoint();
        };
    }

    static SqcqpStepper start(OneSidedIterate iterate, SqcqpSettings settings) {
        return settings.safeguards
                ? new SafeguardedSqcqpStepper(iterate, settings)
                : new SqcqpStepper(iterate, settings, ConvexHessians::unscaled);
    }
}

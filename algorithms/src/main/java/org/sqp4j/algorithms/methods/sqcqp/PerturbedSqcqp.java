package org.sqp4j.algorithms.methods.sqcqp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.algorithms.shared.onesided.Stepper;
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
        return "Feasible iterates from a perturbed convex QCQP; for inequalities with second derivatives";
    }

    @Override
    public List<Option<?>> options() {
        return SqcqpSettings.OPTIONS;
    }

    @Override
    public Method configure(Configuration configuration) {
        SqcqpSettings settings = new SqcqpSettings(configuration);
        String parts = id() + " safeguards=" + settings.safeguards + Searches.describe(settings.search)
                + " hessian=exact qp_solver=" + settings.solver.id();
        Stepper.Factory method = iterate -> settings.safeguards
                ? new SafeguardedSqcqpStepper(iterate, settings)
                : new SqcqpStepper(iterate, settings, ConvexHessians.unscaled(iterate));
        return run -> {
            if (!run.shape().hasHessian()) {
                throw new RefusedException("algorithm=perturbed-sqcqp needs second derivatives, which the problem does"
                        + " not offer; algorithm=feasible-eqp keeps its iterates feasible with gradients alone");
            }
            run.describe(parts);
            return Driver.forInequalities(id(), run, Run.Preparation.FEASIBLE, settings.equalities, method)
                    .solveFromFeasiblePoint();
        };
    }
}

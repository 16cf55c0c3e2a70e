package org.sqp4j.algorithms.sqcqp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.onesided.Driver;
import org.sqp4j.algorithms.onesided.PaperOptions;
import org.sqp4j.algorithms.onesided.Stepper;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.QcqpSolver;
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
        return List.of(PaperOptions.SAFEGUARDS, PaperOptions.EQUALITIES);
    }

    @Override
    public Method configure(Configuration configuration) {
        boolean safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        PaperOptions.Equalities equalities = configuration.option(PaperOptions.EQUALITIES);
        configuration.component(
                ComponentKind.HESSIAN,
                "exact",
                hessian -> hessian.id().equals("exact"),
                "perturbed-sqcqp needs each function's own Hessian, and an update gives only the Lagrangian's");
        QcqpSolver solver = (QcqpSolver) configuration.component(
                ComponentKind.QP_SOLVER,
                "interior-point",
                QcqpSolver.class::isInstance,
                "the subproblem of perturbed-sqcqp has quadratic rows");
        String parts = id() + " safeguards=" + safeguards + " hessian=exact qp_solver=" + solver.id();
        Stepper.Factory method = position -> new SqcqpStepper(position, solver, safeguards);
        return run -> {
            if (!run.shape().hasHessian()) {
                throw new RefusedException("algorithm=perturbed-sqcqp needs second derivatives, which the problem does"
                        + " not offer; algorithm=feasible-eqp keeps its iterates feasible with gradients alone");
            }
            run.describe(parts);
            return Driver.forInequalities(id(), run, Run.Preparation.FEASIBLE, equalities, method)
                    .solveFromFeasiblePoint();
        };
    }
}

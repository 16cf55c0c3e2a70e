package org.sqp4j.algorithms.penalty;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.onesided.Curvature;
import org.sqp4j.algorithms.onesided.Driver;
import org.sqp4j.algorithms.onesided.PaperOptions;
import org.sqp4j.algorithms.onesided.Stepper;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;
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
        return List.of(PaperOptions.SAFEGUARDS, PaperOptions.EQUALITIES);
    }

    @Override
    public Method configure(Configuration configuration) {
        boolean safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        PaperOptions.Equalities equalities = configuration.option(PaperOptions.EQUALITIES);
        HessianUpdate hessian = Curvature.choose(configuration);
        QpSolver qpSolver = configuration.component(
                ComponentKind.QP_SOLVER,
                "active-set",
                solver ->
                        solver.capabilities().containsAll(EnumSet.of(Capability.INEQUALITIES, Capability.SEMIDEFINITE)),
                "the QP of modified-penalty has inequality rows, and a Hessian that is only semidefinite");
        String parts = id() + " safeguards=" + safeguards + " hessian=" + hessian.id() + " qp_solver=" + qpSolver.id();
        Run.Preparation preparation = safeguards ? Run.Preparation.SCALED : Run.Preparation.UNSCALED;
        Stepper.Factory method = position -> new PenaltyStepper(position, hessian, qpSolver, safeguards);
        return run -> {
            Curvature.requireDerivatives(hessian, run.shape());
            run.describe(parts);
            return Driver.forInequalities(id(), run, preparation, equalities, method)
                    .solveFromStart();
        };
    }
}

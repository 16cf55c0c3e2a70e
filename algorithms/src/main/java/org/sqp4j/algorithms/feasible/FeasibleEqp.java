package org.sqp4j.algorithms.feasible;

import com.google.auto.service.AutoService;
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
        return List.of(PaperOptions.SAFEGUARDS, PaperOptions.EQUALITIES);
    }

    @Override
    public Method configure(Configuration configuration) {
        boolean safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        PaperOptions.Equalities equalities = configuration.option(PaperOptions.EQUALITIES);
        HessianUpdate hessian = Curvature.choose(configuration);
        // The estimates need factors that also solve both QPs, so a QP solver runs only if the user names one.
        QpSolver qpSolver = configuration.isChosen(ComponentKind.QP_SOLVER)
                ? configuration.component(ComponentKind.QP_SOLVER, "equality")
                : null;
        String parts = id() + " safeguards=" + safeguards + " hessian=" + hessian.id()
                + (qpSolver == null ? "" : " qp_solver=" + qpSolver.id());
        Stepper.Factory method = position -> new FeasibleStepper(position, hessian, qpSolver, safeguards);
        return run -> {
            Curvature.requireDerivatives(hessian, run.shape());
            run.describe(parts);
            return Driver.forInequalities(id(), run, Run.Preparation.FEASIBLE, equalities, method)
                    .solveFromFeasiblePoint();
        };
    }
}

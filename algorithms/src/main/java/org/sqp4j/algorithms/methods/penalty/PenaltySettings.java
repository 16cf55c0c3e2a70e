package org.sqp4j.algorithms.methods.penalty;

import java.util.EnumSet;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.PaperOptions;
import org.sqp4j.algorithms.shared.onesided.PaperOptions.Equalities;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;

/** The parts of {@code modified-penalty}, and its parameters under the paper's names. */
final class PenaltySettings {
    private static final Option<Double> SIGMA0 = Option.ofDouble(
            "penalty_sigma0",
            1,
            1e-12,
            Double.POSITIVE_INFINITY,
            "Step 2: the first penalty on the largest violation.");
    private static final Option<Double> TAU = Option.ofDouble(
            "penalty_tau", 2.5, 2.001, 2.999, "Step 3: the power of the step's length in the push off the boundary.");
    private static final Option<Double> XI =
            Option.ofDouble("penalty_xi", 0.5, 0.001, 0.999, "Step 3: the power of the tilt in that push.");
    private static final Option<Double> BETA = Option.ofDouble(
            "penalty_beta", 0.1, 1e-12, 0.499, "Step 4: the share of the predicted decrease that a step must achieve.");
    private static final Option<Double> RHO = Option.ofDouble(
            "penalty_rho",
            0.1,
            1e-8,
            Double.POSITIVE_INFINITY,
            "Step 5: the first and largest tilt, which weighs the QP's rows against its objective.");
    private static final Option<Double> GAMMA = Option.ofDouble(
            "penalty_gamma", 0.5, 0.001, 0.999, "Step 5: the tilt is at most the step's length to this power.");

    static final List<Option<?>> OPTIONS =
            List.of(PaperOptions.SAFEGUARDS, PaperOptions.EQUALITIES, SIGMA0, TAU, XI, BETA, RHO, GAMMA);

    final boolean safeguards;
    final Equalities equalities;
    final HessianUpdate hessian;
    final QpSolver qpSolver;
    final LineSearch search;
    final double sigma0;
    final double tau;
    final double xi;
    final double beta;
    final double rho;
    final double gamma;

    PenaltySettings(Configuration configuration) {
        safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        equalities = configuration.option(PaperOptions.EQUALITIES);
        hessian = DefiniteHessian.choose(configuration);
        qpSolver = configuration.component(
                ComponentKind.QP_SOLVER,
                "active-set",
                solver ->
                        solver.capabilities().containsAll(EnumSet.of(Capability.INEQUALITIES, Capability.SEMIDEFINITE)),
                "the QP of modified-penalty has inequality rows, and a Hessian that is only semidefinite");
        search = Searches.forPenaltyMethod(configuration);
        if (configuration.isChosen(ComponentKind.MERIT)) {
            configuration.component(
                    ComponentKind.MERIT,
                    "max",
                    merit -> merit.id().equals("max"),
                    "the direction of modified-penalty lowers only the largest violation, and may raise the others");
        }
        sigma0 = configuration.option(SIGMA0);
        tau = configuration.option(TAU);
        xi = configuration.option(XI);
        beta = configuration.option(BETA);
        rho = configuration.option(RHO);
        gamma = configuration.option(GAMMA);
    }
}

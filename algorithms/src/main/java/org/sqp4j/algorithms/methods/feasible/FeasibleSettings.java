package org.sqp4j.algorithms.methods.feasible;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.PaperOptions;
import org.sqp4j.algorithms.shared.onesided.PaperOptions.Equalities;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.QpSolver;

/** The parts of {@code feasible-eqp}, and its parameters under the paper's names. */
final class FeasibleSettings {
    private static final Option<Double> EPSILON0 = Option.ofDouble(
            "feasible_epsilon0",
            0.1,
            1e-12,
            Double.POSITIVE_INFINITY,
            "Step 1: rows within this of their boundaries are candidates for the working set.");
    private static final Option<Double> NU = Option.ofDouble(
            "feasible_nu",
            0.5,
            0.001,
            0.999,
            "Step 3: the tilt into the feasible set is the first direction's length to this power.");
    private static final Option<Double> RHO =
            Option.ofDouble("feasible_rho", 1, 1e-12, Double.POSITIVE_INFINITY, "Step 3: the largest tilt.");
    private static final Option<Boolean> Z_SQUARED = Option.ofBoolean(
            "feasible_z_squared",
            false,
            "Step 4, with safeguards=false: whether the second QP has the term in z^2 of the paper's experiments.");
    private static final Option<Double> TAU = Option.ofDouble(
            "feasible_tau",
            2.25,
            2.001,
            2.999,
            "Step 5: the push off the boundary is the step's length to this power.");
    private static final Option<Double> ALPHA = Option.ofDouble(
            "feasible_alpha",
            0.25,
            1e-12,
            0.499,
            "Step 6: the share of the predicted decrease that a step must achieve.");
    private static final Option<Double> BETA = Searches.contractionOption("feasible_beta", "Step 6");

    static final List<Option<?>> OPTIONS =
            List.of(PaperOptions.SAFEGUARDS, PaperOptions.EQUALITIES, EPSILON0, NU, RHO, Z_SQUARED, TAU, ALPHA, BETA);

    final boolean safeguards;
    final Equalities equalities;
    final HessianUpdate hessian;
    final @Nullable QpSolver qpSolver;
    final LineSearch search;
    final double epsilon0;
    final double nu;
    final double rho;
    final boolean zSquared;
    final double tau;
    final double alpha;

    FeasibleSettings(Configuration configuration) {
        safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        equalities = configuration.option(PaperOptions.EQUALITIES);
        hessian = DefiniteHessian.choose(configuration);
        // The estimates need factors that also solve both QPs, so a QP solver runs only if the user names one.
        qpSolver = configuration.isChosen(ComponentKind.QP_SOLVER)
                ? configuration.component(ComponentKind.QP_SOLVER, "equality")
                : null;
        search = Searches.forFeasibleMethod(configuration, BETA);
        epsilon0 = configuration.option(EPSILON0);
        nu = configuration.option(NU);
        rho = configuration.option(RHO);
        zSquared = configuration.option(Z_SQUARED);
        if (zSquared && safeguards) {
            throw new RefusedException(
                    Z_SQUARED + " changes the paper's second QP, which the safeguards replace; add safeguards=false");
        }
        tau = configuration.option(TAU);
        alpha = configuration.option(ALPHA);
    }
}

package org.sqp4j.algorithms.methods.sqcqp;

import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.shared.onesided.PaperOptions;
import org.sqp4j.algorithms.shared.onesided.PaperOptions.Equalities;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QcqpSolver;

/** The parts of {@code perturbed-sqcqp}, and its parameters under the paper's names. */
final class SqcqpSettings {
    private static final Option<Boolean> HESSIANS = Option.ofBoolean(
            "sqcqp_hessians",
            true,
            "Step 0: whether the matrices G come from the problem's Hessians, if it has them. Otherwise they are zero.");
    private static final Option<Double> GAMMA = Option.ofDouble(
            "sqcqp_gamma",
            1,
            1e-12,
            Double.POSITIVE_INFINITY,
            "Step 1: the factor on each row's tilt into the feasible set.");
    private static final Option<Double> NU0 = Option.ofDouble(
            "sqcqp_nu0",
            1e-6,
            1e-16,
            Double.POSITIVE_INFINITY,
            "Step 1: the first perturbation of the Hessian. With safeguards=false, or without Hessians, the default is 1.");
    private static final Option<Double> SIGMA0 = Option.ofDouble(
            "sqcqp_sigma0",
            0.05,
            1e-12,
            Double.POSITIVE_INFINITY,
            "Step 1: the first sigma, which sets both the tilt and the radius sqrt(2c) sigma^tau.");
    private static final Option<Double> C =
            Option.ofDouble("sqcqp_c", 80_000, 1e-12, Double.POSITIVE_INFINITY, "Step 1: the constant in that radius.");
    private static final Option<Double> TAU =
            Option.ofDouble("sqcqp_tau", 2, 1.001, 10, "Step 1: the power in that radius.");
    private static final Option<Double> ALPHA = Option.ofDouble(
            "sqcqp_alpha", 0.1, 1e-12, 0.499, "Step 2: the share of the predicted decrease that a step must achieve.");
    private static final Option<Double> BETA = Searches.contractionOption("sqcqp_beta", "Step 2");
    private static final Option<Double> ETA = Option.ofDouble(
            "sqcqp_eta", 0.5, 0.001, 0.999, "Step 3: the perturbation falls once the step has shrunk by this factor.");
    private static final Option<Double> THETA =
            Option.ofDouble("sqcqp_theta", 0.5, 0.001, 0.999, "Step 3: the factor by which it then falls.");

    static final List<Option<?>> OPTIONS = List.of(
            PaperOptions.SAFEGUARDS,
            PaperOptions.EQUALITIES,
            HESSIANS,
            GAMMA,
            NU0,
            SIGMA0,
            C,
            TAU,
            ALPHA,
            BETA,
            ETA,
            THETA);

    final boolean safeguards;
    final Equalities equalities;
    final QcqpSolver solver;
    final LineSearch search;
    final double gamma;
    final double nu0;
    final double nu0WithoutHessians;
    final double sigma0;
    final double c;
    final double tau;
    final double alpha;
    final double eta;
    final double theta;

    private final boolean hessians;
    private final boolean hessianIsChosen;

    SqcqpSettings(Configuration configuration) {
        safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        equalities = configuration.option(PaperOptions.EQUALITIES);
        hessians = configuration.option(HESSIANS);
        hessianIsChosen = configuration.isChosen(ComponentKind.HESSIAN);
        if (hessianIsChosen && !hessians) {
            throw new RefusedException(
                    HESSIANS + "=false takes no second derivatives, so hessian would be ignored; remove one");
        }
        configuration.component(
                ComponentKind.HESSIAN,
                "exact",
                hessian -> hessian.id().equals("exact"),
                "perturbed-sqcqp needs each function's own Hessian, and an update gives only the Lagrangian's");
        solver = (QcqpSolver) configuration.component(
                ComponentKind.QP_SOLVER,
                "interior-point",
                QcqpSolver.class::isInstance,
                "the subproblem of perturbed-sqcqp has quadratic rows");
        search = Searches.forFeasibleMethod(configuration, BETA);
        // A large perturbation keeps steps short for good, but with G = 0 it is the subproblem's only curvature.
        nu0WithoutHessians = configuration.withDefault(NU0.key(), "1").option(NU0);
        nu0 = safeguards ? configuration.option(NU0) : nu0WithoutHessians;
        gamma = configuration.option(GAMMA);
        sigma0 = configuration.option(SIGMA0);
        c = configuration.option(C);
        tau = configuration.option(TAU);
        alpha = configuration.option(ALPHA);
        eta = configuration.option(ETA);
        theta = configuration.option(THETA);
    }

    /** Returns false if G = 0 on this problem. One that lacks the Hessians which the user asked for is refused. */
    boolean usesHessians(ProblemShape shape) {
        if (hessianIsChosen && !shape.hasHessian()) {
            throw new RefusedException(
                    "hessian=exact needs second derivatives, which the problem does not offer; remove it, and perturbed-sqcqp runs on gradients alone");
        }
        return hessians && shape.hasHessian();
    }
}

package org.sqp4j.algorithms.methods.parametric;

import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.PaperOptions;
import org.sqp4j.algorithms.shared.onesided.Searches;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.QpSolver;

/** The parts of {@code parametric-eqp}, and its parameters under the paper's names. */
final class ParametricSettings {
    private static final Option<Double> C0 = Option.ofDouble(
            "parametric_c0",
            1,
            1e-12,
            Double.POSITIVE_INFINITY,
            "Step 1: the equalities' weight stays this far above every multiplier estimate.");
    private static final Option<Double> EPSILON = Option.ofDouble(
            "parametric_epsilon", 1, 1e-12, Double.POSITIVE_INFINITY, "Step 1: the least rise of that weight.");
    private static final Option<Double> SIGMA = Option.ofDouble(
            "parametric_sigma",
            0.1,
            1e-12,
            Double.POSITIVE_INFINITY,
            "Step 2: a row is in the working set if its slack is at most this times its multiplier estimate.");
    private static final Option<Double> TAU = Option.ofDouble(
            "parametric_tau",
            2.5,
            2.001,
            2.999,
            "Step 4: the push off the boundary is the step's length to this power.");
    private static final Option<Double> XI = Option.ofDouble(
            "parametric_xi",
            1e-8,
            1e-16,
            0.999,
            "Step 4: the factor in the test of descent. With safeguards=false the default is 0.9.");
    private static final Option<Double> DELTA = Option.ofDouble(
            "parametric_delta",
            2.5,
            2.001,
            Double.POSITIVE_INFINITY,
            "Step 4: the power of the step's length in the test of descent.");
    private static final Option<Double> ALPHA = Option.ofDouble(
            "parametric_alpha",
            0.1,
            1e-12,
            0.499,
            "Step 4: the share of the predicted decrease that the QP's step must achieve.");
    private static final Option<Double> NU = Option.ofDouble(
            "parametric_nu",
            0.1,
            1e-12,
            0.999,
            "Step 5: the share of the predicted decrease that the fallback must achieve.");

    static final List<Option<?>> OPTIONS =
            List.of(PaperOptions.SAFEGUARDS, C0, EPSILON, SIGMA, TAU, XI, DELTA, ALPHA, NU);

    final boolean safeguards;
    final HessianUpdate hessian;
    final QpSolver qpSolver;
    final LineSearch search;
    final double c0;
    final double epsilon;
    final double sigma;
    final double tau;
    final double xi;
    final double delta;
    final double alpha;
    final double nu;

    ParametricSettings(Configuration configuration) {
        safeguards = configuration.option(PaperOptions.SAFEGUARDS);
        hessian = DefiniteHessian.choose(configuration);
        qpSolver = configuration.component(ComponentKind.QP_SOLVER, "equality");
        search = Searches.forFeasibleMethod(configuration);
        // As printed, xi also bounds (2.12) from above, which a small value would never let pass.
        xi = (safeguards ? configuration : configuration.withDefault(XI.key(), "0.9")).option(XI);
        c0 = configuration.option(C0);
        epsilon = configuration.option(EPSILON);
        sigma = configuration.option(SIGMA);
        tau = configuration.option(TAU);
        delta = configuration.option(DELTA);
        alpha = configuration.option(ALPHA);
        nu = configuration.option(NU);
    }
}

package org.sqp4j.internal.configuration;

import java.util.List;
import org.sqp4j.IterationListener;
import org.sqp4j.Options;
import org.sqp4j.internal.evaluation.Allowance;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.SparseBackend;

/** Everything that is decided once, when a solver is built, so that a solve starts at once. */
public final class Setup {
    public final Allowance allowance;
    public final Choices choices;
    public final double tolerance;
    public final double feasibilityTolerance;
    public final boolean forcesDifferences;
    public final boolean scales;
    /** The user has not chosen a Hessian that does without second derivatives. */
    public final boolean allowsHessian;

    public final String algorithmId;
    public final Algorithm.Method method;
    private final Backends backends;

    public Setup(Choices choices, List<IterationListener> listeners) {
        this.choices = choices;
        tolerance = choices.option(Options.TOLERANCE);
        double feasibility = choices.option(Options.FEASIBILITY_TOLERANCE);
        feasibilityTolerance =
                choices.isGiven(Options.FEASIBILITY_TOLERANCE.key()) ? feasibility : Math.min(feasibility, tolerance);
        allowance = new Allowance(
                choices.option(Options.MAX_ITERATIONS),
                choices.option(Options.MAX_EVALUATIONS),
                choices.option(Options.TIME_LIMIT),
                List.copyOf(listeners));
        forcesDifferences = choices.option(Options.GRADIENT) == Options.Gradient.FINITE_DIFFERENCE;
        scales = choices.option(Options.SCALING);
        backends = new Backends(choices);
        Algorithm algorithm = choices.component(ComponentKind.ALGORITHM, "auto");
        algorithmId = algorithm.id();
        method = choices.delegate(algorithm);
        allowsHessian = !choices.isChosen(ComponentKind.HESSIAN)
                || choices.component(ComponentKind.HESSIAN, "exact").needsSecondDerivatives();
    }

    public DenseBackend denseBackend() {
        return backends.dense();
    }

    public boolean hasSparseBackend() {
        return backends.hasSparse();
    }

    public SparseBackend sparseBackend() {
        return backends.sparse();
    }
}

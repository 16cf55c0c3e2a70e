package org.sqp4j.toolkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.StepAcceptance;

/**
 * Feasibility restoration: sets the objective aside and minimizes the sum of the violations. It ends when the linearized
 * rows are consistent and the acceptance rule agrees, or at a local minimum of the violation. Its working memory is
 * allocated on first use.
 */
public final class Restoration {
    private final Subproblem main;
    private @Nullable RestorationPhase phase;

    /** Restores for the method with this subproblem, which must {@link Subproblem#hasElasticMode have elastic mode}. */
    public Restoration(Subproblem main) {
        this.main = main;
    }

    /**
     * Moves an iterate to a less infeasible point, evaluated and differentiated, and reports the iterations on the way.
     * The main method should then {@link SubproblemHessian#restart restart} its Hessian there.
     *
     * @param rule the main method's acceptance rule, which says when it may go on
     * @param region the trust region to begin with, which is adapted
     * @return the outcome with which the solve should end, if restoration failed
     */
    public Optional<Outcome> restore(Iterate iterate, StepAcceptance.Rule rule, TrustRegion region) {
        if (phase == null) {
            phase = new RestorationPhase(main);
        }
        return phase.restore(iterate, rule, region);
    }
}

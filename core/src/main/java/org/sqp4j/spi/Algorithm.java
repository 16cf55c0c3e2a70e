package org.sqp4j.spi;

import org.sqp4j.RefusedException;

/**
 * An optimization method; chosen by the option {@code algorithm}.
 *
 * <p>An algorithm holds only its mathematics. Limits, listeners, counting, scaling and the final status belong to the
 * {@link Run}, and only the run's own check can call a point optimal.
 */
public interface Algorithm extends Component {
    /**
     * Takes its parts and options from the configuration, once, when a solver is built. A setting that the user gave
     * and that it does not ask for is refused on its behalf.
     *
     * @throws RefusedException if the parts cannot work together
     */
    Method configure(Configuration configuration);

    /**
     * Returns true if it is good for this problem. Where the option {@code auto_legs} gives it a place in {@code auto},
     * it is skipped on all others.
     */
    default boolean suits(ProblemShape problem) {
        return true;
    }

    /** A configured algorithm. It is shared by all of a solver's threads, so it keeps no state of a solve. */
    @FunctionalInterface
    interface Method {
        /**
         * Solves one problem: inspects {@link Run#shape()}, calls {@link Run#prepare}, then iterates and reports.
         *
         * @throws RefusedException before any evaluation, if it cannot take the problem
         */
        Outcome solve(Run run);
    }
}

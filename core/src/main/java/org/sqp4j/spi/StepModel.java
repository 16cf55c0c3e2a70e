package org.sqp4j.spi;

import java.util.Optional;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QpSolver.Verdict;

/**
 * Computes the steps of a general method; chosen by the option {@code step}. A loop of the toolkit makes them converge,
 * by a line search or a trust region, and owns acceptance, recovery and the test for a stall.
 *
 * <p>Most models extend {@code org.sqp4j.toolkit.SubproblemSteps}, which leaves only the step itself to write.
 */
public interface StepModel extends Component {
    /** Returns true if its steps do better in a trust region than under a line search, so that auto tries that first. */
    default boolean prefersTrustRegion() {
        return true;
    }

    /**
     * Takes its parts and options from the configuration, once, when a solver is built.
     *
     * @throws org.sqp4j.RefusedException if the parts cannot work together
     */
    Factory configure(Configuration configuration);

    /** A configured model. It is shared by all of a solver's threads, so it keeps no state of a solve. */
    @FunctionalInterface
    interface Factory {
        /**
         * Returns the parts that it will use on a problem, as in {@code hessian=exact}, for the result's account.
         *
         * @throws org.sqp4j.RefusedException if it cannot take the problem
         */
        default String partsFor(ProblemShape problem) {
            return "";
        }

        /** Calls {@link Run#prepare}, and creates the model for that solve. */
        Steps create(Run run);
    }

    /** The model during one solve. As a {@link Step} it is the one last proposed. */
    interface Steps extends Step {
        /**
         * Returns the problem on which progress is measured, and to which all iterates belong. It is the prepared one,
         * or a restatement with the same number of rows whose first variables are the prepared problem's.
         */
        Nlp problem();

        /** Returns the first iterate, before {@link #begin} has been there. */
        Iterate start();

        /** Evaluates and differentiates the start, which it may move; returns an outcome if the solve ends there. */
        Optional<Outcome> begin(Iterate start);

        /**
         * Proposes a step. A model that changes its objective here, as a barrier parameter does, evaluates the iterate
         * again, and the loop then forgets all earlier values.
         *
         * @param radius the most that {@link #length} should be; infinite under a line search
         * @return {@code SOLVED}; {@code INFEASIBLE} to have feasibility restored; any other if there is no step
         */
        Verdict solve(Iterate at, double radius);

        /**
         * Follows the loop to its next iterate, before that is reported. The previous one lasts until the next trial.
         *
         * @param current differentiated, and with the step's multipliers, which the model may replace
         * @param length the share of {@link #direction} that was taken
         */
        void advance(Iterate previous, Iterate current, double length);

        /** Forgets the multipliers and the curvature that it has learned; returns false if it is undefined there. */
        boolean restart(Iterate at);

        /**
         * Moves the iterate to a less infeasible point from which the model is ready to go on.
         *
         * @param rule says when the loop may go on
         * @param radius the trust radius to begin with
         * @return the outcome with which the solve should end, if it failed
         */
        Optional<Outcome> restore(Iterate at, StepAcceptance.Rule rule, double radius);

        /** Returns the step's length in the norm of the trust region. */
        default double length() {
            return Vectors.maxNorm(direction(), direction().length);
        }

        /** Returns the share of its whole step that {@link #direction} is, if the model has cut it short. */
        default double share() {
            return 1;
        }

        /** Returns true if it keeps its steps short enough without a radius, so that a line search need not limit them. A trust region then asks each step to descend. */
        default boolean limitsItself() {
            return false;
        }

        /** Returns the trust radius with which to go on from the start or from a restoration, given the loop's own. */
        default double firstRadius(double asked) {
            return asked;
        }

        /**
         * Improves the second-order correction p, which is zero at first, after the trial point x + d + p was refused.
         *
         * @return false, with p unchanged, if no other is worth an evaluation
         */
        default boolean correct(Iterate trial, double[] correction) {
            return false;
        }

        /** Returns true if the step need not descend, as one of higher order, so that it is taken whole or not at all. */
        default boolean isSpeculative() {
            return false;
        }

        /** Returns true if the step needs no test, because the model is the problem itself. */
        default boolean isTrusted() {
            return false;
        }

        /** After the loop has found no point along the step, proposes a safer one; returns false if it has none. */
        default boolean fallBack() {
            return false;
        }

        /** Returns true if the iterate itself may pass the test of optimality with the step's multipliers. */
        default boolean isNearlyStationary() {
            return false;
        }

        /** Returns true if steps like this one are still worth taking from a point that has passed that test. */
        default boolean refinesOptimum() {
            return false;
        }

        /** After a step, returns the model of another restatement with which the loop should start again. */
        default Optional<Steps> successor() {
            return Optional.empty();
        }
    }
}

package org.sqp4j.spi;

/** Decides from progress measures alone whether a trial point is taken; chosen by the option {@code acceptance}. */
public interface StepAcceptance extends Component {
    /**
     * Returns true if it asks for a sufficient decrease of one merit value. An algorithm that has a {@link
     * MeritFunction} then gives the rule that function's values as the objective, with no violation.
     */
    default boolean isMeritBased() {
        return false;
    }

    /** Creates the rule for one solve. */
    Rule create(Resources resources);

    /** The rule during one solve, with its memory of earlier iterates. */
    interface Rule {
        /** Forgets earlier iterates and begins at one with this violation. It is called before anything else. */
        void reset(double violation);

        /** Returns true if the trial point is acceptable, and then takes it to be the next iterate. */
        boolean accepts(Progress progress);

        /** Notes that the algorithm leaves the iterate with these measures to restore feasibility. */
        void beginRestoration(double violation, double objective);

        /** Returns true if restoration may end at a point with these measures, and then takes it to have ended. */
        boolean endsRestoration(double violation, double objective);
    }
}

package org.sqp4j.spi;

/** Weighs objective against violation in one number, for a line search; chosen by the option {@code merit}. */
public interface MeritFunction extends Component {
    /** Returns true if it depends on the multipliers, so that the search must move them along with the point. */
    default boolean usesMultipliers() {
        return false;
    }

    /** Returns true if it reads first derivatives at trial points. */
    default boolean usesDerivatives() {
        return false;
    }

    /** Creates the function for one solve. */
    Merit create(Nlp problem, Resources resources);

    /** The function during one solve, with its penalty parameters. */
    interface Merit {
        /**
         * Adapts the parameters so that the step descends, if they can.
         *
         * @return the function's slope along the step, or an estimate of it; not negative if there is no descent
         */
        double prepare(Iterate current, Step step);

        /** Returns the function's value, with the parameters as last prepared. */
        double value(Iterate iterate);
    }
}

package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.Option;

/** The options that the methods taken from papers share. */
public final class PaperOptions {
    /** What a method for inequalities does with equalities. */
    public enum Equalities {
        REFUSE,
        PARAMETRIC
    }

    public static final Option<Boolean> SAFEGUARDS = Option.ofBoolean(
            "safeguards",
            true,
            "Whether to run the safeguarded method. Without them it takes the paper's own steps, and fails far more often.");

    public static final Option<Equalities> EQUALITIES = Option.ofEnum(
            "equalities",
            Equalities.REFUSE,
            "Whether to refuse equalities, or to relax each to one side and penalize its residual. They then hold only at the"
                    + " end.");

    private PaperOptions() {}
}

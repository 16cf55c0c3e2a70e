package org.sqp4j.toolkit;

import org.sqp4j.BuiltIn;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.StepAcceptance;

/**
 * The parts by which either loop judges a trial point.
 *
 * @param fallback the l1 function, on which every step of a convex model descends
 * @param corrects whether a refused step may get a second-order correction
 */
record Globalization(StepAcceptance acceptance, MeritFunction merit, MeritFunction fallback, boolean corrects) {
    /** @param needsMerit whether another of the user's parts compares merit values, as a merit function does */
    static Globalization from(Configuration configuration, boolean needsMerit) {
        boolean hasMerit = configuration.isChosen(ComponentKind.MERIT);
        Configuration suited = needsMerit || hasMerit
                ? configuration.withDefault(ComponentKind.ACCEPTANCE.key(), BuiltIn.Acceptances.MERIT)
                : configuration;
        StepAcceptance acceptance = suited.component(ComponentKind.ACCEPTANCE, BuiltIn.Acceptances.FILTER);
        if (hasMerit && !acceptance.isMeritBased()) {
            throw new RefusedException("a merit function would be ignored: acceptance=" + acceptance.id()
                    + " compares objective and violation apart, and never weighs one against the other. Remove the"
                    + " merit function, or use acceptance=merit");
        }
        return new Globalization(
                acceptance,
                configuration.component(ComponentKind.MERIT, BuiltIn.Merits.L1),
                configuration.installed(ComponentKind.MERIT, BuiltIn.Merits.L1),
                configuration.option(SecondOrderCorrection.OPTION));
    }

    String describe() {
        return acceptance.isMeritBased() ? "merit=" + merit.id() : "acceptance=" + acceptance.id();
    }
}

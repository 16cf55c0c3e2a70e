package org.sqp4j.model.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding to decimal places as AMPL does it. The number of places loses its fraction, and may be negative. */
final class Decimals {
    /** No double has a digit further than this from the point. */
    private static final int MAX_PLACES = 1100;

    private Decimals() {}

    static double whole(double a) {
        return a < 0 ? Math.ceil(a) : Math.floor(a);
    }

    /** Rounds the exact binary value, and a tie to even. */
    static double round(double a, double places) {
        return toPlaces(a, places, RoundingMode.HALF_EVEN);
    }

    /** A number that already stands for one with that few places stays, though 0.29 is a little less in binary. */
    static double truncate(double a, double places) {
        return round(a, places) == a ? a : toPlaces(a, places, RoundingMode.DOWN);
    }

    private static double toPlaces(double a, double places, RoundingMode mode) {
        if (Double.isNaN(places)) {
            return Double.NaN;
        }
        int scale = (int) Math.max(-MAX_PLACES, Math.min(MAX_PLACES, places));
        return Double.isFinite(a) ? new BigDecimal(a).setScale(scale, mode).doubleValue() : a;
    }
}

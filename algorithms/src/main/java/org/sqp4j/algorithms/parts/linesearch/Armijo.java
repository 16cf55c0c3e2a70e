package org.sqp4j.algorithms.parts.linesearch;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SearchPath;

/** Takes the first acceptable length: the full step, then the corrected full step, then ever shorter ones. */
@AutoService(LineSearch.class)
public final class Armijo implements LineSearch {
    private static final int MAX_CORRECTIONS = 4;

    @Override
    public String id() {
        return "armijo";
    }

    @Override
    public String description() {
        return "Backtracking from the full step, by quadratic interpolation";
    }

    @Override
    public boolean needsMerit() {
        return false;
    }

    @Override
    public Search create(Resources resources) {
        return path -> backtrack(path, path.tryLength(1));
    }

    /** Goes on from a trial at length 1 that had this merit. */
    static boolean backtrack(SearchPath path, double fullStepMerit) {
        return (path.isAcceptable() && path.take()) || afterRefusal(path, fullStepMerit, true);
    }

    /** Goes on from one that was refused, by interpolation or else by halving. */
    static boolean afterRefusal(SearchPath path, double fullStepMerit, boolean interpolates) {
        double merit = fullStepMerit;
        for (int count = 0; count < MAX_CORRECTIONS && path.bend(); count++) {
            merit = path.tryLength(1);
            if (path.isAcceptable() && path.take()) {
                return true;
            }
        }
        for (double length = interpolates ? shorten(path, 1, merit) : 0.5;
                length >= path.minimumLength();
                length = interpolates ? shorten(path, length, merit) : length / 2) {
            merit = path.tryLength(length);
            if (path.isAcceptable() && path.take()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the minimizer of the parabola through the start and the trial, kept below half the length. A steep wall
     * puts that far too near the start, so the first cuts leave at least a quarter, and later ones a tenth.
     */
    private static double shorten(SearchPath path, double length, double merit) {

        double linearGain = -path.slope() * length;
        double fraction = 0.5 * linearGain / (merit - path.initialMerit() + linearGain);
        return length * (fraction >= 0 ? Math.min(0.5, Math.max(length > 0.05 ? 0.25 : 0.1, fraction)) : 0.5);
    }
}

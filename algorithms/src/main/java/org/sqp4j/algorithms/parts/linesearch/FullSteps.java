package org.sqp4j.algorithms.parts.linesearch;

import com.google.auto.service.AutoService;
import org.sqp4j.BuiltIn;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SearchPath;

/**
 * Halving that lets a few refused full steps through. Far from the rows, a Newton step often raises both the
 * violation and the objective and is still the quickest way in, whereas a shortened one crawls along the bounds.
 *
 * <p>The allowance is renewed only when the violation has halved, so the acceptance rule's proof of convergence holds.
 */
@AutoService(LineSearch.class)
public final class FullSteps implements LineSearch {
    @Override
    public String id() {
        return BuiltIn.LineSearches.FULL_STEPS;
    }

    @Override
    public String description() {
        return "Halves the step, but takes a few refused full steps while far from the rows";
    }

    @Override
    public boolean needsMerit() {
        return false;
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public Search create(Resources resources) {
        return new Allowance();
    }

    private static final class Allowance implements Search {
        private static final int STEPS = 8;
        /** A step that multiplies the violation by more than this has left the region where the linearization holds. */
        private static final double GROWTH = 4;
        /** Nearer to the rows than this, a refusal is about the objective, and a second-order correction deals with it. */
        private static final double LEAST_VIOLATION = 1e-4;

        private double least = Double.POSITIVE_INFINITY;
        private int left;

        @Override
        public boolean search(SearchPath path) {
            double violation = path.initialViolation();
            if (violation < 0.5 * least) {
                least = violation;
                left = STEPS;
            }
            double merit = path.tryLength(1);
            boolean excusable = violation > LEAST_VIOLATION && path.trialViolation() <= GROWTH * violation;
            return ((path.isAcceptable() || (excusable && left-- > 0)) && path.take())
                    || Armijo.afterRefusal(path, merit, false);
        }
    }
}

package org.sqp4j.algorithms.parts.linesearch;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SearchPath;

/**
 * Minimizes the merit over lengths up to 1 from its values alone, as a penalty with kinks requires: golden sections
 * shrink a bracket, and a parabola through it gives the last trial. By default an acceptable full step is taken as it
 * is, since near a solution no other is better.
 */
@AutoService(LineSearch.class)
public final class GoldenSection implements LineSearch {
    private static final Option<Boolean> FULL_STEP_FIRST = Option.ofBoolean(
            BuiltIn.Keys.FULL_STEP_FIRST,
            true,
            "Whether an acceptable full step is taken at once. Off minimizes the merit in every search, for more evaluations.");

    @Override
    public String id() {
        return "golden-section";
    }

    @Override
    public String description() {
        return "Golden section with quadratic interpolation; better short steps for more evaluations";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FULL_STEP_FIRST);
    }

    @Override
    public Search create(Resources resources) {
        return new Bracket(resources.option(FULL_STEP_FIRST));
    }

    /** Three lengths, of which the middle one has the least merit. */
    private static final class Bracket implements Search {
        private static final double SECTION = (3 - Math.sqrt(5)) / 2;
        private static final int SECTIONS = 4;

        private final boolean fullStepFirst;
        private double left;
        private double middle;
        private double right;
        private double leftMerit;
        private double middleMerit;
        private double rightMerit;
        private double lastTried;

        Bracket(boolean fullStepFirst) {
            this.fullStepFirst = fullStepFirst;
        }

        @Override
        public boolean search(SearchPath path) {
            middleMerit = path.tryLength(1);
            if (!path.isAcceptable() && path.bend()) {
                middleMerit = path.tryLength(1);
            }
            if (path.isAcceptable() && (fullStepFirst ? path.take() : takeLeast(path))) {
                return true;
            }
            middle = 1;
            while (findBracket(path)) {
                narrow(path);
                if (lastTried != middle) {
                    path.tryLength(middle);
                }
                if (path.take()) {
                    return true;
                }
            }
            return false;
        }

        /** After an acceptable full step, takes it or a shorter one of less merit. */
        private boolean takeLeast(SearchPath path) {
            double fullStepMerit = middleMerit;
            left = 0;
            leftMerit = path.initialMerit();
            right = 1;
            rightMerit = fullStepMerit;
            middle = 1 - SECTION;
            middleMerit = path.tryLength(middle);
            narrow(path);
            double least = middleMerit < fullStepMerit ? middle : 1;
            if (lastTried != least) {
                path.tryLength(least);
            }
            return path.take();
        }

        /** Shortens until a length is acceptable, so that whatever is better than it is a sufficient decrease too. */
        private boolean findBracket(SearchPath path) {
            left = 0;
            leftMerit = path.initialMerit();
            do {
                right = middle;
                rightMerit = middleMerit;
                middle = SECTION * right;
                if (middle < path.minimumLength()) {
                    return false;
                }
                middleMerit = path.tryLength(middle);
            } while (!path.isAcceptable());
            return true;
        }

        private void narrow(SearchPath path) {
            for (int k = 0; k < SECTIONS; k++) {
                double larger = right - middle > middle - left ? right - middle : left - middle;
                insert(path, middle + SECTION * larger);
            }
            double towardsLeft = (middle - left) * (middleMerit - rightMerit);
            double towardsRight = (middle - right) * (middleMerit - leftMerit);
            double vertex = middle
                    - 0.5
                            * ((middle - left) * towardsLeft - (middle - right) * towardsRight)
                            / (towardsLeft - towardsRight);
            if (vertex > left && vertex < right) {
                insert(path, vertex);
            }
        }

        private void insert(SearchPath path, double length) {
            double merit = path.tryLength(length);
            lastTried = length;
            boolean better = merit < middleMerit;
            double end = better ? middle : length;
            double endMerit = better ? middleMerit : merit;
            if (better == (length > middle)) {
                left = end;
                leftMerit = endMerit;
            } else {
                right = end;
                rightMerit = endMerit;
            }
            if (better) {
                middle = length;
                middleMerit = merit;
            }
        }
    }
}

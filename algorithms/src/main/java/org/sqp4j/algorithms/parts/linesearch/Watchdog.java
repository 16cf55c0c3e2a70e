package org.sqp4j.algorithms.parts.linesearch;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SearchPath;

/**
 * Takes a few full steps on trust even though the merit rises (Chamberlain, Powell, Lemarechal and Pedersen, 1982). If
 * they end below the point where trust began, all is well; if not, the search returns there and backtracks.
 */
@AutoService(LineSearch.class)
public final class Watchdog implements LineSearch {
    private static final Option<Integer> STEPS = Option.ofInt(
            "watchdog_steps",
            3,
            1,
            100,
            "Full steps that the watchdog takes on trust. All are lost if it must return.");

    @Override
    public String id() {
        return "watchdog";
    }

    @Override
    public String description() {
        return "Lets the merit rise for a few full steps, and returns if they do not pay off";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STEPS);
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public Search create(Resources resources) {
        return new Trust(resources.option(STEPS));
    }

    private static final class Trust implements Search {
        private static final double SUFFICIENT = 1e-4;

        /** After a return, this many iterations backtrack in the ordinary way. */
        private static final int DISTRUST = 5;

        private final int allowed;
        private int taken;
        private int distrust;
        private double rememberedSlope;

        Trust(int allowed) {
            this.allowed = allowed;
        }

        @Override
        public boolean search(SearchPath path) {
            double merit = path.tryLength(1);
            return taken == 0 ? begin(path, merit) : watch(path, merit);
        }

        private boolean begin(SearchPath path, double merit) {
            distrust = Math.max(0, distrust - 1);
            if (distrust == 0 && !path.isAcceptable() && isModerate(merit, path.initialMerit(), path.slope())) {
                path.remember();
                rememberedSlope = path.slope();
                if (path.take()) {
                    taken = 1;
                    return true;
                }
            }
            return Armijo.backtrack(path, merit);
        }

        private boolean watch(SearchPath path, double merit) {
            double reference = path.rememberedMerit();
            boolean paidOff = merit <= reference + SUFFICIENT * rememberedSlope;
            if ((paidOff || (taken < allowed && isModerate(merit, reference, rememberedSlope))) && path.take()) {
                taken = paidOff ? 0 : taken + 1;
                return true;
            }
            taken = 0;
            distrust = DISTRUST;
            path.returnToRemembered();
            return Armijo.backtrack(path, path.tryLength(1));
        }

        /** A rise far beyond the predicted gain is a bad step, not the Maratos effect. */
        private static boolean isModerate(double merit, double reference, double slope) {
            return merit - reference <= -100 * slope;
        }
    }
}

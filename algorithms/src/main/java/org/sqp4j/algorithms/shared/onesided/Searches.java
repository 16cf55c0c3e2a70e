package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Resources;

/** Chooses a paper's search: the user's {@code line_search} if the mathematics allows it, or else the paper's own. */
public final class Searches {
    /** The factor by which the papers shorten a step, unless they make it a parameter. */
    private static final double HALVING = 0.5;

    private Searches() {}

    /** Declares a paper's parameter &beta;, which belongs to the named step. */
    public static Option<Double> contractionOption(String key, String step) {
        return Option.ofDouble(
                key,
                HALVING,
                0.001,
                0.999,
                step + ": the factor that shortens a rejected step. A line_search replaces it.");
    }

    /** Returns the search of a method whose iterates are feasible, and refuses any merit function. */
    public static LineSearch forFeasibleMethod(Configuration configuration) {
        return forFeasibleMethod(configuration, HALVING);
    }

    /** Does the same for a method that has a {@link #contractionOption}. */
    public static LineSearch forFeasibleMethod(Configuration configuration, Option<Double> beta) {
        double contraction = configuration.option(beta);
        if (contraction != HALVING && configuration.isChosen(ComponentKind.LINE_SEARCH)) {
            throw new RefusedException(
                    beta + " belongs to the paper's own search, which line_search replaces; remove one");
        }
        return forFeasibleMethod(configuration, contraction);
    }

    private static LineSearch forFeasibleMethod(Configuration configuration, double contraction) {
        if (configuration.isChosen(ComponentKind.MERIT)) {
            configuration.component(
                    ComponentKind.MERIT,
                    "l1",
                    merit -> false,
                    "this method tries only points that meet its inequalities, so it has no violation to weigh"
                            + " against its objective");
        }
        return configuration.isChosen(ComponentKind.LINE_SEARCH)
                ? configuration.component(
                        ComponentKind.LINE_SEARCH,
                        "armijo",
                        LineSearch::isMonotone,
                        "it lets the merit rise, and each step of this method must be feasible and lower its objective")
                : new Backtracking(contraction);
    }

    /** Returns the search of a method with a merit function, for which any will do. */
    public static LineSearch forPenaltyMethod(Configuration configuration) {
        return configuration.isChosen(ComponentKind.LINE_SEARCH)
                ? configuration.component(ComponentKind.LINE_SEARCH, "armijo")
                : new Backtracking(HALVING);
    }

    /** Returns the setting that names the search, after a space, or nothing for the paper's own. */
    public static String describe(LineSearch search) {
        return search instanceof Backtracking ? "" : " line_search=" + search.id();
    }

    /** The papers' rule. */
    private record Backtracking(double contraction) implements LineSearch {
        @Override
        public String id() {
            return "backtracking";
        }

        @Override
        public String description() {
            return "The first acceptable length among 1, b, b^2, ...";
        }

        @Override
        public Search create(Resources resources) {
            return path -> {
                for (double length = 1; length >= path.minimumLength(); length *= contraction) {
                    path.tryLength(length);
                    if (path.isAcceptable() && path.take()) {
                        return true;
                    }
                }
                return false;
            };
        }
    }
}

package org.sqp4j.toolkit;

import org.sqp4j.BuiltIn;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;

/**
 * Makes any step model converge by searching along each of its steps, with the user's line search, acceptance rule and
 * merit function. A whole method is this, in {@link Algorithm#configure}:
 *
 * <pre>{@code
 * return LineSearchLoop.configure(configuration, id(), new MyStepModel());
 * }</pre>
 */
public final class LineSearchLoop {
    private LineSearchLoop() {}

    /**
     * Takes the parts, and returns the method. Its defaults are {@code line_search=armijo}, and {@code
     * acceptance=filter} unless a chosen part compares merit values. It reads {@link SecondOrderCorrection#OPTION}.
     *
     * @param name what the result's account calls the method
     * @throws org.sqp4j.RefusedException if the parts cannot work together
     */
    public static Algorithm.Method configure(Configuration configuration, String name, StepModel model) {
        String armijo = BuiltIn.LineSearches.ARMIJO;
        Globalization parts = Globalization.from(
                configuration,
                configuration.component(ComponentKind.LINE_SEARCH, armijo).needsMerit());
        LineSearch search = configuration.component(
                ComponentKind.LINE_SEARCH,
                armijo,
                candidate -> parts.acceptance().isMeritBased() || !candidate.needsMerit(),
                "it compares merit values, and acceptance=" + parts.acceptance().id() + " has none");
        return Loop.method(
                name + " " + parts.describe() + " line_search=" + search.id(),
                model.configure(configuration),
                parts,
                (run, trials) -> new Searches(run, trials, parts, search));
    }

    private static final class Searches extends Loop {
        private final MeritPath path;
        private final LineSearch.Search search;

        Searches(Run run, Trials trials, Globalization parts, LineSearch lineSearch) {
            super(run, trials, parts);
            path = new MeritPath(trials);
            search = lineSearch.create(run);
        }

        @Override
        Verdict propose() {
            return steps.solve(trials.origin, Double.POSITIVE_INFINITY);
        }

        @Override
        boolean search(MeritFunction merit) {
            return path.follow(merit) && search.search(path);
        }

        @Override
        boolean retreat(Verdict verdict) {
            return false;
        }

        @Override
        void forget() {
            path.forget();
        }

        @Override
        double reopen() {
            return 1;
        }
    }
}

package org.sqp4j.toolkit;

import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;

/**
 * Makes any step model converge by confining its steps to a {@link TrustRegion}, with the user's acceptance rule and
 * merit function. Each step is taken whole, or corrected, or else refused and computed again in a smaller region.
 */
public final class TrustRegionLoop {
    /** The option {@code initial_radius}, for a method with this loop to declare. */
    public static final Option<Double> RADIUS = Option.ofDouble(
            BuiltIn.Keys.INITIAL_RADIUS,
            10,
            1e-8,
            1e20,
            "Largest change of a scaled variable in the first step. Too large a one wastes evaluations on rejected steps.");

    private TrustRegionLoop() {}

    /**
     * Takes the parts, and returns the method. Its default is {@code acceptance=filter}, unless a merit function is
     * chosen. It reads {@link #RADIUS} and {@link SecondOrderCorrection#OPTION}.
     *
     * @param name what the result's account calls the method
     * @throws RefusedException if the parts cannot work together
     */
    public static Algorithm.Method configure(Configuration configuration, String name, StepModel model) {
        if (configuration.isChosen(ComponentKind.LINE_SEARCH)) {
            throw new RefusedException("a line search would be ignored by algorithm=" + name + ": its trust region"
                    + " computes another step in place of a refused one, and never searches along it. Remove the line"
                    + " search, or use algorithm=line-search-loop");
        }
        Globalization parts = Globalization.from(configuration, false);
        double radius = configuration.option(RADIUS);
        return Loop.method(
                name + " " + parts.describe(),
                model.configure(configuration),
                parts,
                (run, trials) -> new Regions(run, trials, parts, radius));
    }

    private static final class Regions extends Loop {
        /** How much wider a region is tried before the rows are taken to be inconsistent. */
        private static final double WIDEN = 1000;

        private TrustRegion region;
        private final NonmonotoneMemory memory = new NonmonotoneMemory();
        private double agreement;

        Regions(Run run, Trials trials, Globalization parts, double radius) {
            super(run, trials, parts);
            region = new TrustRegion(run.startRadius(steps.firstRadius(radius)));
        }

        @Override
        Verdict propose() {
            agreement = Double.NEGATIVE_INFINITY;
            Verdict verdict = steps.solve(trials.origin, region.radius());
            if (verdict == Verdict.INFEASIBLE && !region.hasJustShrunk()) {
                verdict = steps.solve(trials.origin, WIDEN * region.radius());
                region.ensureAtLeast(verdict == Verdict.SOLVED ? steps.length() : 0);
            }
            return verdict;
        }

        @Override
        boolean search(MeritFunction merit) {
            if (!trials.follow(merit)) {
                return false;
            }
            boolean accepted = isAcceptable() || (trials.bend() && isAcceptable());
            agreement = trials.agreement();
            if (!accepted || !trials.take()) {
                return false;
            }
            memory.leave(trials.trial);
            region.accept(steps.length(), agreement);

            run.keepRadius(region.radius());
            return true;
        }

        /** Only a step of positive curvature may be nonmonotone: any other ends where the region does. */
        private boolean isAcceptable() {
            trials.tryLength(1);
            double curvature = steps.curvature();
            // The first values of a fit are orders above the next, so a rise to them would lose the basin.
            boolean mayRise = curvature > 0 && !steps.limitsItself();
            return trials.isAcceptable(curvature, mayRise ? memory.riseAbove(trials.origin) : 0);
        }

        @Override
        boolean retreat(Verdict verdict) {
            region.reject(verdict == Verdict.SOLVED ? steps.length() : 1, agreement);
            return !region.hasCollapsed();
        }

        @Override
        void forget() {
            memory.clear();
        }

        @Override
        void resume() {
            forget();
            region = new TrustRegion(Math.max(steps.firstRadius(region.radius()), 1 / WIDEN));
        }

        @Override
        double reopen() {
            region.ensureAtLeast(1 / WIDEN);
            return region.radius();
        }
    }
}

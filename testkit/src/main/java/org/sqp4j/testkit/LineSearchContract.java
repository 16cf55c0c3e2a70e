package org.sqp4j.testkit;

import java.util.List;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.LineSearch;

/** The contract of a {@link LineSearch}. Whole solves use it in {@code line-search-sqp}. */
public abstract class LineSearchContract extends ComponentContract<LineSearch> {
    /** Tests this search, with any options written as {@code key=value}. */
    protected LineSearchContract(LineSearch search, String... options) {
        super(
                ComponentKind.LINE_SEARCH,
                search,
                builder -> builder.algorithm("line-search-sqp").lineSearch(search),
                options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                new Clause("takes a perfect step in full", this::checkFullStep),
                new Clause("shortens a step that is far too long", this::checkShortening),
                new Clause("backs away from where the merit is undefined", this::checkUndefined),
                new Clause("goes on when take() fails", this::checkFailedTake),
                new Clause("gives up when no length will do", this::checkGivingUp),
                new Clause("leaves the verdict to the path unless it needs a merit", this::checkAcceptance));
    }

    private void checkFullStep() {
        Require.close(
                1,
                lengthTaken(new ScriptedPath(LineSearchContract::newton)),
                0.1,
                "where the merit is least at 1, the length taken");
    }

    private void checkShortening() {
        requireAtMost(1e-4, new ScriptedPath(t -> 1e4 * t * t - t), "the merit rises steeply");
    }

    private void checkUndefined() {
        ScriptedPath path = new ScriptedPath(t -> t > 0.01 ? Double.POSITIVE_INFINITY : newton(t));
        requireAtMost(0.01, path, "the merit is infinite");
    }

    private void checkFailedTake() {
        requireAtMost(
                0.1, new ScriptedPath(LineSearchContract::newton).differentiableUpTo(0.1), "take() returns false");
    }

    private void checkGivingUp() {
        search(new ScriptedPath(t -> Double.POSITIVE_INFINITY));
        ScriptedPath uphill = new ScriptedPath(t -> 1e6 * (1 + t));
        search(uphill);
        Require.that(uphill.taken().isEmpty(), "it took a point whose merit is a million times the slope higher");
    }

    private void checkAcceptance() {
        if (!component.needsMerit()) {
            requireAtMost(
                    0.1, new ScriptedPath(LineSearchContract::newton).acceptableUpTo(0.1), "isAcceptable() is false");
        }
    }

    /** The merit along a perfect Newton step: it starts at 0 with slope -1, and is least at length 1. */
    private static double newton(double length) {
        return length * length / 2 - length;
    }

    private void requireAtMost(double limit, ScriptedPath path, String obstacle) {
        double length = lengthTaken(path);
        Require.that(length <= limit, "it took the length " + length + " though " + obstacle + " beyond " + limit);
    }

    private double lengthTaken(ScriptedPath path) {
        search(path);
        Require.that(path.taken().isPresent(), "it gave up though shorter steps were acceptable");
        return path.taken().orElseThrow();
    }

    private void search(ScriptedPath path) {
        host.withResources(resources -> {
            boolean success = component.create(resources).search(path);
            Require.that(
                    success == path.taken().isPresent(),
                    "search() returned " + success + "; it must return true exactly when take() has");
        });
    }
}

package org.sqp4j.testkit;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sqp4j.spi.SearchPath;

/** A path with a given merit, starting at 0 with slope -1, that fails a search which calls it out of turn. */
final class ScriptedPath implements SearchPath {
    private static final int MAX_TRIALS = 2000;

    private final DoubleUnaryOperator merit;
    private double differentiable = Double.POSITIVE_INFINITY;
    private double acceptable = Double.POSITIVE_INFINITY;
    private double length;
    private int trials;
    private boolean taken;

    ScriptedPath(DoubleUnaryOperator merit) {
        this.merit = merit;
    }

    ScriptedPath differentiableUpTo(double limit) {
        differentiable = limit;
        return this;
    }

    ScriptedPath acceptableUpTo(double limit) {
        acceptable = limit;
        return this;
    }

    OptionalDouble taken() {
        return taken ? OptionalDouble.of(length) : OptionalDouble.empty();
    }

    @Override
    public double initialMerit() {
        return 0;
    }

    @Override
    public double slope() {
        return -1;
    }

    @Override
    public double minimumLength() {
        return 1e-10;
    }

    @Override
    public double tryLength(double trial) {
        Require.that(!taken, "it called tryLength() after take() had succeeded");
        Require.that(++trials <= MAX_TRIALS, "it tried " + MAX_TRIALS + " lengths; give up below minimumLength()");
        Require.that(
                trial > 0 && Double.isFinite(trial),
                "it tried the length " + trial + "; mind infinite merits, and give up below minimumLength()");
        length = trial;
        return merit.applyAsDouble(trial);
    }

    @Override
    public boolean isAcceptable() {
        Require.that(trials > 0, "it called isAcceptable() before tryLength()");
        return length <= acceptable && merit.applyAsDouble(length) <= -1e-4 * length;
    }

    @Override
    public boolean take() {
        Require.that(trials > 0, "it called take() before tryLength()");
        Require.that(!taken, "it called take() again after it had succeeded");
        taken = length <= differentiable && Double.isFinite(merit.applyAsDouble(length));
        return taken;
    }

    @Override
    public boolean bend() {
        Require.that(length == 1, "it called bend() when the last trial was not at length 1");
        return false;
    }

    @Override
    public void remember() {}

    @Override
    public double rememberedMerit() {
        return initialMerit();
    }

    @Override
    public void returnToRemembered() {}
}

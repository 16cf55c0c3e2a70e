package org.sqp4j.testkit;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Step;

/** The contract of a {@link MeritFunction}. Whole solves use it in {@code line-search-sqp}. */
public abstract class MeritFunctionContract extends ComponentContract<MeritFunction> {
    private static final int POINTS = 20;
    private static final double SHORT_STEP = 1e-7;

    /** Tests this function, with any options written as {@code key=value}. */
    protected MeritFunctionContract(MeritFunction function, String... options) {
        super(
                ComponentKind.MERIT,
                function,
                builder -> builder.algorithm("line-search-sqp").merit(function),
                options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                new Clause("makes a convex Newton step descend", () -> atRandomPoints(this::checkDescent)),
                new Clause("falls at least as fast as the slope that it gives", () -> atRandomPoints(this::checkSlope)),
                new Clause("changes nothing when asked for a value", () -> atRandomPoints(this::checkPurity)),
                new Clause("says what its value depends on", () -> atRandomPoints(this::checkDependencies)));
    }

    /** A merit function that has just been prepared for a step. */
    private record Prepared(Nlp problem, MeritFunction.Merit merit, Iterate origin, Step step, double slope) {}

    private void atRandomPoints(Consumer<Prepared> check) {
        // The Lagrangian is convex for all multipliers between -1 and 1.
        Model model = new Model();
        Variable[] x = model.variables("x", 3);
        model.minimize(sum(0, 3, j -> x[j].square().times(2).plus(exp(x[j]))));
        model.constrain(x[0].times(3).plus(x[1].square()).equalTo(2));
        model.constrain(x[2].times(2).minus(x[1]).equalTo(-1));
        host.within(model.problem(), (problem, resources) -> {
            MeritFunction.Merit merit = component.create(problem, resources);
            Random random = new Random(1);
            for (int k = 0; k < POINTS; k++) {
                Iterate origin = Iterates.random(problem, random);
                Step step = new NewtonStep(problem, origin, resources);
                double[] before = Iterates.snapshot(origin);
                double slope = merit.prepare(origin, step);
                Require.unchanged(before, Iterates.snapshot(origin), "the iterate in prepare()");
                check.accept(new Prepared(problem, merit, origin, step, slope));
            }
        });
    }

    private void checkDescent(Prepared at) {
        Require.that(at.slope() < 0, "prepare() gave the slope " + at.slope() + "; raise the penalty until it falls");
    }

    private void checkSlope(Prepared at) {
        double start = at.merit().value(at.origin());
        double measured = (at.merit().value(along(at, SHORT_STEP)) - start) / SHORT_STEP;
        Require.that(
                measured <= at.slope() + 1e-4 * (1 + Math.abs(start) + Math.abs(measured)),
                "prepare() gave the slope " + at.slope() + ", but value() changes at the rate " + measured);
    }

    private void checkPurity(Prepared at) {
        double first = at.merit().value(at.origin());
        Iterate trial = along(at, 1);
        double[] before = Iterates.snapshot(trial);
        at.merit().value(trial);
        Require.unchanged(before, Iterates.snapshot(trial), "the iterate in value()");
        Require.close(first, at.merit().value(at.origin()), 0, "with no prepare() between, the same point's value");
    }

    private void checkDependencies(Prepared at) {
        Iterate trial = along(at, 0.5);
        double value = at.merit().value(trial);
        if (!component.usesMultipliers()) {
            Arrays.fill(trial.multipliers(), 7);
            Require.that(value == at.merit().value(trial), "it reads the multipliers, but usesMultipliers() is false");
        }
        if (!component.usesDerivatives()) {
            Arrays.fill(trial.gradient(), 7);
            Arrays.fill(trial.jacobian().values(), 7);
            Require.that(value == at.merit().value(trial), "it reads derivatives, but usesDerivatives() is false");
        }
    }

    private static Iterate along(Prepared at, double length) {
        Iterate trial = new Iterate(at.problem());
        trial.moveTo(at.origin().x(), length, at.step().direction());
        double[] from = at.origin().multipliers();
        Arrays.setAll(trial.multipliers(), i -> from[i] + length * (at.step().multipliers()[i] - from[i]));
        return Iterates.evaluated(trial);
    }
}

package org.sqp4j.internal.running;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.internal.configuration.Choices;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;

/** One method's go at the problem of a {@link NestedSolve}. Limits and backends are those of the outer run. */
final class NestedAttempt implements Run, Choices.Reader {
    /** Unwinds a method whose iterations are used up. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private final NestedSolve nested;
    private final Solve solve;
    private final Iterate start;
    private final long lastIteration;

    /** The last iteration of the whole nested solve, which other attempts may share. */
    private final long lastOfAll;

    private Choices choices;

    NestedAttempt(NestedSolve nested, Choices choices, Iterate start, long lastIteration, long lastOfAll) {
        this.nested = nested;
        this.choices = choices;
        this.start = start;
        this.lastIteration = lastIteration;
        this.lastOfAll = lastOfAll;
        solve = nested.solve;
    }

    Outcome run(Algorithm.Method method) {
        try {
            return nested.verify(method.solve(this));
        } catch (Abandoned abandoned) {
            return nested.verify(Outcome.stalled("progress was too slow"));
        }
    }

    @Override
    public void readOptionsFrom(Choices configured) {
        choices = configured;
        configured.noteAsked(solve.usage);
    }

    @Override
    public ProblemShape shape() {
        return nested.problem;
    }

    @Override
    public Nlp prepare(Preparation preparation) {
        return nested.problem;
    }

    @Override
    public Iterate start() {
        Iterate copy = new Iterate(nested.problem);
        copy.copyFrom(start);
        return copy;
    }

    @Override
    public boolean isWarm() {
        return Vectors.maxNorm(start.multipliers(), start.multipliers().length) > 0;
    }

    @Override
    public @Nullable SymmetricMatrix startHessian() {
        return null;
    }

    @Override
    public void keepHessian(SymmetricMatrix estimate) {}

    @Override
    public boolean check(double[] x, double[] multipliers) {
        checkpoint();
        return nested.test(x, multipliers);
    }

    @Override
    public boolean report(double[] x, double[] multipliers, double stepLength) {
        countIteration();
        return check(x, multipliers);
    }

    @Override
    public void reportRestoration(double[] x, double stepLength) {
        countIteration();
    }

    private void countIteration() {
        solve.limits.requireIterationsLeft();
        if (solve.limits.counts.iterations >= lastIteration) {
            throw new Abandoned();
        }
        solve.limits.counts.iterations++;
    }

    @Override
    public boolean isFeasible(double[] x) {
        return nested.isFeasible(x);
    }

    @Override
    public boolean hasFeasiblePoint() {
        return nested.hasFeasiblePoint();
    }

    @Override
    public boolean hasFallback() {
        return lastIteration < lastOfAll;
    }

    @Override
    public boolean refineDerivatives() {
        return nested.outer.refineDerivatives();
    }

    @Override
    public Outcome attempt(Algorithm.Method method, boolean fromBest, int maxIterations) {
        long last = Math.min(lastIteration, (long) solve.limits.counts.iterations + maxIterations);
        return new NestedAttempt(nested, choices, fromBest ? nested.bestPoint() : start, last, lastOfAll).run(method);
    }

    @Override
    public Outcome solveNested(
            Algorithm.Method method, Nlp problem, Iterate point, double tolerance, int maxIterations) {
        return new NestedSolve(solve, this, problem, tolerance).run(method, choices, point, maxIterations);
    }

    @Override
    public void describe(String method) {
        solve.usage.noteMethodOnce(method);
    }

    @Override
    public <T> T option(Option<T> option) {
        solve.usage.noteKey(option.key());
        return choices.value(option);
    }

    @Override
    public DenseBackend denseBackend() {
        return nested.outer.denseBackend();
    }

    @Override
    public SparseBackend sparseBackend() {
        return nested.outer.sparseBackend();
    }

    @Override
    public void checkpoint() {
        nested.outer.checkpoint();
    }
}

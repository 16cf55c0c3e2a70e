package org.sqp4j.internal;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.Status;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;

/** One method's go at the problem, with its own start and scaling. A solve may hold several. */
final class Attempt implements Run {
    /** Unwinds a method that has used the iterations allotted to it. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private final Solve solve;
    private final Scaling scaling;
    private final ScaledProblem problem;
    private final long lastIteration;
    private StartingPoint start;
    private Choices choices;

    Attempt(Solve solve, StartingPoint start, int maxIterations) {
        this.solve = solve;
        this.start = start;
        choices = solve.setup.choices;
        scaling = new Scaling(solve.statement);
        problem = new ScaledProblem(solve.statement, solve.free, solve.evaluator, scaling);
        lastIteration = (long) solve.limits.counts.iterations + maxIterations;
    }

    void readOptionsFrom(Choices configured) {
        choices = configured;
    }

    /** Runs the method, and believes of its outcome only what the check confirms. */
    Outcome run(Algorithm.Method method) {
        Outcome outcome;
        try {
            outcome = method.solve(this);
        } catch (Abandoned e) {
            outcome = Outcome.stalled("progress was too slow");
        }
        Point best = solve.monitor.best();
        if (best.optimal) {
            return Outcome.CONVERGED;
        }
        if (outcome.status() == Status.OPTIMAL) {
            return Outcome.stalled("the algorithm ended at a point that fails the optimality check");
        }
        if (outcome.status() == Status.INFEASIBLE && best.feasible) {
            return Outcome.stalled("the algorithm left the feasible region and found no way back");
        }
        return outcome;
    }

    @Override
    public ProblemShape shape() {
        return problem;
    }

    @Override
    public Nlp prepare(Preparation preparation) {
        if (preparation == Preparation.FEASIBLE) {
            if (solve.evaluator.usesDifferences() && solve.statement.rowCount > 0) {
                throw new RefusedException("a feasible method needs exact gradients, because finite differences would"
                        + " evaluate the objective outside the constraints; supply them, or use algorithm=auto");
            }
            solve.check.keepFeasible();
        }
        boolean automatic = preparation == Preparation.SCALED && solve.setup.scales;
        if (automatic) {
            scaling.scaleVariables(start.x());
        }
        solve.evaluator.useVariableScales(scaling.variables);
        Sample sample = new DefinedStart(solve, scaling).near(start.x());
        if (!sample.isAt(start.x())) {
            start = start.movedTo(sample.x.clone());
        }
        if (automatic) {
            scaleFunctions(sample);
        }
        solve.check.useSizes(scaling, sample);
        problem.scaleSides();
        if (!solve.monitor.hasAnnounced()) {
            Iterate first = start();
            check(first.x(), first.multipliers());
        }
        return problem;
    }

    private void scaleFunctions(Sample sample) {
        scaling.confirmSmallVariables(sample);
        solve.evaluator.useVariableScales(scaling.variables);
        scaling.scaleRows(sample);
        double slope = 0;
        for (int j : solve.free.indices) {
            slope = Math.max(slope, Math.abs(sample.gradient[j]) * scaling.variables[j]);
        }
        if (slope < 1) {
            // The start may be nearly stationary, and its gradient no guide to the objective's size.
            double nearby = solve.check.probeNear(sample, scaling.variables).slope();
            slope = nearby > slope ? Math.min(1, nearby) : slope;
        }
        scaling.scaleObjective(slope);
    }

    @Override
    public Iterate start() {
        return problem.iterateAt(start);
    }

    @Override
    public boolean isWarm() {
        return start.multipliers() != null;
    }

    @Override
    public @Nullable SymmetricMatrix startHessian() {
        KeptHessian kept = start.hessian();
        return kept == null ? null : kept.rescaled(scaling, solve.free.indices);
    }

    @Override
    public void keepHessian(SymmetricMatrix estimate) {
        solve.hessian = new KeptHessian(estimate, scaling, solve.free.indices);
    }

    @Override
    public boolean check(double[] x, double[] multipliers) {
        return assess(x, multipliers, Double.NaN);
    }

    @Override
    public boolean report(double[] x, double[] multipliers, double stepLength) {
        countIteration();
        return assess(x, multipliers, stepLength);
    }

    @Override
    public void reportRestoration(double[] x, double stepLength) {
        countIteration();
        solve.monitor.assessFeasibility(sampleAt(x));
        solve.monitor.announce(stepLength, true);
        requireIterationsLeft();
    }

    private boolean assess(double[] x, double[] multipliers, double stepLength) {
        problem.unscaleMultipliers(multipliers, solve.monitor.multipliers());
        boolean optimal = solve.monitor.assess(sampleAt(x));
        solve.monitor.announce(stepLength, false);
        if (!optimal) {
            requireIterationsLeft();
        }
        return optimal;
    }

    private void countIteration() {
        solve.limits.requireIterationsLeft();
        solve.limits.counts.iterations++;
    }

    private void requireIterationsLeft() {
        solve.limits.requireIterationsLeft();
        if (solve.limits.counts.iterations >= lastIteration) {
            throw new Abandoned();
        }
    }

    private Sample sampleAt(double[] x) {
        Sample sample = problem.sampleAt(x);
        if (sample == null) {
            throw new Stop(Status.NUMERICAL_FAILURE, "The algorithm reported a point outside the bounds");
        }
        return sample;
    }

    @Override
    public boolean isFeasible(double[] x) {
        return solve.monitor.isFeasible(sampleAt(x));
    }

    @Override
    public boolean hasFeasiblePoint() {
        return solve.monitor.best().feasible;
    }

    @Override
    public boolean refineDerivatives() {
        return solve.evaluator.refine();
    }

    @Override
    public Outcome attempt(Algorithm.Method method, boolean fromBest, int maxIterations) {
        StartingPoint from = fromBest ? new StartingPoint(solve.monitor.best().x.clone(), null, null, null) : start;
        return new Attempt(solve, from, maxIterations).run(method);
    }

    @Override
    public void describe(String method) {
        solve.methods.add(method);
    }

    @Override
    public <T> T option(Option<T> option) {
        return choices.value(option);
    }

    @Override
    public DenseBackend denseBackend() {
        return solve.setup.denseBackend();
    }

    @Override
    public SparseBackend sparseBackend() {
        return solve.setup.sparseBackend();
    }

    @Override
    public void checkpoint() {
        solve.limits.checkpoint();
    }
}

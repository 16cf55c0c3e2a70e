package org.sqp4j.internal.running;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.RefusedException;
import org.sqp4j.Status;
import org.sqp4j.internal.configuration.Choices;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.KeptHessian;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.scaling.ScaledProblem;
import org.sqp4j.internal.scaling.Scaling;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;

/** One method's go at the problem, with its own start and scaling. A solve may hold several. */
final class Attempt implements Run, Choices.Reader {
    /** Unwinds a method whose attempt the solver ends for it. */
    private static final class Ended extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Outcome outcome;

        Ended(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    private final Solve solve;
    final Scaling scaling;
    private final ScaledProblem problem;
    private final long lastIteration;
    private final Stagnation stagnation = new Stagnation();
    private StartingPoint start;
    private Choices choices;
    private int reconsideredAt = -1;
    private boolean prepared;
    private boolean scaled;
    private boolean interrupted;

    Attempt(Solve solve, StartingPoint start, long lastIteration) {
        this.solve = solve;
        this.start = start;
        choices = solve.setup.choices;
        scaling = new Scaling(solve.statement);
        problem = new ScaledProblem(solve.statement, solve.free, solve.evaluator, scaling);
        this.lastIteration = lastIteration;
    }

    @Override
    public void readOptionsFrom(Choices configured) {
        choices = configured;
        configured.noteAsked(solve.usage);
    }

    /** Runs the method, and returns the outcome that it proposes. */
    Outcome run(Algorithm.Method method) {
        try {
            return method.solve(this);
        } catch (Ended ended) {
            interrupted = true;
            return ended.outcome;
        }
    }

    /** Returns false if the method only handed the problem on to others. */
    boolean wasPrepared() {
        return prepared;
    }

    /** Returns true if the solver ended the attempt, and false if the method gave up by itself. */
    boolean wasInterrupted() {
        return interrupted;
    }

    boolean wasScaled() {
        return scaled;
    }

    @Override
    public ProblemShape shape() {
        return problem;
    }

    @Override
    public void expectResiduals() {
        solve.evaluator.callbacks.preferResiduals();
    }

    @Override
    public Nlp prepare(Preparation preparation) {
        if (preparation == Preparation.FEASIBLE) {
            if (solve.evaluator.usesDifferences() && solve.statement.rowCount > 0) {
                throw new RefusedException("a feasible method needs exact gradients, because finite differences would"
                        + " evaluate the objective outside the constraints; supply them, or use algorithm=auto");
            }
            solve.evaluator.callbacks.keepFeasible();
        }
        prepared = true;
        solve.monitor.beginAttempt();
        if (preparation == Preparation.SCALED || !solve.setup.scales) {
            solve.usage.noteKey(Options.SCALING.key());
        }
        scaled = preparation == Preparation.SCALED && solve.setup.scales;
        boolean fitting = scaled && !scaling.adopt(start.experience().scales());
        if (fitting) {
            scaling.guessVariables(start.x());
        }
        Sample sample = new DefinedStart(solve, scaling).near(start.x());
        if (!sample.isAt(start.x())) {
            start = start.movedTo(sample.x.clone());
        }
        if (fitting) {
            scaling.fitTo(sample, solve.evaluator);
        }
        solve.scales = scaled ? scaling.kept() : null;
        problem.scaleSides();
        if (!solve.monitor.hasAnnounced()) {
            Iterate first = start();
            check(first.x(), first.multipliers());
        }
        return problem;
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
        KeptHessian kept = start.experience().hessian();
        return kept == null ? null : kept.rescaled(scaling.variables, scaling.objective, solve.free.indices);
    }

    @Override
    public void keepHessian(SymmetricMatrix estimate) {
        solve.hessian = new KeptHessian(estimate, scaling.variables, scaling.objective, solve.free.indices);
    }

    @Override
    public double startRadius(double otherwise) {
        return start.experience().radius() > 0 ? start.experience().radius() : otherwise;
    }

    @Override
    public void keepRadius(double radius) {
        solve.radius = radius;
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
        requireProgress();
    }

    private boolean assess(double[] x, double[] multipliers, double stepLength) {
        problem.unscaleMultipliers(multipliers, solve.monitor.latest().multipliers);
        boolean optimal = solve.monitor.assess(sampleAt(x), !Double.isNaN(stepLength));
        solve.monitor.announce(stepLength, false);
        followLowerPoint();
        if (!optimal && !Double.isNaN(stepLength)) {
            requireProgress();
        } else if (!optimal) {
            requireIterationsLeft();
        }
        return optimal;
    }

    /** Once the restarts are used up, the method may as well go on by itself. */
    private void followLowerPoint() {
        if (solve.monitor.latest().lower != null && solve.restarts < Campaign.MAX_RESTARTS) {
            throw new Ended(Outcome.stalled("the algorithm stopped at a point that is no optimum"));
        }
    }

    private void countIteration() {
        solve.limits.requireIterationsLeft();
        solve.limits.counts.iterations++;
    }

    private void requireProgress() {
        requireIterationsLeft();
        if (stagnation.isConfirmedBy(solve.monitor.latest(), solve.judge.scales.objectiveNoise())) {
            throw new Ended(Outcome.stalled("the iterates stopped improving"));
        }
    }

    private void requireIterationsLeft() {
        solve.limits.requireIterationsLeft();
        if (solve.limits.counts.iterations >= lastIteration) {
            throw new Ended(Outcome.stalled("progress was too slow"));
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
        return solve.judge.isFeasible(sampleAt(x));
    }

    @Override
    public boolean hasFeasiblePoint() {
        return solve.monitor.best().feasible;
    }

    @Override
    public boolean hasFallback() {
        return lastIteration < Integer.MAX_VALUE;
    }

    @Override
    public boolean refineDerivatives() {
        Evaluator evaluator = solve.evaluator;
        if (evaluator.useCentralDifferences(evaluator.iterate())) {
            return true;
        }
        if (reconsideredAt == solve.limits.counts.iterations) {
            return false;
        }
        reconsideredAt = solve.limits.counts.iterations;
        int revisions = evaluator.noiseRevisions();
        if (solve.monitor.reconsider()) {
            throw new Ended(Outcome.CONVERGED);
        }
        followLowerPoint();
        return evaluator.noiseRevisions() > revisions;
    }

    @Override
    public Outcome attempt(Algorithm.Method method, boolean fromBest, int maxIterations) {
        StartingPoint from = fromBest ? StartingPoint.at(solve.monitor.best().x.clone()) : start;
        return Campaign.run(solve, method, from, maxIterations);
    }

    @Override
    public Outcome solveNested(
            Algorithm.Method method, Nlp nested, Iterate point, double tolerance, int maxIterations) {
        return new NestedSolve(solve, this, nested, tolerance).run(method, choices, point, maxIterations);
    }

    @Override
    public void describe(String method) {
        solve.usage.noteMethod(method);
    }

    @Override
    public <T> T option(Option<T> option) {
        solve.usage.noteKey(option.key());
        return choices.value(option);
    }

    @Override
    public DenseBackend denseBackend() {
        solve.usage.noteDenseBackend(solve.setup.denseBackend());
        return solve.workspaces.dense();
    }

    @Override
    public SparseBackend sparseBackend() {
        solve.usage.noteKey(ComponentKind.SPARSE_BACKEND.key());
        return solve.workspaces.sparse();
    }

    @Override
    public void checkpoint() {
        solve.limits.checkpoint();
    }
}

package org.sqp4j.model.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.evaluation.Evaluation;
import org.sqp4j.model.evaluation.HessianCost;
import org.sqp4j.model.evaluation.HessianPlan;
import org.sqp4j.model.evaluation.Network;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.partition.Partitioner;
import org.sqp4j.model.rewrite.KinkLocator;
import org.sqp4j.model.rewrite.Kinks;
import org.sqp4j.model.rewrite.LongSums;
import org.sqp4j.model.rewrite.Rewriter;
import org.sqp4j.model.tape.Zeros;

/** A compiled program. Immutable, and shared by all solves and all values of the parameters. */
public final class Structure {
    /** What a program may be rewritten for. Kinks come first, and the result may then be rewritten for its long sums. */
    public enum Rewrites {
        KINKS_AND_LONG_SUMS,
        LONG_SUMS,
        NONE
    }

    /** Beyond this many entries a Hessian would not fit in a reasonable amount of memory. */
    private static final long MAX_HESSIAN_ENTRIES = 50_000_000;

    // A Hessian is expensive if it has more entries than this, and that many times the model's own size.
    private static final long CHEAP_HESSIAN_ENTRIES = 1_000_000;
    private static final long CHEAP_ENTRIES_PER_SLOPE = 50;

    private static final int MANY_RESIDUALS = 500;

    final Declarations declared;
    final DeferredNetwork objective;
    final Network constraints;
    final boolean[] linear;
    final boolean quadraticObjective;
    /** True if the objective's Hessian depends on neither variables nor parameters. */
    final boolean constantCurvature;

    final boolean hasHessian;
    final Squares squares;
    /** Null if there is no kink. */
    final @Nullable KinkLocator kinkLocator;
    /** Null if the program is best solved as it is. */
    final @Nullable Restated restated;

    final Lazy<HessianPlan> hessian = new Lazy<>() {
        @Override
        protected HessianPlan make() {
            return new HessianPlan(objective.get(), constraints);
        }
    };

    /** The objective's Hessian in the order of the pattern, if it is constant. */
    final Lazy<double[]> objectiveHessian = new Lazy<>() {
        @Override
        protected double[] make() {
            HessianPlan plan = hessian.get();
            double[] entries = new double[plan.pattern.entryCount()];
            double[] origin = new double[plan.pattern.rowCount()];
            new Evaluation(objective.get(), new double[parameterCount])
                    .addHessian(origin, new double[] {1}, plan, plan.objective, entries, Zeros.NONE);
            return entries;
        }
    };

    private final int parameterCount;

    /** Compiles a program, whose later changes have no effect here. */
    public Structure(Program program, Rewrites rewrites, Checkpoint checkpoint) {
        Graph graph = program.graph;
        int variableCount = program.variables.size();
        parameterCount = program.parameterNodes.size();
        declared = new Declarations(program);
        int[] rows = program.constraints.nodes.toArray();
        objective = new DeferredNetwork(program, program.objective);
        constraints = Partitioner.compile(graph, rows, variableCount, parameterCount, checkpoint);
        linear = new boolean[rows.length];
        for (int row = 0; row < rows.length; row++) {
            linear[row] = graph.degree(rows[row]) <= 1;
        }
        quadraticObjective = graph.degree(program.objective) <= 2;
        constantCurvature = graph.degree(program.objective) == 2 && !graph.hasParameter(program.objective);
        squares = new Squares(program);

        HessianCost cost = new HessianCost();
        cost.add(constraints);
        if (isLargeFit(variableCount)) {
            squares.bases.compile(checkpoint);
        } else {
            cost.add(objective.compile(checkpoint));
        }
        hasHessian = cost.entries() <= MAX_HESSIAN_ENTRIES;
        Kinks kinks = Kinks.occurIn(program) ? new Kinks(program) : null;
        kinkLocator = kinks == null ? null : kinks.locator();
        Optional<Rewriter> smooth =
                kinks != null && rewrites == Rewrites.KINKS_AND_LONG_SUMS ? kinks.smooth() : Optional.empty();
        if (kinks != null && smooth.isPresent()) {
            restated = new Restated(smooth.get(), Rewrites.LONG_SUMS, graph, kinks.signedFactors, checkpoint);
        } else if (rewrites != Rewrites.NONE && isExpensive(cost)) {
            Rewriter lifted = LongSums.lift(program, cost.longSums);
            restated = new Restated(lifted, Rewrites.NONE, graph, new IntList(), checkpoint);
        } else {
            restated = null;
        }
    }

    /**
     * A large least-squares fit is solved from its residuals, so its objective may never be needed. It can have no long
     * sum.
     */
    private boolean isLargeFit(int variableCount) {
        return squares.isWholeObjective
                && squares.scales.length >= MANY_RESIDUALS
                && variableCount <= HessianCost.MAX_SHORT_WIDTH;
    }

    private static boolean isExpensive(HessianCost cost) {
        long affordable = Math.max(CHEAP_HESSIAN_ENTRIES, CHEAP_ENTRIES_PER_SLOPE * cost.slopes());
        return cost.entries() > Math.min(affordable, MAX_HESSIAN_ENTRIES);
    }
}

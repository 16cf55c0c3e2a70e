package org.sqp4j.model.problem;

import org.sqp4j.Sense;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.network.Evaluation;
import org.sqp4j.model.network.HessianCost;
import org.sqp4j.model.network.HessianPlan;
import org.sqp4j.model.network.Network;
import org.sqp4j.model.tape.Zeros;

/** A program's compiled functions. Immutable, and shared by all solves and all values of the parameters. */
final class Structure {
    /** Beyond this many entries a Hessian would not fit in a reasonable amount of memory. */
    private static final long MAX_HESSIAN_ENTRIES = 50_000_000;

    final Network objective;
    final Network constraints;
    final boolean[] linear;
    final boolean quadraticObjective;
    /** True if the objective's Hessian depends on neither variables nor parameters. */
    final boolean constantCurvature;

    final boolean hasHessian;
    final Squares squares;

    final Lazy<HessianPlan> hessian = new Lazy<>() {
        @Override
        HessianPlan make() {
            return new HessianPlan(objective, constraints);
        }
    };

    /** The objective's Hessian in the order of the pattern, if it is constant. */
    final Lazy<double[]> objectiveHessian = new Lazy<>() {
        @Override
        double[] make() {
            HessianPlan plan = hessian.get();
            double[] entries = new double[plan.pattern.entryCount()];
            double[] origin = new double[plan.pattern.rowCount()];
            new Evaluation(objective, new double[parameterCount])
                    .addHessian(origin, new double[] {1}, plan, plan.objective, entries, Zeros.NONE);
            return entries;
        }
    };

    private final int parameterCount;

    Structure(Program program, Checkpoint checkpoint) {
        Graph graph = program.graph;
        int variableCount = program.variables.size();
        parameterCount = 0;
        int[] rows = program.constraints.nodes.toArray();
        objective = Network.compile(graph, new int[] {program.objective}, variableCount, parameterCount, checkpoint);
        constraints = Network.compile(graph, rows, variableCount, parameterCount, checkpoint);
        linear = new boolean[rows.length];
        for (int row = 0; row < rows.length; row++) {
            linear[row] = graph.degree(rows[row]) <= 1;
        }
        quadraticObjective = graph.degree(program.objective) <= 2;
        constantCurvature = graph.degree(program.objective) == 2 && !graph.hasParameter(program.objective);
        double sign = program.sense == Sense.MAXIMIZE ? -1 : 1;
        squares = new Squares(graph, program.objective, sign, variableCount, parameterCount);
        hasHessian =
                new HessianCost(objective).entries() + new HessianCost(constraints).entries() <= MAX_HESSIAN_ENTRIES;
    }
}

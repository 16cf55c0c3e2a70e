package org.sqp4j.model.problem;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Sense;
import org.sqp4j.model.graph.Columns;
import org.sqp4j.model.graph.Excerpt;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Names;
import org.sqp4j.model.graph.Numbers;
import org.sqp4j.model.graph.Program;

/** A copy of all that a program states apart from its functions. Immutable, and shared by all solves. */
final class Declarations {
    /** Bounds, sides or starting values, some of which may follow from the parameters. */
    static final class Values {
        private final double[] numbers;
        private final int[] linked;
        private final @Nullable Excerpt links;

        private Values(Numbers stated, Graph graph) {
            numbers = stated.toArray();
            linked = new int[stated.links.size()];
            int[] nodes = new int[linked.length];
            int k = 0;
            for (Map.Entry<Integer, Integer> link : stated.links.entrySet()) {
                linked[k] = link.getKey();
                nodes[k++] = link.getValue();
            }
            links = k == 0 ? null : new Excerpt(graph, nodes);
        }

        void write(double[] parameters, double[] result) {
            System.arraycopy(numbers, 0, result, 0, numbers.length);
            if (links != null) {
                double[] values = links.values(variable -> 0, k -> parameters[k]);
                for (int k = 0; k < linked.length; k++) {
                    result[linked[k]] = values[k];
                }
            }
        }
    }

    /** The variables, or the constraints. */
    static final class Group {
        final int count;
        final Values lower;
        final Values upper;
        final Names names;
        private final double[] scales;
        private final boolean scaled;

        private Group(Columns columns, Graph graph) {
            count = columns.size();
            lower = new Values(columns.lower, graph);
            upper = new Values(columns.upper, graph);
            boolean any = false;
            for (int i = 0; i < count; i++) {
                any |= columns.scales.get(i) != 0;
            }
            scaled = any;
            scales = scaled ? columns.scales.toArray() : new double[0];
            names = columns.names.copy();
        }

        double scale(int index) {
            return scaled ? scales[index] : 0;
        }
    }

    final Group variables;
    final Group constraints;
    final Values start;
    final Sense sense;
    final double objectiveScale;

    Declarations(Program program) {
        variables = new Group(program.variables, program.graph);
        constraints = new Group(program.constraints, program.graph);
        start = new Values(program.start, program.graph);
        sense = program.sense;
        objectiveScale = program.objectiveScale;
    }
}

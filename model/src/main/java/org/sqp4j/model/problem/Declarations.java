package org.sqp4j.model.problem;

import org.sqp4j.Sense;
import org.sqp4j.model.graph.Columns;
import org.sqp4j.model.graph.Names;
import org.sqp4j.model.graph.Program;

/** A copy of all that a program states apart from its expressions. Immutable, and shared by all solves. */
final class Declarations {
    /** The variables, or the constraints. */
    static final class Group {
        final int count;
        private final double[] lower;
        private final double[] upper;
        private final double[] scales;
        private final boolean scaled;
        final Names names;

        private Group(Columns columns) {
            count = columns.size();
            lower = columns.lower.toArray();
            upper = columns.upper.toArray();
            boolean any = false;
            for (int i = 0; i < count; i++) {
                any |= columns.scales.get(i) != 0;
            }
            scaled = any;
            scales = scaled ? columns.scales.toArray() : new double[0];
            names = columns.names.copy();
        }

        void bounds(double[] lowerSides, double[] upperSides) {
            System.arraycopy(lower, 0, lowerSides, 0, count);
            System.arraycopy(upper, 0, upperSides, 0, count);
        }

        double scale(int index) {
            return scaled ? scales[index] : 0;
        }
    }

    final Group variables;
    final Group constraints;
    final double[] start;
    final Sense sense;
    final double objectiveScale;

    Declarations(Program program) {
        variables = new Group(program.variables);
        constraints = new Group(program.constraints);
        start = program.start.toArray();
        sense = program.sense;
        objectiveScale = program.objectiveScale;
    }
}

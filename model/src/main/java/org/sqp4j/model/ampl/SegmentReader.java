package org.sqp4j.model.ampl;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Sense;
import org.sqp4j.model.graph.Columns;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.graph.Program;

/**
 * Reads the segments that follow the header, in any order, into a program. Functions are numbered as in a .row file:
 * the constraints, then the objectives, of which the first is used.
 */
final class SegmentReader {
    private static final int MISSING = -1;

    final Program program = new Program();
    final Suffixes suffixes;
    double @Nullable [] initialDuals;

    private final NlInput input;
    private final NlHeader header;
    private final Graph graph = program.graph;
    private final int[] variables;
    private final ExpressionReader expressions;
    private final int[] bodies;
    private final int[] linearParts;
    private boolean hasSides;
    private boolean hasBounds;
    private long jacobianCount;
    private long gradientCount;

    SegmentReader(NlInput input, NlHeader header) {
        this.input = input;
        this.header = header;
        suffixes = new Suffixes(header);
        variables = new int[header.variableCount + header.definedCount];
        Arrays.fill(variables, ExpressionReader.UNDEFINED);
        for (int i = 0; i < header.variableCount; i++) {
            variables[i] = program.variables.nodes.get(program.addVariable());
        }
        for (int i = 0; i < header.constraintCount; i++) {
            program.constraints.add(MISSING, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        expressions = new ExpressionReader(input, graph, variables);
        bodies = new int[header.constraintCount + header.objectiveCount];
        Arrays.fill(bodies, MISSING);
        linearParts = bodies.clone();
    }

    void readAll() throws NlException {
        while (!input.atEnd()) {
            readSegment(input.letter());
        }
        checkComplete();
        for (int row = 0; row < header.constraintCount; row++) {
            program.constraints.nodes.set(row, function(row));
        }
        if (header.objectiveCount > 0) {
            program.objective = function(header.constraintCount);
        }
        suffixes.applyScales(program);
    }

    private void readSegment(char letter) throws NlException {
        switch (letter) {
            case 'C' -> readBody(constraint());
            case 'O' -> readObjective();
            case 'V' -> readDefinedVariable();
            case 'J' -> jacobianCount += readLinearPart(constraint());
            case 'G' -> gradientCount += readLinearPart(objective());
            case 'r' -> hasSides = readBounds(program.constraints, hasSides);
            case 'b' -> hasBounds = readBounds(program.variables, hasBounds);
            case 'x' -> readStart();
            case 'd' -> readDuals();
            case 'k', 'K' -> skipColumnCounts();
            case 'S' -> suffixes.read(input);
            case 'F' -> throw input.error("the model has external functions, which are not supported");
            case 'L' -> throw input.error("the model has logical constraints, which are not supported");
            default -> throw input.error("expected a segment but found " + NlInput.quote(String.valueOf(letter)));
        }
    }

    private int constraint() throws NlException {
        return input.index("constraint", header.constraintCount);
    }

    private int objective() throws NlException {
        return header.constraintCount + input.index("objective", header.objectiveCount);
    }

    private void readObjective() throws NlException {
        int function = objective();
        int sense = input.integer();
        if (sense != 0 && sense != 1) {
            throw input.error("the objective's sense is " + sense + "; it must be 0 to minimize or 1 to maximize");
        }
        if (function == header.constraintCount) {
            program.sense = sense == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
        }
        readBody(function);
    }

    private void readBody(int function) throws NlException {
        refuseRepeat(bodies[function] != MISSING);
        input.endRecord();
        bodies[function] = expressions.expression();
    }

    private void readDefinedVariable() throws NlException {
        int index = input.index("variable", variables.length);
        refuseRepeat(variables[index] != ExpressionReader.UNDEFINED);
        int count = input.count("linear terms");
        input.integer(); // Where it is used, which the graph shows anyway.
        input.endRecord();
        int linearPart = readLinearTerms(count);
        variables[index] = graph.apply(Operator.ADD, expressions.expression(), linearPart);
    }

    private int readLinearPart(int function) throws NlException {
        refuseRepeat(linearParts[function] != MISSING);
        int count = input.count("linear terms");
        input.endRecord();
        linearParts[function] = readLinearTerms(count);
        return count;
    }

    private int readLinearTerms(int count) throws NlException {
        for (int i = 0; i < count; i++) {
            int variable = expressions.variable();
            graph.addTerm(input.finite("a coefficient"), variable);
            input.endRecord();
        }
        return graph.endSum();
    }

    private boolean readBounds(Columns columns, boolean repeated) throws NlException {
        refuseRepeat(repeated);
        input.endRecord();
        for (int i = 0; i < columns.size(); i++) {
            char type = input.letter();
            switch (type) {
                case '0' -> {
                    columns.lower.set(i, input.real());
                    columns.upper.set(i, input.real());
                }
                case '1' -> columns.upper.set(i, input.real());
                case '2' -> columns.lower.set(i, input.real());
                case '3' -> {}
                case '4' -> {
                    columns.lower.set(i, input.finite("a fixed value"));
                    columns.upper.set(i, columns.lower.get(i));
                }
                case '5' -> throw input.error("the model has complementarity constraints, which are not supported");
                default ->
                    throw input.error(
                            "expected a bound type from 0 to 4 but found " + NlInput.quote(String.valueOf(type)));
            }
            input.endRecord();
        }
        return true;
    }

    private void readStart() throws NlException {
        for (int left = readCount("starting values"); left > 0; left--) {
            program.start.set(input.index("variable", header.variableCount), input.finite("a starting value"));
            input.endRecord();
        }
    }

    private void readDuals() throws NlException {
        for (int left = readCount("initial duals"); left > 0; left--) {
            if (initialDuals == null) {
                initialDuals = new double[header.constraintCount];
            }
            initialDuals[constraint()] = input.finite("an initial dual");
            input.endRecord();
        }
    }

    private void skipColumnCounts() throws NlException {
        for (int left = readCount("columns"); left > 0; left--) {
            input.integer();
            input.endRecord();
        }
    }

    private int readCount(String what) throws NlException {
        int count = input.count(what);
        input.endRecord();
        return count;
    }

    private void refuseRepeat(boolean repeated) throws NlException {
        if (repeated) {
            throw input.error("this segment defines something a second time");
        }
    }

    /** A file cut between two segments is well formed as far as it goes, so only the header's counts can tell. */
    private void checkComplete() throws NlException {
        int rows = header.constraintCount;
        for (int function = 0; function < bodies.length; function++) {
            if (bodies[function] == MISSING) {
                throw incomplete(function < rows ? "segment C" + function : "segment O" + (function - rows));
            }
        }
        if (!hasSides && rows > 0) {
            throw incomplete("the constraints' sides (segment r)");
        }
        if (!hasBounds && header.variableCount > 0) {
            throw incomplete("the variables' bounds (segment b)");
        }
        if (jacobianCount < header.jacobianCount) {
            throw incomplete((header.jacobianCount - jacobianCount) + " of the Jacobian's entries (segments J)");
        }
        if (gradientCount < header.gradientCount) {
            throw incomplete((header.gradientCount - gradientCount) + " of the gradient's entries (segments G)");
        }
    }

    private NlException incomplete(String what) {
        return input.error("the file ends without " + what + "; it is truncated");
    }

    private int function(int function) {
        int linearPart = linearParts[function];
        return linearPart == MISSING ? bodies[function] : graph.apply(Operator.ADD, bodies[function], linearPart);
    }
}

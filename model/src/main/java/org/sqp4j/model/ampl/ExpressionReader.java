package org.sqp4j.model.ampl;

import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;

/** Reads expressions in prefix order. It keeps its own stacks, so their depth is not limited by the call stack. */
final class ExpressionReader {
    static final int UNDEFINED = -1;

    private final NlInput input;
    private final Graph graph;
    /** The node of each variable, then of each defined variable or {@link #UNDEFINED}. */
    private final int[] variables;

    private final Checkpoint checkpoint = Checkpoint.interruptible();
    private final IntList operands = new IntList();
    private final IntList openOpcodes = new IntList();
    private final IntList openStarts = new IntList();
    private final IntList openArities = new IntList();

    ExpressionReader(NlInput input, Graph graph, int[] variables) {
        this.input = input;
        this.graph = graph;
        this.variables = variables;
    }

    int expression() throws NlException {
        do {
            checkpoint.step();
            char letter = input.letter();
            if (letter == 'o') {
                open();
            } else {
                operands.add(leaf(letter));
            }
            input.endRecord();
            closeCompleted();
        } while (openOpcodes.size() > 0);
        return operands.pop();
    }

    /** Reads the index of a variable, ordinary or defined, and returns its node. */
    int variable() throws NlException {
        checkpoint.step();
        int index = input.index("variable", variables.length);
        if (variables[index] == UNDEFINED) {
            throw input.error("defined variable " + index + " is used before its V segment");
        }
        return variables[index];
    }

    private int leaf(char letter) throws NlException {
        return switch (letter) {
            case 'v' -> variable();
            case 'n' -> graph.constant(input.real());
            case 's' -> graph.constant(input.shortInteger());
            case 'l' -> graph.constant(input.integer());
            case 'f', 'h' -> throw input.error("the model calls external functions, which are not supported");
            default ->
                throw input.error(
                        "expected an operator, number or variable but found " + NlInput.quote(String.valueOf(letter)));
        };
    }

    private void open() throws NlException {
        int opcode = input.opcode();
        int arity = Opcodes.arity(opcode);
        if (arity == Opcodes.UNSUPPORTED) {
            throw input.error(Opcodes.describe(opcode) + " is not supported");
        }
        if (arity == Opcodes.COUNTED) {
            input.endRecord();
            arity = input.count("operands");
            if (arity == 0 && opcode != Opcodes.SUM) {
                throw input.error("operator o" + opcode + " has no operands");
            }
        }
        openOpcodes.add(opcode);
        openStarts.add(operands.size());
        openArities.add(arity);
    }

    private void closeCompleted() {
        for (int top = openOpcodes.size() - 1;
                top >= 0 && operands.size() - openStarts.get(top) == openArities.get(top);
                top--) {
            int start = openStarts.pop();
            int node = combine(openOpcodes.pop(), start, openArities.pop());
            operands.truncate(start);
            operands.add(node);
        }
    }

    private int combine(int opcode, int start, int count) {
        if (opcode == Opcodes.SUM) {
            for (int i = 0; i < count; i++) {
                graph.addTerm(1, operands.get(start + i));
            }
            return graph.endSum();
        }
        int node = operands.get(start);
        if (Opcodes.arity(opcode) == 1) {
            return Opcodes.unary(graph, opcode, node);
        }
        if (Opcodes.arity(opcode) == 3) {
            return graph.ifElse(node, operands.get(start + 1), operands.get(start + 2));
        }
        for (int i = 1; i < count; i++) {
            node = Opcodes.binary(graph, opcode, node, operands.get(start + i));
        }
        return node;
    }
}

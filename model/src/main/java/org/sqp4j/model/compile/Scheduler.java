package org.sqp4j.model.compile;

import java.util.Arrays;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.tape.Stage;
import org.sqp4j.model.tape.Tape;

/** Puts each node that some output needs into the earliest {@link Stage} that needs it, and writes the tape. */
final class Scheduler {
    /** Nodes are reordered within windows this long, which keeps their operands in the cache. */
    private static final int WINDOW = 2048;

    private static final int MAX_SORTED_LENGTH = 255;

    private final Nodes nodes;
    /** The lowest order of derivative that needs each node. */
    private final byte[] orders;
    /** Whether the objective, the constraints, both or neither need each node. */
    private final byte[] sides;

    private final int[] slots;
    private final Tape.Writer writer = new Tape.Writer();
    private int slotCount;

    Scheduler(Nodes nodes) {
        this.nodes = nodes;
        orders = new byte[nodes.size()];
        Arrays.fill(orders, (byte) Stage.SECOND);
        sides = new byte[nodes.size()];
        slots = new int[nodes.size()];
    }

    void require(Outputs outputs, int from, int to, int order, int side) {
        for (int i = from; i < to; i++) {
            require(outputs.a.get(i), order, side);
            require(outputs.b.get(i), order, side);
        }
    }

    void require(int node, int order, int side) {
        orders[node] = (byte) Math.min(orders[node], order);
        sides[node] = (byte) (sides[node] | side);
    }

    /** Writes the instructions of all stages, and leaves room for the given number of outputs. */
    void schedule(int outputCount) {
        int instructionCount = outputCount;
        for (int node = nodes.size() - 1; !nodes.isLeaf(node); node--) {
            if (sides[node] != 0) {
                for (int term = nodes.start(node); term < nodes.end(node); term++) {
                    require(nodes.a(term), orders[node], sides[node]);
                    require(nodes.b(term), orders[node], sides[node]);
                }
                instructionCount += length(node);
            }
        }
        writer.reserve(instructionCount);
        for (slotCount = 0; slotCount <= nodes.variableCount(); slotCount++) {
            slots[slotCount] = slotCount;
        }
        int[] window = new int[Math.min(WINDOW, nodes.size())];
        int[] levels = new int[nodes.size()];
        for (int stage = 0; stage < Stage.COUNT; stage++) {
            writer.startStage(stage, slotCount);
            int size = 0;
            for (int node = nodes.variableCount() + 1; node < nodes.size(); node++) {
                if (sides[node] != 0 && stage(node) == stage) {
                    window[size++] = node;
                }
                if (size == window.length || node == nodes.size() - 1) {
                    emitWindow(window, size, levels);
                    size = 0;
                }
            }
        }
        writer.startStage(Stage.COUNT, slotCount);
    }

    /** Appends outputs to the tape and returns the number of the first. */
    int emit(Outputs outputs) {
        int first = writer.size();
        for (int i = 0; i < outputs.size(); i++) {
            writer.output(
                    outputs.coefficients.get(i),
                    slots[outputs.a.get(i)],
                    slots[outputs.b.get(i)],
                    outputs.positions.get(i));
        }
        return first;
    }

    int slot(int node) {
        return slots[node];
    }

    Tape tape() {
        return writer.tape();
    }

    /**
     * Sorts by depth, then by operator and length. Neighbours on the tape then seldom wait for each other's results,
     * and the processor can predict the interpreter's branches.
     */
    private void emitWindow(int[] window, int size, int[] levels) {
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            int node = window[i];
            int level = 0;
            for (int term = nodes.start(node); term < nodes.end(node); term++) {
                level = Math.max(level, Math.max(levels[nodes.a(term)], levels[nodes.b(term)]));
            }
            levels[node] = level + 1;
            long kind = (long) nodes.operator(node).code() << 8 | Math.min(length(node), MAX_SORTED_LENGTH);
            keys[i] = (long) level << 48 | kind << 32 | node;
        }
        Arrays.sort(keys);
        for (long key : keys) {
            levels[(int) key] = 0;
            emitNode((int) key);
        }
    }

    private void emitNode(int node) {
        Operator operator = nodes.operator(node);
        for (int term = nodes.start(node); term < nodes.end(node); term++) {
            int a = slots[nodes.a(term)];
            int b = slots[nodes.b(term)];
            if (operator == Operator.ADD) {
                writer.term(nodes.coefficient(term), a, b, term + 1 == nodes.end(node));
            } else {
                writer.function(operator, nodes.coefficient(term), a, b);
            }
        }
        slots[node] = slotCount++;
    }

    private int stage(int node) {
        return Stage.of(orders[node], sides[node]);
    }

    private int length(int node) {
        return nodes.end(node) - nodes.start(node);
    }
}

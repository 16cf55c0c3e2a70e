package org.sqp4j.model.symbolic;

import java.util.Arrays;
import java.util.List;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.tape.Tape;

/** Gives nodes their slots and writes them on tapes. Each tape computes only what the earlier ones have not. */
final class Scheduler {
    private static final int DUE = -1;

    private final Nodes nodes;
    /** Zero for a node that has none yet, unless it is the number 1. A leaf's slot is its own number. */
    private int[] slots;

    private int slotCount;

    Scheduler(Nodes nodes) {
        this.nodes = nodes;
        slotCount = nodes.leafCount() + 1;
        slots = new int[slotCount];
        for (int leaf = 0; leaf < slotCount; leaf++) {
            slots[leaf] = leaf;
        }
    }

    /** Returns the next tape, which has these outputs. */
    Tape tape(List<Term> outputs) {
        slots = Arrays.copyOf(slots, nodes.size());
        Tape.Writer writer = new Tape.Writer(slotCount, findDue(outputs) + outputs.size());
        for (int node = nodes.leafCount() + 1; node < slots.length; node++) {
            if (slots[node] == DUE) {
                write(node, writer);
                slots[node] = slotCount++;
            }
        }
        for (Term output : outputs) {
            writer.output(output.coefficient(), slots[output.a()], slots[output.b()]);
        }
        return writer.tape();
    }

    /** Marks the nodes to compute, and returns the number of instructions that they take. */
    private int findDue(List<Term> outputs) {
        for (Term output : outputs) {
            require(output.a());
            require(output.b());
        }
        int count = 0;
        for (int node = slots.length - 1; !nodes.isLeaf(node); node--) {
            for (int term = nodes.start(node); slots[node] == DUE && term < nodes.end(node); term++) {
                require(nodes.a(term));
                require(nodes.b(term));
                count++;
            }
        }
        return count;
    }

    private void require(int node) {
        if (node != Term.UNIT && slots[node] == 0) {
            slots[node] = DUE;
        }
    }

    private void write(int node, Tape.Writer writer) {
        Operator operator = nodes.operator(node);
        for (int term = nodes.start(node), end = nodes.end(node); term < end; term++) {
            if (operator == Operator.SUM) {
                writer.term(nodes.coefficient(term), slots[nodes.a(term)], slots[nodes.b(term)], term == end - 1);
            } else {
                writer.function(operator, nodes.coefficient(term), slots[nodes.a(term)], slots[nodes.b(term)]);
            }
        }
    }
}

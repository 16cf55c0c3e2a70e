package org.sqp4j.model.symbolic;

import org.sqp4j.model.graph.Operator;

/** What differentiation needs to know about the nodes of a shape's outputs. */
final class Traits {
    private static final int SLOPED = 1;
    private static final int STEEP = 2;

    private final byte[] bits;

    Traits(Nodes nodes, Shape shape) {
        bits = new byte[nodes.size()];
        for (int input = 0; input < shape.inputCount(); input++) {
            Shape.Input kind = shape.input(input);
            bits[1 + input] =
                    (byte) (kind == Shape.Input.FIXED ? 0 : kind == Shape.Input.STEEP ? SLOPED | STEEP : SLOPED);
        }
        for (int node = nodes.leafCount() + 1; node < bits.length; node++) {
            bits[node] = (byte) classify(nodes, node);
        }
    }

    /** Returns false if the node is constant, or piecewise constant. */
    boolean hasSlope(int node) {
        return (bits[node] & SLOPED) != 0;
    }

    /** Returns true if the node can have an infinite slope where its value is finite, as a root has at zero. */
    boolean canBeSteep(int node) {
        return (bits[node] & STEEP) != 0;
    }

    int nodeCount() {
        return bits.length;
    }

    private int classify(Nodes nodes, int node) {
        Operator operator = nodes.operator(node);
        int inherited = 0;
        for (int term = nodes.start(node); term < nodes.end(node); term++) {
            inherited |= bits[nodes.a(term)] | bits[nodes.b(term)];
        }
        if (inherited == 0 || operator.isStep()) {
            return 0;
        }
        double exponent = nodes.coefficient(nodes.start(node));
        boolean steep = operator == Operator.FIXED_POWER ? exponent > 0 && exponent < 1 : operator.isSteep();
        return steep ? inherited | STEEP : inherited;
    }
}

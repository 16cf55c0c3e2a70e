package org.sqp4j.model.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.graph.Operator;

/** Symbolic gradients by the reverse mode, at a cost in proportion to the part of the shape under the output. */
final class ReverseMode {
    private final Nodes nodes;
    private final Algebra algebra;
    private final Traits traits;
    private final List<@Nullable List<Partial>> partials;

    ReverseMode(Nodes nodes, Algebra algebra, Traits traits) {
        this.nodes = nodes;
        this.algebra = algebra;
        this.traits = traits;
        partials = new ArrayList<>(Collections.<@Nullable List<Partial>>nCopies(traits.nodeCount(), null));
    }

    /** Returns the derivatives of a node with respect to the leaves. */
    List<Partial> gradient(int root) {
        Accumulator adjoints = new Accumulator(algebra);
        if (traits.hasSlope(root)) {
            adjoints.add(root, Term.ONE);
        }
        while (!nodes.isLeaf(adjoints.lastNode())) {
            passOn(adjoints);
        }
        return adjoints.removeAll();
    }

    /** Takes out the adjoint of the highest node, passes it on to the node's operands, and returns it. */
    Term passOn(Accumulator adjoints) {
        List<Partial> operands = partials(adjoints.lastNode());
        Term adjoint = adjoints.removeLast();
        for (int k = 0; k < operands.size(); k++) {
            adjoints.add(
                    operands.get(k).node(),
                    algebra.times(adjoint, operands.get(k).value()));
        }
        return adjoint;
    }

    /** Returns the derivatives of a node with respect to its operands, by decreasing operand. */
    List<Partial> partials(int node) {
        List<Partial> known = partials.get(node);
        if (known == null) {
            known = differentiate(node);
            partials.set(node, known);
        }
        return known;
    }

    private List<Partial> differentiate(int node) {
        Accumulator result = new Accumulator(algebra);
        boolean sum = nodes.operator(node) == Operator.SUM;
        for (int term = nodes.start(node); term < nodes.end(node); term++) {
            int a = nodes.a(term);
            int b = nodes.b(term);
            if (traits.hasSlope(a)) {
                result.add(a, sum ? cofactor(term, a, b) : new Calculus(nodes, algebra, node).byA());
            }
            if (traits.hasSlope(b)) {
                result.add(b, sum ? cofactor(term, b, a) : new Calculus(nodes, algebra, node).byB());
            }
        }
        return result.removeAll();
    }

    /**
     * Returns a product's derivative with respect to one factor. Where the other factor is zero and differentiable,
     * even an infinite slope of this one does not count, as in x sqrt(y) at the origin, so {@code GATE} marks the path
     * as unused. That does not hold for sqrt(x) sqrt(y), whose origin must not look stationary.
     */
    private Term cofactor(int term, int factor, int other) {
        Term value = algebra.term(other);
        boolean gated = traits.canBeSteep(factor) && !traits.canBeSteep(other);
        return (gated ? algebra.apply(Operator.GATE, value) : value).scaled(nodes.coefficient(term));
    }
}

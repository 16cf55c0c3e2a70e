package org.sqp4j.model.symbolic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.graph.Operator;

/**
 * The symbolic Hessian of a weighted sum of nodes, by edge pushing. An edge is a second derivative with respect to two
 * nodes. Going down the reverse sweep, each node first pushes its edges on to its operands and then creates edges for
 * its own curvature, until only edges between leaves are left.
 */
final class EdgePusher {
    private static final int MAX_GROWTH = 3;

    private final Nodes nodes;
    private final Algebra algebra;
    private final Traits traits;
    private final ReverseMode reverse;
    /** Each edge is kept under its higher node. */
    private final @Nullable Accumulator[] edges;

    private final Accumulator adjoints;

    EdgePusher(Nodes nodes, Algebra algebra, Traits traits, ReverseMode reverse) {
        this.nodes = nodes;
        this.algebra = algebra;
        this.traits = traits;
        this.reverse = reverse;
        edges = new Accumulator[traits.nodeCount()];
        adjoints = new Accumulator(algebra);
    }

    /** Adds a node to the sum. */
    void include(int root, Term weight) {
        if (traits.hasSlope(root)) {
            adjoints.add(root, weight);
        }
    }

    /** Does the sweep, after which {@link #takeRow} gives the Hessian. */
    void sweep() {
        for (int node = adjoints.lastNode(); !nodes.isLeaf(node); node = adjoints.lastNode()) {
            push(node);
            create(node, reverse.passOn(adjoints));
        }
    }

    /** Takes out the edges from a node to itself and to lower nodes. */
    List<Partial> takeRow(int node) {
        Accumulator row = edges[node];
        return row == null ? List.of() : row.removeAll();
    }

    private void push(int node) {
        List<Partial> partials = reverse.partials(node);
        for (Partial edge : takeRow(node)) {
            if (edge.node() == node) {
                addOuterProduct(edge.value(), shorterOf(partials, node));
                continue;
            }
            for (int k = 0; k < partials.size(); k++) {
                Partial partial = partials.get(k);
                addBothWays(partial.node(), edge.node(), algebra.times(edge.value(), partial.value()));
            }
        }
    }

    /**
     * A diagonal edge is better pushed straight to the leaves than through every pair of operands, unless the leaves
     * are many.
     */
    private List<Partial> shorterOf(List<Partial> partials, int node) {
        if (partials.size() < 2) {
            return partials;
        }
        List<Partial> gradient = reverse.gradient(node);
        return gradient.size() <= MAX_GROWTH * partials.size() ? gradient : partials;
    }

    private void create(int node, Term adjoint) {
        if (nodes.operator(node) == Operator.SUM) {
            for (int term = nodes.start(node); term < nodes.end(node); term++) {
                addBothWays(nodes.a(term), nodes.b(term), adjoint.scaled(nodes.coefficient(term)));
            }
            return;
        }
        Calculus calculus = new Calculus(nodes, algebra, node);
        int a = nodes.a(nodes.start(node));
        int b = nodes.b(nodes.start(node));
        if (traits.hasSlope(a)) {
            add(a, a, algebra.times(adjoint, calculus.byAa()));
        }
        if (traits.hasSlope(b)) {
            addBothWays(a, b, algebra.times(adjoint, calculus.byAb()));
            add(b, b, algebra.times(adjoint, calculus.byBb()));
        }
    }

    private void addOuterProduct(Term weight, List<Partial> vector) {
        for (int i = 0; i < vector.size(); i++) {
            Term weighted = algebra.times(weight, vector.get(i).value());
            for (int j = i; j < vector.size(); j++) {
                add(
                        vector.get(i).node(),
                        vector.get(j).node(),
                        algebra.times(weighted, vector.get(j).value()));
            }
        }
    }

    /** Adds to the entries (i, j) and (j, i), which on the diagonal is to add twice. */
    private void addBothWays(int i, int j, Term value) {
        add(Math.max(i, j), Math.min(i, j), i == j ? value.scaled(2) : value);
    }

    private void add(int higher, int lower, Term value) {
        if (value.isZero() || !traits.hasSlope(higher) || !traits.hasSlope(lower)) {
            return;
        }
        Accumulator row = edges[higher];
        if (row == null) {
            row = new Accumulator(algebra);
            edges[higher] = row;
        }
        row.add(lower, value);
    }
}

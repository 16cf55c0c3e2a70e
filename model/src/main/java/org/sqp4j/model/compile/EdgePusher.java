package org.sqp4j.model.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sqp4j.model.graph.Operator;

/**
 * The symbolic Hessian of one function, by edge pushing. An edge is a second derivative with respect to two nodes.
 * Going down the reverse sweep, each node first pushes its edges on to its operands and then creates edges for its own
 * curvature, until only edges between variables are left.
 *
 * <p>Pushing the loop of a sum of k terms would make k squared edges. It is left as an outer product of the sum's
 * gradient instead, which needs k instructions and runs in a tight loop.
 */
final class EdgePusher {
    private static final int MIN_OUTER_WIDTH = 4;
    /** An outer product of fewer variables than this is written out entry by entry. */
    private static final int MIN_OUTER_SIZE = 6;
    /** A lone constant outer product of more variables than this is faster to form than to read from memory. */
    private static final int MAX_LONE_FOLDED_SIZE = 32;

    /** A weight times the outer product of a gradient with itself. */
    record Outer(Term weight, List<Partial> gradient) {
        boolean isConstant() {
            boolean constant = weight.isConstant();
            for (Partial partial : gradient) {
                constant &= partial.value().isConstant();
            }
            return constant;
        }
    }

    private final Nodes nodes;
    private final Algebra algebra;
    private final Traits traits;
    private final ReverseMode reverse;
    private final HessianBuilder hessian;
    /** Each edge is kept under its higher node. */
    private final TreeMap<Integer, Accumulator> edges = new TreeMap<>();
    /** Outer products by their variables. */
    private final Map<List<Integer>, List<Outer>> outers = new LinkedHashMap<>();

    EdgePusher(Nodes nodes, Algebra algebra, Traits traits, ReverseMode reverse, HessianBuilder hessian) {
        this.nodes = nodes;
        this.algebra = algebra;
        this.traits = traits;
        this.reverse = reverse;
        this.hessian = hessian;
    }

    /** Adds the Hessian of the sweep's root to the builder, as the element with the given weight. */
    void differentiate(Sweep sweep, int weightIndex) {
        for (Sweep.Step step : sweep.steps()) {
            push(step);
            Optional<ReverseMode.Shortcut> shortcut = reverse.shortcut(step.node());
            if (shortcut.isEmpty()) {
                create(step.node(), step.adjoint());
            } else if (traits.degree(step.node()) > 1) {
                hessian.addLink(shortcut.get().index(), step.adjoint());
            }
        }
        emitOuterProducts();
        emitEdges();
        hessian.endElement(weightIndex);
    }

    private void push(Sweep.Step step) {
        Accumulator row = edges.remove(step.node());
        if (row == null) {
            return;
        }
        List<Partial> nodeEdges = row.toList();
        hessian.expectEdges((long) nodeEdges.size() * step.partials().size());
        for (Partial edge : nodeEdges) {
            if (edge.node() == step.node()) {
                pushLoop(step, edge.value());
                continue;
            }
            for (Partial partial : step.partials()) {
                addBothWays(partial.node(), edge.node(), algebra.times(edge.value(), partial.value()));
            }
        }
    }

    private void pushLoop(Sweep.Step step, Term weight) {
        long width = Math.max(traits.width(step.node()), step.partials().size());
        // The limits keep the gradient from costing much more than the pushing that it replaces.
        Optional<Sweep> whole =
                width >= MIN_OUTER_WIDTH ? reverse.sweep(step.node(), 8 * width * width) : Optional.empty();
        if (whole.isEmpty() || whole.get().gradient().size() > 8 * width) {
            addOuterProduct(weight, step.partials());
            return;
        }
        List<Partial> gradient = whole.get().gradient();
        if (gradient.size() < MIN_OUTER_SIZE) {
            addOuterProduct(weight, gradient);
            return;
        }
        List<Integer> variables = new ArrayList<>(gradient.size());
        for (Partial partial : gradient) {
            variables.add(partial.node() - 1);
        }
        outers.computeIfAbsent(variables, key -> new ArrayList<>()).add(new Outer(weight, gradient));
    }

    private void create(int node, Term adjoint) {
        if (nodes.operator(node) == Operator.ADD) {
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
        hessian.expectEdges(HessianBuilder.triangle(vector.size()));
        for (int i = 0; i < vector.size(); i++) {
            Term weighted = algebra.times(weight, vector.get(i).value());
            for (Partial other : vector.subList(0, i + 1)) {
                add(vector.get(i).node(), other.node(), algebra.times(weighted, other.value()));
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
        Accumulator row = edges.get(higher);
        if (row == null) {
            row = new Accumulator(algebra);
            edges.put(higher, row);
        }
        row.add(lower, value);
    }

    private void emitOuterProducts() {
        for (Map.Entry<List<Integer>, List<Outer>> group : outers.entrySet()) {
            List<Integer> variables = group.getKey();
            List<Outer> constant = new ArrayList<>();
            List<Outer> varying = new ArrayList<>();
            boolean worthFolding = group.getValue().size() > 1 || variables.size() <= MAX_LONE_FOLDED_SIZE;
            for (Outer outer : group.getValue()) {
                (worthFolding && outer.isConstant() ? constant : varying).add(outer);
            }
            if (!constant.isEmpty()) {
                fold(variables, constant);
            }
            if (!varying.isEmpty()) {
                hessian.addOuterProducts(variables, varying);
            }
        }
        outers.clear();
    }

    /** Sums constant outer products once and for all, as in linear least squares. */
    private void fold(List<Integer> variables, List<Outer> products) {
        hessian.expectEdges(HessianBuilder.triangle(variables.size()));
        for (int i = 0; i < variables.size(); i++) {
            double[] row = new double[i + 1];
            for (Outer outer : products) {
                double weighted = outer.weight.coefficient()
                        * outer.gradient.get(i).value().coefficient();
                for (int j = 0; j <= i; j++) {
                    row[j] += weighted * outer.gradient.get(j).value().coefficient();
                }
            }
            for (int j = 0; j <= i; j++) {
                add(variables.get(i) + 1, variables.get(j) + 1, Term.constant(row[j]));
            }
        }
    }

    private void emitEdges() {
        while (!edges.isEmpty()) {
            Map.Entry<Integer, Accumulator> row = edges.pollFirstEntry();
            // An edge left above the variables belongs to a node whose slope cancelled, as in x s - x s.
            if (nodes.isLeaf(row.getKey())) {
                for (Partial entry : row.getValue().toList()) {
                    hessian.addEntry(row.getKey() - 1, entry.node() - 1, entry.value());
                }
            }
        }
    }
}

package org.sqp4j.model.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sqp4j.model.graph.Operator;

/**
 * Symbolic gradients by the reverse mode, at a cost in proportion to the part of the graph under the root.
 *
 * <p>Where many functions share a costly node, sweeping it again for each would be quadratic. Unless it has more
 * variables than users, such a node becomes a shortcut: its gradient is found once, and later sweeps jump from it
 * straight to the variables.
 */
final class ReverseMode {
    private static final int FEW_VARIABLES = 16;
    private static final int MIN_SHORTCUT_SAVING = 12;

    /** A shared node's number among the shortcuts, and its gradient. */
    record Shortcut(int index, List<Partial> gradient) {}

    private final Nodes nodes;
    private final Algebra algebra;
    private final Traits traits;
    private final Map<Integer, Shortcut> shortcuts = new HashMap<>();
    /** The shared nodes with too many variables for a shortcut; whatever uses one has too many as well. */
    private final BitSet broad = new BitSet();

    ReverseMode(Nodes nodes, Algebra algebra, Traits traits) {
        this.nodes = nodes;
        this.algebra = algebra;
        this.traits = traits;
    }

    Sweep sweep(int root) {
        return sweep(root, Long.MAX_VALUE).orElseThrow();
    }

    /** Sweeps from a root, or gives up on having followed more partials than the budget allows. */
    Optional<Sweep> sweep(int root, long budget) {
        return sweep(root, budget, new BitSet(0));
    }

    private Optional<Sweep> sweep(int root, long budget, BitSet barriers) {
        List<Sweep.Step> steps = new ArrayList<>();
        Accumulator adjoints = new Accumulator(algebra);
        if (traits.hasSlope(root)) {
            adjoints.add(root, Term.ONE);
        }
        long cost = 0;
        for (int node = adjoints.lastNode(); !nodes.isLeaf(node); node = adjoints.lastNode()) {
            Shortcut shortcut = shortcuts.get(node);
            cost += shortcut != null ? shortcut.gradient.size() : nodes.end(node) - nodes.start(node);
            if (cost > budget || barriers.get(node)) {
                return Optional.empty();
            }
            Term adjoint = adjoints.removeLast();
            List<Partial> partials = shortcut != null ? shortcut.gradient : partials(node);
            for (Partial partial : partials) {
                adjoints.add(partial.node(), algebra.times(adjoint, partial.value()));
            }
            steps.add(new Sweep.Step(node, adjoint, partials));
        }
        return Optional.of(new Sweep(steps, adjoints.toList(), cost));
    }

    /** Returns the sweep from a shared node if the node is worth making a shortcut. */
    Optional<Sweep> sweepIfWorthShortcut(int node) {
        Optional<Sweep> sweep = sweep(node, Long.MAX_VALUE, broad);
        if (sweep.isEmpty() || sweep.get().gradient().size() > Math.max(FEW_VARIABLES, traits.rowSpan(node))) {
            broad.set(node);
            return Optional.empty();
        }
        int size = sweep.get().gradient().size();
        boolean savesOuterProducts = size > FEW_VARIABLES && traits.degree(node) > 1;
        return savesOuterProducts || sweep.get().cost() >= size + MIN_SHORTCUT_SAVING ? sweep : Optional.empty();
    }

    void addShortcut(int node, List<Partial> gradient) {
        shortcuts.put(node, new Shortcut(shortcuts.size(), gradient));
    }

    Optional<Shortcut> shortcut(int node) {
        return Optional.ofNullable(shortcuts.get(node));
    }

    int shortcutCount() {
        return shortcuts.size();
    }

    private List<Partial> partials(int node) {
        Accumulator partials = new Accumulator(algebra);
        for (int term = nodes.start(node); term < nodes.end(node); term++) {
            int a = nodes.a(term);
            int b = nodes.b(term);
            boolean sum = nodes.operator(node) == Operator.ADD;
            if (traits.hasSlope(a)) {
                partials.add(a, sum ? cofactor(term, a, b) : new Calculus(nodes, algebra, node).byA());
            }
            if (traits.hasSlope(b)) {
                partials.add(b, sum ? cofactor(term, b, a) : new Calculus(nodes, algebra, node).byB());
            }
        }
        return partials.toList();
    }

    /**
     * Returns a product's derivative with respect to one factor. Where the other factor is zero and differentiable,
     * even an infinite slope of this one does not count, as in x sqrt(y) at the origin, so the path is gated. That
     * does not hold for sqrt(x) sqrt(y), whose origin must not look stationary.
     */
    private Term cofactor(int term, int factor, int other) {
        Term value = algebra.term(other);
        boolean gated = traits.canBeSteep(factor) && !traits.canBeSteep(other);
        return (gated ? algebra.apply(Operator.GATE, value) : value).scaled(nodes.coefficient(term));
    }
}

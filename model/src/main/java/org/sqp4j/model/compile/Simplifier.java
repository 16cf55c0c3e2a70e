package org.sqp4j.model.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;

/** Rewrites a graph as sums of terms and function calls. A chain a + b - c + ... becomes one sum. */
final class Simplifier {
    private final Graph graph;
    private final Algebra algebra;
    private final BitSet used = new BitSet();
    /** The used nodes that are more than a link in one chain of additions. */
    private final BitSet needed = new BitSet();

    private final double[] coefficients;
    private final int[] factors;

    private Simplifier(Graph graph, Algebra algebra) {
        this.graph = graph;
        this.algebra = algebra;
        coefficients = new double[graph.size()];
        factors = new int[2 * graph.size()];
    }

    /** Returns the algebra's node for each of the graph's roots. */
    static int[] simplify(Graph graph, int[] roots, Algebra algebra) {
        Simplifier simplifier = new Simplifier(graph, algebra);
        simplifier.findNeeded(roots);
        simplifier.rewriteNeeded();
        int[] simplified = new int[roots.length];
        for (int i = 0; i < roots.length; i++) {
            simplified[i] = algebra.node(simplifier.result(roots[i]));
        }
        return simplified;
    }

    private void findNeeded(int[] roots) {
        for (int root : roots) {
            use(root, false);
        }
        for (int node = used.length() - 1; node >= 0; node = used.previousSetBit(node - 1)) {
            int arity = graph.operator(node).arity();
            if (arity >= 1) {
                use(graph.first(node), isAddition(node) && isAddition(graph.first(node)));
            }
            if (arity == 2) {
                use(graph.second(node), false);
            }
        }
    }

    private void use(int node, boolean asLink) {
        if (!asLink || used.get(node)) {
            needed.set(node);
        }
        used.set(node);
    }

    private void rewriteNeeded() {
        for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
            Term term = rewrite(node);
            coefficients[node] = term.coefficient();
            factors[2 * node] = term.a();
            factors[2 * node + 1] = term.b();
        }
    }

    private Term rewrite(int node) {
        Operator operator = graph.operator(node);
        int first = graph.first(node);
        int second = graph.second(node);
        return switch (operator) {
            case CONSTANT -> Term.constant(graph.value(node));
            case VARIABLE -> algebra.term(first + 1);
            case ADD, SUBTRACT -> chain(node);
            case NEGATE -> result(first).scaled(-1);
            case MULTIPLY -> algebra.times(result(first), result(second));
            case DIVIDE -> algebra.divide(result(first), result(second));
            case POWER -> algebra.power(result(first), result(second));
            default -> algebra.apply(operator, result(first), operator.arity() == 2 ? result(second) : Term.ONE);
        };
    }

    private Term chain(int last) {
        List<Term> terms = new ArrayList<>();
        int link = last;
        do {
            terms.add(result(graph.second(link)).scaled(graph.operator(link) == Operator.ADD ? 1 : -1));
            link = graph.first(link);
        } while (!needed.get(link));
        terms.add(result(link));
        Collections.reverse(terms);
        return algebra.sum(terms);
    }

    private Term result(int node) {
        return new Term(coefficients[node], factors[2 * node], factors[2 * node + 1]);
    }

    private boolean isAddition(int node) {
        return graph.operator(node) == Operator.ADD || graph.operator(node) == Operator.SUBTRACT;
    }
}

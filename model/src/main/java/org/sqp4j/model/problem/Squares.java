package org.sqp4j.model.problem;

import java.util.BitSet;
import org.sqp4j.Sense;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.graph.Program;

/** The terms of an objective that are positive multiples of squares. Their bases are compiled on first use. */
final class Squares {
    /** For each square, the root of its coefficient. */
    final double[] scales;

    final boolean isWholeObjective;
    final DeferredNetwork bases;

    Squares(Program program) {
        Finder finder = new Finder(program.graph, program.objective, program.sense == Sense.MAXIMIZE ? -1 : 1);
        scales = finder.scales.toArray();
        isWholeObjective = !finder.hasRemainder;
        bases = new DeferredNetwork(program, finder.bases.toArray());
    }

    /** Walks the sums at the top of the objective, and meets their terms in the order in which they were written. */
    private static final class Finder {
        final IntList bases = new IntList();
        final DoubleList scales = new DoubleList();
        boolean hasRemainder;

        private final Graph graph;

        Finder(Graph graph, int objective, double sign) {
            this.graph = graph;
            BitSet opened = new BitSet();
            IntList nodes = new IntList();
            DoubleList coefficients = new DoubleList();
            nodes.add(objective);
            coefficients.add(sign);
            while (nodes.size() > 0) {
                int node = nodes.pop();
                double coefficient = coefficients.pop();
                // A sum that comes up again is left to the remainder, or nested ones could take exponential time.
                if (!graph.isSum(node) || opened.get(node)) {
                    take(node, coefficient);
                    continue;
                }
                opened.set(node);
                nodes.reserve(graph.operandCount(node));
                coefficients.reserve(graph.operandCount(node));
                for (int k = graph.operandCount(node) - 1; k >= 0; k--) {
                    nodes.add(graph.operand(node, k));
                    coefficients.add(coefficient * graph.coefficient(node, k));
                }
            }
        }

        private void take(int node, double coefficient) {
            if (graph.isSquare(node)) {
                add(graph.operand(node, 0), coefficient);
            } else if (graph.operator(node) == Operator.MULTIPLY) {
                takeProduct(graph.operand(node, 0), graph.operand(node, 1), coefficient);
            } else if (graph.isFoldedSquare(node) && coefficient > 0) {
                // Only the value v of a constant square is left, so its residual is v times sqrt(coefficient / v).
                bases.add(node);
                scales.add(graph.value(node) > 0 ? Math.sqrt(coefficient) / Math.sqrt(graph.value(node)) : 1);
            } else {
                hasRemainder |= !graph.isConstant(node) || graph.value(node) != 0;
            }
        }

        /** Finds (c e) e and e (c e). */
        private void takeProduct(int a, int b, double coefficient) {
            int multiple = Math.max(a, b);
            int base = Math.min(a, b);
            if (graph.isSum(multiple) && graph.operandCount(multiple) == 1 && graph.operand(multiple, 0) == base) {
                add(base, coefficient * graph.coefficient(multiple, 0));
            } else {
                hasRemainder = true;
            }
        }

        private void add(int base, double coefficient) {
            if (coefficient > 0 && coefficient < Double.POSITIVE_INFINITY) {
                bases.add(base);
                scales.add(Math.sqrt(coefficient));
            } else {
                hasRemainder = true;
            }
        }
    }
}

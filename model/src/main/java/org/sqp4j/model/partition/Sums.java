package org.sqp4j.model.partition;

import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;

/** Writes each root, and after them each node that is cut, as a constant plus terms with coefficients. */
final class Sums {
    /** Coefficients beyond this, either way, may be there to balance others, and are not multiplied through. */
    private static final double EXTREME = 1e100;

    final IntList termNodes = new IntList();
    final DoubleList termCoefficients = new DoubleList();
    final DoubleList constants = new DoubleList();
    final int rootCount;

    private final Graph graph;
    private final Cuts cuts;
    private final Checkpoint checkpoint;
    private final IntList starts = new IntList();
    private final IntList openNodes = new IntList();
    private final DoubleList openCoefficients = new DoubleList();
    private double constant;

    Sums(Graph graph, int[] roots, Cuts cuts, Checkpoint checkpoint) {
        this.graph = graph;
        this.cuts = cuts;
        this.checkpoint = checkpoint;
        rootCount = roots.length;
        starts.reserve(rootCount + 1);
        constants.reserve(rootCount);
        termNodes.reserve(2 * rootCount);
        termCoefficients.reserve(2 * rootCount);
        starts.add(0);
        for (int root : roots) {
            add(root, 1);
            endSum();
        }
        addNewCuts();
    }

    /** Writes the sums of the nodes that were cut since the last call. */
    void addNewCuts() {
        while (count() - rootCount < cuts.nodes.size()) {
            int node = ownNode(count());
            if (graph.isSum(node)) {
                open(node, 1);
            } else {
                addTerm(node, 1);
            }
            endSum();
        }
    }

    int count() {
        return constants.size();
    }

    int start(int sum) {
        return starts.get(sum);
    }

    /** Returns the node that an intermediate sum stands for, or -1 for a root. It may be the sum's only term. */
    int ownNode(int sum) {
        return sum < rootCount ? -1 : cuts.nodes.get(sum - rootCount);
    }

    private void endSum() {
        while (openNodes.size() > 0) {
            open(openNodes.pop(), openCoefficients.pop());
        }
        starts.add(termNodes.size());
        constants.add(constant);
        constant = 0;
    }

    private void open(int sum, double coefficient) {
        int count = graph.operandCount(sum);
        termNodes.reserve(count);
        termCoefficients.reserve(count);
        for (int k = 0; k < count; k++) {
            add(graph.operand(sum, k), coefficient * graph.coefficient(sum, k));
        }
    }

    private void add(int node, double coefficient) {
        checkpoint.step();
        if (graph.isConstant(node)) {
            constant += coefficient * graph.value(node);
        } else if (!graph.isSum(node) || cuts.isCut(node) || cuts.isShared(node)) {
            addTerm(node, coefficient);
        } else if (isExtreme(coefficient)) {
            cuts.cut(node);
            addTerm(node, coefficient);
        } else {
            openNodes.add(node);
            openCoefficients.add(coefficient);
        }
    }

    static boolean isExtreme(double coefficient) {
        return !(Math.abs(coefficient) <= EXTREME && Math.abs(coefficient) >= 1 / EXTREME);
    }

    private void addTerm(int node, double coefficient) {
        termNodes.add(node);
        termCoefficients.add(coefficient);
    }
}

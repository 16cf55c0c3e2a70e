package org.sqp4j.model.partition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.symbolic.Shape;

/** Takes elements one at a time, strips them of their inputs and data, and files them under the shape that is left. */
final class ShapeFinder {
    /** The shapes that have gained instances since this list was last cleared. */
    final List<Instances> touched = new ArrayList<>();

    private final Graph graph;
    private final Cuts cuts;
    private final Places places;
    private final Map<Shape, Instances> known = new HashMap<>();
    private final Shape.Writer writer = new Shape.Writer();
    private final IntList inputs = new IntList();
    private final IntList outputs = new IntList();
    private final DoubleList data = new DoubleList();
    private @Nullable Instances previous;

    // Numbers run on from one element to the next, so a low one is out of date and nothing needs clearing.
    private final int[] inputNumbers;
    private final int[] sharedNumbers;
    private int firstInput = 1;
    private int firstShared = 1;
    private int nextShared = 1;

    ShapeFinder(Graph graph, Cuts cuts, Places places) {
        this.graph = graph;
        this.cuts = cuts;
        this.places = places;
        inputNumbers = new int[places.count()];
        sharedNumbers = new int[cuts.anyShared() ? cuts.size() : 0];
    }

    /** Begins an output of the element, which adds this many terms to the sum at a place. */
    void output(int place, int termCount) {
        outputs.add(place);
        writer.sum(termCount, true);
    }

    /** Adds a term to the output. If its node is cut, the output is that node's own sum. */
    void term(double coefficient, int node) {
        data.add(coefficient);
        if (cuts.isCut(node)) {
            open(node);
        } else {
            write(node);
        }
    }

    void endElement() {
        Instances instances = previous != null && writer.matches(previous.shape) ? previous : lookUp();
        previous = instances;
        if (instances.count++ == instances.levelStart) {
            touched.add(instances);
        }
        instances.inputs.add(inputs);
        instances.outputs.add(outputs);
        instances.data.add(data);
        firstInput += inputs.size();
        firstShared = nextShared;
        writer.clear();
        inputs.truncate(0);
        outputs.truncate(0);
        data.truncate(0);
    }

    private Instances lookUp() {
        Shape shape = writer.shape();
        Instances instances = known.get(shape);
        if (instances == null) {
            instances = new Instances(shape);
            known.put(shape, instances);
        }
        return instances;
    }

    /** The cuts limit the depth of this recursion. */
    private void write(int node) {
        if (graph.isConstant(node)) {
            datum(graph.value(node));
        } else if (graph.isLeaf(node) || cuts.isCut(node)) {
            input(node);
        } else if (!cuts.isShared(node)) {
            open(node);
        } else if (sharedNumbers[node] >= firstShared) {
            writer.reuse(sharedNumbers[node] - firstShared);
        } else {
            writer.share(nextShared - firstShared);
            sharedNumbers[node] = nextShared++;
            open(node);
        }
    }

    private void open(int node) {
        Operator operator = graph.operator(node);
        int count = graph.operandCount(node);
        boolean weighted = operator == Operator.SUM && isWeighted(node);
        if (operator == Operator.SUM || operator == Operator.ADD) {
            writer.sum(count, weighted);
        } else if (operator == Operator.SCALE) {
            writer.operator(Operator.MULTIPLY);
            datum(graph.coefficient(node, 0));
        } else if (graph.isSquare(node) || (operator == Operator.POWER && isProductPower(graph.operand(node, 1)))) {
            writer.wholePower(operator == Operator.POWER ? (int) graph.value(graph.operand(node, 1)) : 2);
            count = 1;
        } else {
            writer.operator(operator);
        }
        for (int k = 0; k < count; k++) {
            if (weighted) {
                data.add(graph.coefficient(node, k));
            }
            write(graph.operand(node, k));
        }
    }

    private boolean isWeighted(int sum) {
        int k = graph.operandCount(sum) - 1;
        while (k >= 0 && graph.coefficient(sum, k) == 1) {
            k--;
        }
        return k >= 0;
    }

    private boolean isProductPower(int exponent) {
        return graph.isConstant(exponent) && Shape.isProductPower(graph.value(exponent));
    }

    private void datum(double value) {
        writer.datum();
        // Adding zero turns -0.0, which would be read as Zeros.UNUSED, into 0.0.
        data.add(value + 0.0);
    }

    private void input(int node) {
        int place = places.of(node);
        if (inputNumbers[place] < firstInput) {
            Shape.Input kind = graph.isSteep(node) ? Shape.Input.STEEP : Shape.Input.SMOOTH;
            inputNumbers[place] = firstInput + writer.newInput(graph.degree(node) == 0 ? Shape.Input.FIXED : kind);
            inputs.add(place);
        }
        writer.input(inputNumbers[place] - firstInput);
    }
}

package org.sqp4j.model.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.model.evaluation.Batch;
import org.sqp4j.model.evaluation.LinearParts;
import org.sqp4j.model.evaluation.Products;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;

/** Sorts the terms of all sums, level by level, into linear parts, quadratic parts and batches of elements. */
final class Splitter {
    final LinearParts linear;
    final List<Batch> batches = new ArrayList<>();
    /** For each level and for their end, the first batch. */
    final int[] levelBatches;

    private record Range(Instances instances, int from, int to) {}

    private final Graph graph;
    private final Cuts cuts;
    private final Sums sums;
    private final Sharing sharing;
    private final Places places;
    private final Checkpoint checkpoint;
    /** False if there is to be just one element, which may as well have the quadratic terms too. */
    private final boolean keepsProducts;

    private final ShapeFinder finder;
    private final LinearParts.Writer linearWriter;
    private final IntList productPlaces = new IntList();
    private final DoubleList productCoefficients = new DoubleList();
    /** For each term that waits for the rest of its group: the group, the term and the place of its sum. */
    private final IntList waiting = new IntList();

    Splitter(Graph graph, Cuts cuts, Sums sums, Sharing sharing, Places places, Checkpoint checkpoint) {
        this.graph = graph;
        this.cuts = cuts;
        this.sums = sums;
        this.sharing = sharing;
        this.places = places;
        this.checkpoint = checkpoint;
        keepsProducts = !cuts.whole || places.levelStarts.length > 2 || isQuadratic();
        finder = new ShapeFinder(graph, cuts, places);
        linearWriter = new LinearParts.Writer(sums.count(), places.count());
        levelBatches = new int[places.levelStarts.length];
        List<List<Range>> ranges = new ArrayList<>();
        List<List<Batch>> products = new ArrayList<>();
        for (int level = 0; level + 1 < levelBatches.length; level++) {
            for (int k = places.levelStarts[level]; k < places.levelStarts[level + 1]; k++) {
                split(places.order[k], places.firstSum + k);
            }
            writeGroups();
            ranges.add(takeRanges());
            products.add(takeProducts());
        }
        linear = linearWriter.parts();
        // A shape is differentiated only now, when it is known which of its data vary.
        for (int level = 0; level < ranges.size(); level++) {
            batches.addAll(products.get(level));
            for (Range range : ranges.get(level)) {
                checkpoint.step();
                range.instances.addBatches(range.from, range.to, batches);
            }
            levelBatches[level + 1] = batches.size();
        }
    }

    private boolean isQuadratic() {
        int term = sums.termNodes.size() - 1;
        while (term >= 0 && (isInput(sums.termNodes.get(term)) || isProduct(sums.termNodes.get(term)))) {
            term--;
        }
        return term < 0;
    }

    private boolean isProduct(int node) {
        return graph.operator(node) == Operator.MULTIPLY
                && isInput(withoutFactor(graph.operand(node, 0)))
                && isInput(withoutFactor(graph.operand(node, 1)));
    }

    private void split(int sum, int place) {
        for (int term = sums.start(sum), end = sums.start(sum + 1); term < end; term++) {
            split(term, sums.ownNode(sum), place);
        }
        linearWriter.endRow(sums.constants.get(sum));
    }

    private void split(int term, int ownNode, int place) {
        checkpoint.step();
        int node = sums.termNodes.get(term);
        double coefficient = sums.termCoefficients.get(term);
        if (node != ownNode && isInput(node)) {
            linearWriter.add(places.of(node), coefficient);
        } else if (!keepsProducts || !addProduct(node, coefficient, place)) {
            int group = cuts.whole ? 0 : sharing.group(term);
            if (group == Sharing.ALONE) {
                finder.output(place, 1);
                finder.term(coefficient, node);
                finder.endElement();
            } else {
                waiting.add(group);
                waiting.add(term);
                waiting.add(place);
            }
        }
    }

    /** Returns false, and does nothing, unless both factors are multiples of inputs with finite slopes. */
    private boolean addProduct(int node, double coefficient, int place) {
        if (!isProduct(node) || graph.isSteep(node)) {
            return false;
        }
        int a = withoutFactor(graph.operand(node, 0));
        int b = withoutFactor(graph.operand(node, 1));
        double product = coefficient * factor(graph.operand(node, 0)) * factor(graph.operand(node, 1));
        if (graph.degree(a) == 0 || graph.degree(b) == 0 || Sums.isExtreme(product)) {
            return false;
        }
        productPlaces.add(place);
        productPlaces.add(places.of(a));
        productPlaces.add(places.of(b));
        productCoefficients.add(product);
        return true;
    }

    private int withoutFactor(int node) {
        return isMultiple(node) ? graph.operand(node, 0) : node;
    }

    private double factor(int node) {
        return isMultiple(node) ? graph.coefficient(node, 0) : 1;
    }

    private boolean isMultiple(int node) {
        return graph.isSum(node) && graph.operandCount(node) == 1 && !cuts.isCut(node);
    }

    private boolean isInput(int node) {
        return graph.isLeaf(node) || cuts.isCut(node);
    }

    /** Makes an element of each group, with an output for each sum that it has terms in. */
    private void writeGroups() {
        long[] order = new long[waiting.size() / 3];
        for (int k = 0; k < order.length; k++) {
            order[k] = (long) waiting.get(3 * k) << Integer.SIZE | (3L * k);
        }
        Arrays.sort(order);
        int k = 0;
        while (k < order.length) {
            int group = waiting.get((int) order[k]);
            k = writeOutput(order, k);
            if (k == order.length || waiting.get((int) order[k]) != group) {
                finder.endElement();
            }
        }
        waiting.truncate(0);
    }

    private int writeOutput(long[] order, int from) {
        checkpoint.step();
        int group = waiting.get((int) order[from]);
        int place = waiting.get((int) order[from] + 2);
        int to = from + 1;
        while (to < order.length
                && waiting.get((int) order[to]) == group
                && waiting.get((int) order[to] + 2) == place) {
            to++;
        }
        finder.output(place, to - from);
        for (int k = from; k < to; k++) {
            int term = waiting.get((int) order[k] + 1);
            finder.term(sums.termCoefficients.get(term), sums.termNodes.get(term));
        }
        return to;
    }

    private List<Range> takeRanges() {
        List<Range> ranges = new ArrayList<>(finder.touched.size());
        for (Instances instances : finder.touched) {
            ranges.add(new Range(instances, instances.levelStart, instances.count));
            instances.levelStart = instances.count;
        }
        finder.touched.clear();
        return ranges;
    }

    private List<Batch> takeProducts() {
        if (productCoefficients.size() == 0) {
            return List.of();
        }
        Batch products = new Products(productPlaces, productCoefficients);
        productPlaces.truncate(0);
        productCoefficients.truncate(0);
        return List.of(products);
    }
}

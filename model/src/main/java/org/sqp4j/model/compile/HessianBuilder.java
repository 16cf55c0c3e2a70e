package org.sqp4j.model.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.tape.HessianPlan;
import org.sqp4j.model.tape.Stage;

/** Collects the Hessians of the functions and shortcuts, element by element, and makes the {@link HessianPlan}. */
final class HessianBuilder {
    /** Says that the Hessian would not fit in a reasonable amount of memory. */
    static final class TooDenseException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final long MAX_OUTER_ENTRIES = 50_000_000;
    private static final long MAX_EDGES_PER_ELEMENT = 5_000_000;
    private static final long MAX_EDGES = 20_000_000;
    /** A large model may have this many edges more for each of its own terms. */
    private static final long EDGES_PER_TERM = 20;

    private record Block(List<Integer> variables, int from, int to) {}

    private final int variableCount;
    private final int functionCount;
    private final long edgeAllowance;
    private final Outputs links = new Outputs();
    /** The positions are columns until the pattern is known. */
    private final Outputs entries = new Outputs();

    private final IntList entryRows = new IntList();
    private final Outputs outerTerms = new Outputs();
    private final List<Block> blocks = new ArrayList<>();
    /** For each distinct set of variables in an outer product, where its triangle lies in the pattern. */
    private final Map<List<Integer>, int[]> triangles = new LinkedHashMap<>();

    private final IntList weightIndices = new IntList();
    private final IntList linkStarts = new IntList();
    private final IntList entryStarts = new IntList();
    private final IntList blockStarts = new IntList();
    private long edgeCount;
    private long elementEdgeCount;
    private long outerEntryCount;

    HessianBuilder(int variableCount, int functionCount, int termCount) {
        this.variableCount = variableCount;
        this.functionCount = functionCount;
        edgeAllowance = EDGES_PER_TERM * termCount;
        startElement();
    }

    /** Returns the number of entries in a lower triangle. */
    static long triangle(int size) {
        return size * (size + 1L) / 2;
    }

    /** Counts edges before they are made, so that too many are refused before they fill the heap. */
    void expectEdges(long count) {
        edgeCount += count;
        elementEdgeCount += count;
        if (edgeCount > MAX_EDGES + edgeAllowance || elementEdgeCount > MAX_EDGES_PER_ELEMENT + edgeAllowance) {
            throw new TooDenseException();
        }
    }

    /** States that this element includes a shortcut's Hessian, times a factor. */
    void addLink(int shortcut, Term factor) {
        links.add(shortcut, factor);
    }

    void addEntry(int row, int column, Term value) {
        entryRows.add(row);
        entries.add(column, value);
    }

    void addOuterProducts(List<Integer> variables, List<EdgePusher.Outer> products) {
        if (!triangles.containsKey(variables)) {
            long size = triangle(variables.size());
            outerEntryCount += size;
            if (outerEntryCount > MAX_OUTER_ENTRIES) {
                throw new TooDenseException();
            }
            triangles.put(variables, new int[(int) size]);
        }
        int from = outerTerms.size();
        for (EdgePusher.Outer outer : products) {
            outerTerms.add(0, outer.weight());
            for (Partial partial : outer.gradient()) {
                outerTerms.add(0, partial.value());
            }
        }
        blocks.add(new Block(variables, from, outerTerms.size()));
    }

    /** Ends an element, whose weight is that of a function or, past the functions, of a shortcut. */
    void endElement(int weightIndex) {
        int element = weightIndices.size();
        elementEdgeCount = 0;
        if (links.size() > linkStarts.get(element)
                || entries.size() > entryStarts.get(element)
                || blocks.size() > blockStarts.get(element)) {
            weightIndices.add(weightIndex);
            startElement();
        }
    }

    /** Tells the scheduler which nodes each element reads. */
    void require(Scheduler scheduler) {
        for (int element = 0; element < weightIndices.size(); element++) {
            int weightIndex = weightIndices.get(element);
            int side =
                    weightIndex == 0 ? Stage.OBJECTIVE : weightIndex < functionCount ? Stage.CONSTRAINTS : Stage.BOTH;
            scheduler.require(links, linkStarts.get(element), linkStarts.get(element + 1), Stage.SECOND, side);
            scheduler.require(entries, entryStarts.get(element), entryStarts.get(element + 1), Stage.SECOND, side);
            for (Block block : blocks.subList(blockStarts.get(element), blockStarts.get(element + 1))) {
                scheduler.require(outerTerms, block.from, block.to, Stage.SECOND, side);
            }
        }
    }

    int instructionCount() {
        return links.size() + entries.size() + outerTerms.size();
    }

    HessianPlan build(Scheduler scheduler, int shortcutCount) {
        Sparsity pattern = HessianPattern.of(variableCount, entryRows, entries.positions, triangles.keySet());
        locate(pattern);
        int firstLink = scheduler.emit(links);
        int firstEntry = scheduler.emit(entries);
        int firstOuterTerm = scheduler.emit(outerTerms);
        IntList elements = new IntList();
        for (int element = 0; element <= weightIndices.size(); element++) {
            elements.add(element < weightIndices.size() ? weightIndices.get(element) : -1);
            elements.add(firstLink + linkStarts.get(element));
            elements.add(firstEntry + entryStarts.get(element));
            elements.add(blockStarts.get(element));
        }
        List<HessianPlan.Block> placed = new ArrayList<>();
        for (Block block : blocks) {
            int[] positions = Objects.requireNonNull(triangles.get(block.variables));
            placed.add(new HessianPlan.Block(
                    block.variables.size(), positions, firstOuterTerm + block.from, firstOuterTerm + block.to));
        }
        return new HessianPlan(pattern, elements.toArray(), placed, shortcutCount);
    }

    private void locate(Sparsity pattern) {
        for (int entry = 0; entry < entries.size(); entry++) {
            entries.positions.set(entry, pattern.find(entryRows.get(entry), entries.positions.get(entry)));
        }
        for (Map.Entry<List<Integer>, int[]> triangle : triangles.entrySet()) {
            List<Integer> variables = triangle.getKey();
            int next = 0;
            for (int i = 0; i < variables.size(); i++) {
                for (int j = 0; j <= i; j++) {
                    triangle.getValue()[next++] = pattern.find(variables.get(i), variables.get(j));
                }
            }
        }
    }

    private void startElement() {
        linkStarts.add(links.size());
        entryStarts.add(entries.size());
        blockStarts.add(blocks.size());
    }
}

package org.sqp4j.linalg.sparse.ordering;

import java.util.function.Predicate;
import org.sqp4j.linalg.Sparsity;

/** Chooses the order of elimination by its predicted work, trying a dearer method only where that may repay it. */
public final class Ordering {
    /** Up to this size one dense front is faster than any analysis. */
    private static final int TINY = 12;

    /** With this share of its entries present, no order saves a matrix much work. */
    private static final double NEARLY_FULL = 0.9;

    /** The work of a nested dissection: compiling it in a fresh JVM, and a share for each entry of the matrix. */
    private static final long DISSECTION_START = 7_000_000_000L;

    private static final long DISSECTION_PER_ENTRY = 30_000;

    /** Dissection is expected to save this many factorizations' work: a third of ten. */
    private static final int DISSECTION_GAIN = 3;

    private Ordering() {}

    /** Orders by the pattern alone. The predicate says whether the factor for an order fits in memory. */
    public static Supernodes of(Sparsity lowerTriangle, Predicate<Supernodes> fits, Pacer pacer) {
        int size = lowerTriangle.rowCount();
        if (isDense(lowerTriangle)) {
            return Supernodes.dense(size);
        }
        int[] unpaired = Forest.identity(size);
        Graph graph = Graph.of(lowerTriangle, pacer);
        Supernodes local = byMinimumDegree(graph, graph, unpaired, pacer);
        // A separator that parts constraints from their variables delays them all, so if it can, dissection waits for
        // the values that tell the pairs.
        boolean cannotWait = repaysDissection(lowerTriangle, local) && !fits.test(local);
        return cannotWait ? cheaper(local, byDissection(graph, graph, unpaired, pacer)) : local;
    }

    /** Orders a matrix so that each row shares a supernode with its mate. */
    public static Supernodes inPairs(Sparsity lowerTriangle, int[] mate, Pacer pacer) {
        Graph graph = Graph.of(lowerTriangle, pacer);
        Graph pairs = new Contraction(graph, mate, pacer).coarse;
        Supernodes local = byMinimumDegree(graph, pairs, mate, pacer);
        return repaysDissection(lowerTriangle, local) ? cheaper(local, byDissection(graph, pairs, mate, pacer)) : local;
    }

    public static boolean repaysDissection(Sparsity lowerTriangle, Supernodes current) {
        long cost = DISSECTION_START + DISSECTION_PER_ENTRY * lowerTriangle.entryCount();
        return current.work > cost / DISSECTION_GAIN && !isDense(lowerTriangle);
    }

    private static boolean isDense(Sparsity lowerTriangle) {
        int size = lowerTriangle.rowCount();
        return size <= TINY || lowerTriangle.entryCount() >= NEARLY_FULL * (double) Supernodes.triangle(size);
    }

    private static Supernodes cheaper(Supernodes first, Supernodes second) {
        return second.work < first.work ? second : first;
    }

    private static Supernodes byMinimumDegree(Graph graph, Graph pairs, int[] mate, Pacer pacer) {
        return group(graph, MinimumDegree.order(pairs, new int[pairs.size], pacer), mate, pacer);
    }

    private static Supernodes byDissection(Graph graph, Graph pairs, int[] mate, Pacer pacer) {
        return group(graph, MinimumDegree.order(pairs, NestedDissection.stages(pairs, pacer), pacer), mate, pacer);
    }

    private static Supernodes group(Graph graph, int[] orderOfPairs, int[] mate, Pacer pacer) {
        int[] order = orderOfPairs.length == graph.size ? orderOfPairs : Contraction.expand(orderOfPairs, mate);
        return Amalgamation.of(new EliminationTree(graph, order, pacer), order, mate);
    }
}

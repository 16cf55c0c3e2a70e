package org.sqp4j.linalg.sparse.ordering;

import java.util.function.Predicate;
import org.sqp4j.linalg.Sparsity;

/**
 * Chooses the order of elimination by its predicted work, trying a costlier method only where it may save more than it
 * costs.
 */
public final class Ordering {
    /** Up to this size one dense front is faster than any analysis. */
    private static final int TINY = 12;

    /** With this share of its entries present, no order saves a matrix much work. */
    private static final double NEARLY_FULL = 0.9;

    /** The work of a nested dissection: compiling it in a fresh JVM, and a cost for each entry of the matrix. */
    private static final long DISSECTION_START = 7_000_000_000L;

    private static final long DISSECTION_PER_ENTRY = 30_000;

    /** Dissection is expected to save this many factorizations' work: a third of each, over ten of them. */
    private static final int DISSECTION_GAIN = 3;

    private Ordering() {}

    /** Orders by the pattern alone. The predicate says whether the factor for an order fits in memory. */
    public static Supernodes of(Sparsity lowerTriangle, Predicate<Supernodes> fits, CheckpointThrottle throttle) {
        int size = lowerTriangle.rowCount();
        if (isDense(lowerTriangle)) {
            return Supernodes.dense(size);
        }
        int[] unpaired = Forest.identity(size);
        Graph graph = Graph.of(lowerTriangle, throttle);
        Supernodes local = byMinimumDegree(graph, graph, unpaired, throttle);
        // A separator between constraints and their variables delays all those pivots. So, memory permitting,
        // dissection is put off until the matrix's values show the likely 2x2 pivots.
        boolean cannotWait = repaysDissection(lowerTriangle, local) && !fits.test(local);
        return cannotWait ? cheaper(local, byDissection(graph, graph, unpaired, throttle)) : local;
    }

    /**
     * Orders a matrix so that each row shares a supernode with its mate: the other row of a likely 2x2 pivot, or
     * itself.
     */
    public static Supernodes inPairs(Sparsity lowerTriangle, int[] mate, CheckpointThrottle throttle) {
        Graph graph = Graph.of(lowerTriangle, throttle);
        Graph pairs = new Contraction(graph, mate, throttle).coarse;
        Supernodes local = byMinimumDegree(graph, pairs, mate, throttle);
        return repaysDissection(lowerTriangle, local)
                ? cheaper(local, byDissection(graph, pairs, mate, throttle))
                : local;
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

    private static Supernodes byMinimumDegree(Graph graph, Graph pairs, int[] mate, CheckpointThrottle throttle) {
        return group(graph, MinimumDegree.order(pairs, new int[pairs.size], throttle), mate, throttle);
    }

    private static Supernodes byDissection(Graph graph, Graph pairs, int[] mate, CheckpointThrottle throttle) {
        return group(
                graph, MinimumDegree.order(pairs, NestedDissection.stages(pairs, throttle), throttle), mate, throttle);
    }

    private static Supernodes group(Graph graph, int[] orderOfPairs, int[] mate, CheckpointThrottle throttle) {
        int[] order = orderOfPairs.length == graph.size ? orderOfPairs : Contraction.expand(orderOfPairs, mate);
        return Amalgamation.of(new EliminationTree(graph, order, throttle), order, mate);
    }
}

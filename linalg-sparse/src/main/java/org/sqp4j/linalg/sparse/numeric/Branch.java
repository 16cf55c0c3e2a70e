package org.sqp4j.linalg.sparse.numeric;

import java.util.Arrays;
import org.sqp4j.linalg.sparse.analysis.AssemblyTree;
import org.sqp4j.linalg.sparse.analysis.Footprint;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/**
 * Factors one part of the assembly tree by the multifrontal method of Duff and Reid. Each supernode gathers its entries
 * and its children's contribution blocks into a dense front, eliminates the pivots that are stable, and leaves the rest
 * on a stack as a block for its parent. Pivots that were not stable travel up in that block and are tried again.
 */
final class Branch {
    /** Delayed pivots accumulate along a chain or under a dense row. Beyond this many, the threshold is lowered. */
    private static final int MANY_DELAYS = 200;

    private static final double LOWEST_THRESHOLD = 1e-14;

    final Factor factor;
    /** The work of the last factorization, with its delays. */
    long work;

    private final AssemblyTree tree;
    private final int[] nodes;
    private final int columns;
    private final CheckpointThrottle throttle;
    private final BlockStack stack;
    private final BlockStack[] stacks;
    private final double[] magnitudes;
    private final PackedFront packed;
    private final BlockedFront blocked;
    private final int[] incomingDelays;
    private int[] positions = new int[PackedFront.CAPACITY];
    /**
     * After this many more delayed pivots, a front may at most double its planned size. That keeps long chains from
     * carrying many rows.
     */
    private long delayBudget;

    /** Enters its own stack in {@code stacks}, where all the branches find their children's blocks. */
    Branch(
            AssemblyTree tree,
            int number,
            BlockStack[] stacks,
            UpdateKernel kernel,
            int threads,
            CheckpointThrottle throttle) {
        this.tree = tree;
        this.stacks = stacks;
        this.throttle = throttle;
        nodes = tree.partition.nodes[number];
        Footprint footprint = tree.branchFootprints[number];
        columns = footprint.columns;
        factor = new Factor(footprint);
        stack = new BlockStack(tree.supernodes.count, footprint);
        stacks[number] = stack;
        magnitudes = new double[tree.supernodes.order.length];
        incomingDelays = new int[tree.supernodes.count];
        packed = new PackedFront(magnitudes, factor);
        blocked = new BlockedFront(magnitudes, factor, footprint.largestFront, kernel, threads, throttle);
    }

    void clear() {
        factor.clear();
        stack.clear();
        Arrays.fill(magnitudes, 0);
        Arrays.fill(incomingDelays, 0);
        delayBudget = columns + 25L * MANY_DELAYS;
        work = 0;
    }

    /** Adds a finished branch's {@link Front#magnitudes} and counts of delayed pivots to this one's. */
    void inherit(Branch below) {
        for (int label = 0; label < magnitudes.length; label++) {
            magnitudes[label] += below.magnitudes[label];
        }
        for (int node : nodes) {
            incomingDelays[node] += below.incomingDelays[node];
        }
    }

    /** Returns false if some rows are left without a pivot. */
    boolean factor(double[] values, double threshold) {
        for (int node : nodes) {
            if (!process(node, values, threshold)) {
                return false;
            }
        }
        return true;
    }

    private boolean process(int node, double[] values, double threshold) {
        int border = tree.borderSize(node);
        Front front = assemble(node, border, values);
        front.eliminate(border, threshold);
        int parent = tree.supernodes.parent[node];
        if (front.remaining > border && (parent < 0 || !limitDelays(front, parent, border, threshold))) {
            return false;
        }
        stack.push(node, front, border);
        work += Supernodes.work(front.size, front.remaining);
        throttle.worked(64 + (long) front.size * front.size);
        return true;
    }

    private Front assemble(int node, int border, double[] values) {
        int planned = tree.frontSize(node);
        int size = planned + incomingDelays[node];
        Front front = size <= PackedFront.CAPACITY ? packed : blocked;
        front.load(size, tree, node, values);
        System.arraycopy(tree.borderRows, tree.borderStarts[node], front.labels, 0, border);
        for (int i = border, label = tree.supernodes.starts[node + 1]; i < planned; i++) {
            front.labels[i] = --label;
        }
        int firstDelayed = planned;
        for (int child = tree.forest.firstChild[node]; child >= 0; child = tree.forest.nextSibling[child]) {
            firstDelayed += addBlock(child, front, firstDelayed);
        }
        return front;
    }

    /** Adds a child's block to the front, and returns how many delayed rows it has put from the given position on. */
    private int addBlock(int child, Front front, int firstDelayed) {
        BlockStack source = stacks[tree.partition.branch[child]];
        int border = tree.borderSize(child);
        int delays = source.delays(child);
        int[] targets = tree.positionInParent;
        int first = tree.borderStarts[child];
        if (delays > 0) {
            if (positions.length < front.size) {
                positions = new int[front.labels.length];
            }
            System.arraycopy(targets, first, positions, 0, border);
            for (int i = 0; i < delays; i++) {
                positions[border + i] = firstDelayed + i;
                front.labels[firstDelayed + i] = source.delayedLabel(child, border, i);
            }
            targets = positions;
            first = 0;
        }
        front.add(source.entries, source.start(child), border + delays, targets, first);
        source.release(child);
        return delays;
    }

    /**
     * Takes poorer pivots rather than let the parent's front grow without limit. Returns false if it grows even so,
     * which takes far more rows without any pivot than there are columns to pair them with: a singular matrix.
     */
    private boolean limitDelays(Front front, int parent, int border, double threshold) {
        int planned = tree.frontSize(parent);
        int room = delayBudget > 0 ? planned + MANY_DELAYS : planned;
        int waiting = incomingDelays[parent];
        for (double lowered = threshold / 100;
                lowered >= LOWEST_THRESHOLD && front.remaining > border && waiting + front.remaining - border > room;
                lowered /= 100) {
            front.eliminate(border, lowered);
        }
        incomingDelays[parent] += front.remaining - border;
        delayBudget -= front.remaining - border;
        return incomingDelays[parent] <= 5L * (planned + MANY_DELAYS);
    }
}

package org.sqp4j.linalg.sparse;

import java.util.Arrays;
import org.sqp4j.spi.SparseBackend;

/**
 * The multifrontal method of Duff and Reid. Each supernode gathers its entries and its children's blocks into a dense
 * front, eliminates the pivots that are stable, and leaves the rest on a stack as a block for its parent. Pivots that
 * were not stable travel up in that block and are tried again.
 */
final class Multifrontal implements SparseBackend.Factorization {
    /** A low threshold delays few pivots, and refinement nearly always repairs what it costs in accuracy. */
    private static final double FIRST_THRESHOLD = 1e-6;

    private static final double LAST_THRESHOLD = 0.1;

    /** Delays can pile up along a chain or under a dense row. Beyond this many, the threshold gives way. */
    private static final int MANY_DELAYS = 200;

    private static final double DESPERATE_THRESHOLD = 1e-14;

    private final AssemblyTree tree;
    private final Equilibration equilibration;
    private final Pacer pacer;
    private final Front front;
    private final Pivoting pivoting;
    private final Factor factor;
    private final double[] permuted;
    private double threshold = FIRST_THRESHOLD;

    private double[] blocks;
    private int blocksEnd;
    private final int[] blockOwners;
    private final int[] blockDelays;
    private final int[] incomingDelays;
    private int blockCount;
    private final int[] delayedRows;
    private int delayedEnd;
    /** The delays left before fronts may no more than double, which keeps long chains from carrying many rows. */
    private long delayBudget;

    Multifrontal(AssemblyTree tree, Equilibration equilibration, Pacer pacer) {
        this.tree = tree;
        this.equilibration = equilibration;
        this.pacer = pacer;
        int size = tree.supernodes.order.length;
        try {
            factor = new Factor(size, tree.footprint);
            blocks = new double[(int) tree.footprint.stackEntries];
            front = new Front(size, tree.footprint.largestFront);
            permuted = new double[size];
            blockOwners = new int[tree.supernodes.count];
            blockDelays = new int[tree.supernodes.count];
            incomingDelays = new int[tree.supernodes.count];
            delayedRows = new int[size];
        } catch (OutOfMemoryError e) {
            // Only an attempt tells how much of the heap in use is garbage.
            throw tree.footprint.refusal("needs");
        }
        pivoting = new Pivoting(front, pacer);
    }

    @Override
    public boolean factor(double[] values) {
        if (!equilibration.apply(values)) {
            return false;
        }
        factor.clear();
        front.clearMagnitudes();
        Arrays.fill(incomingDelays, 0);
        blocksEnd = 0;
        blockCount = 0;
        delayedEnd = 0;
        delayBudget = permuted.length + 25L * MANY_DELAYS;
        try {
            for (int node = 0; node < tree.supernodes.count; node++) {
                if (!process(node)) {
                    return false;
                }
            }
        } catch (OutOfMemoryError e) {
            throw tree.footprint.refusal("with its delayed pivots needs more than");
        }
        return true;
    }

    private boolean process(int node) {
        int border = tree.borderSize(node);
        assemble(node, border);
        pivoting.eliminate(border, threshold);
        int parent = tree.supernodes.parent[node];
        if (front.remaining > border && (parent < 0 || !limitDelays(parent, border))) {
            return false;
        }
        factor.append(front);
        pacer.worked(64 + (long) front.size * front.size);
        if (parent >= 0) {
            pushBlock(node, border);
        }
        return true;
    }

    /**
     * Takes poorer pivots rather than let the parent's front grow without limit. Returns false if it grows even so,
     * which takes far more rows without any pivot than there are columns to pair them with: a singular matrix.
     */
    private boolean limitDelays(int parent, int border) {
        int planned = tree.frontSize(parent);
        int room = delayBudget > 0 ? planned + MANY_DELAYS : planned;
        int waiting = incomingDelays[parent];
        for (double lowered = threshold / 100;
                lowered >= DESPERATE_THRESHOLD && front.remaining > border && waiting + front.remaining - border > room;
                lowered /= 100) {
            pivoting.eliminate(border, lowered);
        }
        incomingDelays[parent] += front.remaining - border;
        delayBudget -= front.remaining - border;
        return incomingDelays[parent] <= 5L * (planned + MANY_DELAYS);
    }

    private void assemble(int node, int border) {
        int planned = tree.frontSize(node);
        front.reset(planned + incomingDelays[node]);
        int[] labels = front.labels;
        for (int i = 0, from = tree.borderStarts[node]; i < border; i++) {
            labels[i] = tree.borderRows[from + i];
        }
        for (int i = border, label = tree.supernodes.starts[node + 1]; i < planned; i++) {
            labels[i] = --label;
        }
        double[][] rows = front.rows;
        for (int slot = tree.entryStarts[node], end = tree.entryStarts[node + 1]; slot < end; slot++) {
            rows[tree.entryRows[slot]][tree.entryColumns[slot]] = equilibration.scaled[tree.entries[slot]];
        }
        int firstDelayed = planned;
        for (int child = 0; child < tree.childCount[node]; child++) {
            firstDelayed += popBlock(firstDelayed);
        }
    }

    /** Adds the top block to the front, and returns how many delayed rows it has put from the given position on. */
    private int popBlock(int firstDelayed) {
        int child = blockOwners[--blockCount];
        int delays = blockDelays[blockCount];
        int border = tree.borderSize(child);
        int[] positions = tree.positionInParent;
        int from = tree.borderStarts[child];
        blocksEnd -= (int) Supernodes.triangle((long) border + delays);
        delayedEnd -= delays;
        int source = blocksEnd;
        for (int i = 0; i < border; i++) {
            Kernels.scatterAdd(blocks, source, i + 1, positions, from, front.rows[positions[from + i]]);
            source += i + 1;
        }
        for (int i = 0; i < delays; i++) {
            double[] row = front.rows[firstDelayed + i];
            Kernels.scatterAdd(blocks, source, border, positions, from, row);
            System.arraycopy(blocks, source + border, row, firstDelayed, i + 1);
            source += border + i + 1;
            front.labels[firstDelayed + i] = delayedRows[delayedEnd + i];
        }
        return delays;
    }

    private void pushBlock(int node, int border) {
        int size = front.remaining;
        long end = blocksEnd + Supernodes.triangle(size);
        if (end > blocks.length) {
            blocks = Arrays.copyOf(blocks, Footprint.grown(end));
        }
        for (int i = 0; i < size; i++) {
            System.arraycopy(front.rows[i], 0, blocks, blocksEnd, i + 1);
            blocksEnd += i + 1;
        }
        for (int i = border; i < size; i++) {
            delayedRows[delayedEnd++] = front.labels[i];
        }
        blockOwners[blockCount] = node;
        blockDelays[blockCount++] = size - border;
    }

    @Override
    public int negativeCount() {
        return factor.negativeCount;
    }

    @Override
    public int zeroCount() {
        return factor.zeroCount;
    }

    @Override
    public void solve(double[] vector) {
        int[] order = tree.supernodes.order;
        double[] scales = equilibration.scales;
        for (int i = 0; i < order.length; i++) {
            permuted[i] = vector[order[i]] * scales[order[i]];
        }
        factor.solve(permuted);
        for (int i = 0; i < order.length; i++) {
            vector[order[i]] = permuted[i] * scales[order[i]];
        }
        pacer.worked(factor.entryCount());
    }

    @Override
    public boolean increaseAccuracy() {
        if (threshold == LAST_THRESHOLD) {
            return false;
        }
        threshold = Math.min(LAST_THRESHOLD, 100 * threshold);
        return true;
    }
}

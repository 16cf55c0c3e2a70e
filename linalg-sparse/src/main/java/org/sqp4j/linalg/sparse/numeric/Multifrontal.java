package org.sqp4j.linalg.sparse.numeric;

import org.jspecify.annotations.Nullable;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.analysis.AnalysisCache;
import org.sqp4j.linalg.sparse.analysis.AssemblyTree;
import org.sqp4j.linalg.sparse.analysis.Partition;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;
import org.sqp4j.linalg.sparse.ordering.Ordering;
import org.sqp4j.spi.SparseBackend;

/**
 * The factorizations of one solve: scales each matrix, and changes once to a better order if that saves more than
 * finding it costs.
 */
public final class Multifrontal implements SparseBackend.Factorization {
    /** A low threshold delays few pivots, and refinement nearly always repairs what it costs in accuracy. */
    private static final double FIRST_THRESHOLD = 1e-6;

    private static final double LAST_THRESHOLD = 0.1;

    /** About the work of an analysis, for each entry of the matrix. */
    private static final long ANALYSIS_WORK = 2000;

    private final Sparsity pattern;
    private final Equilibration equilibration;
    private final AnalysisCache analyses;
    private final Runnable checkpoint;
    private final CheckpointThrottle throttle;
    private final double[] permuted;
    private double threshold = FIRST_THRESHOLD;

    private AssemblyTree tree;
    /** Allocated at first use if the order may change before then. */
    private @Nullable TreeFactorization numeric;
    /** An order that keeps likely 2x2 pivots together, while it is known but not in use. */
    private @Nullable AssemblyTree paired;

    private boolean soughtPairs;
    /** The work of the last factorization, or before the first its prediction. */
    private long work;
    /** The work so far of factorizations beyond twice their prediction, which is what pairing may hope to save. */
    private long workLostToDelays;

    public Multifrontal(Sparsity pattern, int leadingCount, AnalysisCache analyses, Runnable checkpoint) {
        this.pattern = pattern;
        this.analyses = analyses;
        this.checkpoint = checkpoint;
        throttle = new CheckpointThrottle(checkpoint);
        tree = analyses.analyze(pattern, throttle);
        work = tree.supernodes.work;
        try {
            equilibration = new Equilibration(pattern, leadingCount, throttle);
            permuted = new double[pattern.rowCount()];
        } catch (OutOfMemoryError e) {
            throw tree.footprint.refusal("needs");
        }
        if (!repaysReordering()) {
            numeric();
        }
    }

    @Override
    public boolean factor(double[] values) {
        if (!equilibration.apply(values)) {
            return false;
        }
        chooseOrder();
        TreeFactorization current = numeric();
        try {
            boolean factored = current.factor(threshold);
            work = current.work();
            workLostToDelays += Math.max(0, work - 2 * tree.supernodes.work);
            return factored;
        } catch (OutOfMemoryError e) {
            throw tree.footprint.refusal("with its delayed pivots needs more than");
        }
    }

    private boolean repaysReordering() {
        return workLostToDelays > ANALYSIS_WORK * pattern.entryCount()
                || Ordering.repaysDissection(pattern, tree.supernodes);
    }

    private void chooseOrder() {
        if (!soughtPairs && repaysReordering()) {
            try {
                paired = analyses.analyze(pattern, Pairing.of(pattern, equilibration.scaled), throttle);
            } catch (RefusedException | OutOfMemoryError e) {
                // The present order fits in the heap, and will do.
                paired = null;
            }
            soughtPairs = true;
        }
        if (paired != null && paired.supernodes.work < work) {
            tree = paired;
            paired = null;
            numeric = null;
        }
    }

    private TreeFactorization numeric() {
        if (numeric == null) {
            // Counting the processors of a container means reading files, which a small matrix would notice.
            int threads = tree.supernodes.work < Partition.MIN_PARALLEL_WORK
                    ? 1
                    : Runtime.getRuntime().availableProcessors();
            UpdateKernel kernel = Kernels.forWork(tree.supernodes.work);
            try {
                numeric = new TreeFactorization(tree, equilibration.scaled, kernel, threads, checkpoint);
            } catch (OutOfMemoryError e) {
                // Only an attempt tells how much of the heap in use is garbage.
                throw tree.footprint.refusal("needs");
            }
        }
        return numeric;
    }

    @Override
    public int negativeCount() {
        return numeric().negativeCount();
    }

    @Override
    public int zeroCount() {
        return numeric().zeroCount();
    }

    @Override
    public void solve(double[] vector) {
        int[] order = tree.supernodes.order;
        double[] scales = equilibration.scales;
        for (int i = 0; i < order.length; i++) {
            permuted[i] = vector[order[i]] * scales[order[i]];
        }
        long entries = numeric().solve(permuted);
        for (int i = 0; i < order.length; i++) {
            vector[order[i]] = permuted[i] * scales[order[i]];
        }
        throttle.worked(entries);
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

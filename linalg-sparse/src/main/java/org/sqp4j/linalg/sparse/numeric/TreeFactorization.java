package org.sqp4j.linalg.sparse.numeric;

import java.util.concurrent.CancellationException;
import org.sqp4j.linalg.sparse.analysis.AssemblyTree;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;

/** Factors a scaled matrix along one assembly tree: the branches side by side, and then the trunk. */
final class TreeFactorization extends ParallelTasks {
    private final Branch[] branches;
    private final Branch trunk;
    private final boolean[] succeeded;
    private final double[] values;
    private final int threads;
    private final Runnable checkpoint;
    private Thread caller = Thread.currentThread();
    private double threshold;

    /** Allocates the factor for a matrix whose entries will be in {@code values}. */
    TreeFactorization(AssemblyTree tree, double[] values, UpdateKernel kernel, int threads, Runnable checkpoint) {
        this.values = values;
        this.threads = threads;
        this.checkpoint = checkpoint;
        branches = new Branch[tree.partition.nodes.length];
        int last = branches.length - 1;
        succeeded = new boolean[last];
        BlockStack[] stacks = new BlockStack[branches.length];
        for (int number = 0; number < last; number++) {
            branches[number] =
                    new Branch(tree, number, stacks, kernel, 1, new CheckpointThrottle(this::checkFromBranch));
        }
        trunk = new Branch(tree, last, stacks, kernel, threads, new CheckpointThrottle(checkpoint));
        branches[last] = trunk;
    }

    /** Returns false if some rows are left without a pivot. */
    boolean factor(double pivotThreshold) {
        threshold = pivotThreshold;
        caller = Thread.currentThread();
        performAll(succeeded.length, threads);
        trunk.clear();
        for (int number = 0; number < succeeded.length; number++) {
            if (!succeeded[number]) {
                return false;
            }
            trunk.inherit(branches[number]);
        }
        return trunk.factor(values, threshold);
    }

    @Override
    void perform(int number) {
        branches[number].clear();
        succeeded[number] = branches[number].factor(values, threshold);
    }

    @Override
    void whileWaiting() {
        checkpoint.run();
    }

    /** The checkpoint belongs to the caller's thread; the others only learn that it has thrown. */
    private void checkFromBranch() {
        if (Thread.currentThread().equals(caller)) {
            checkpoint.run();
        } else if (hasFailed()) {
            throw new CancellationException();
        }
    }

    /** Solves for a vector in the tree's order, and returns the number of entries in the factor. */
    long solve(double[] x) {
        long entries = 0;
        for (Branch branch : branches) {
            branch.factor.solveForward(x);
            entries += branch.factor.entryCount();
        }
        for (int number = branches.length - 1; number >= 0; number--) {
            branches[number].factor.solveBackward(x);
        }
        return entries;
    }

    int negativeCount() {
        int count = 0;
        for (Branch branch : branches) {
            count += branch.factor.negativeCount;
        }
        return count;
    }

    int zeroCount() {
        int count = 0;
        for (Branch branch : branches) {
            count += branch.factor.zeroCount;
        }
        return count;
    }

    /** Returns the work of the last factorization, with its delays. */
    long work() {
        long work = 0;
        for (Branch branch : branches) {
            work += branch.work;
        }
        return work;
    }
}

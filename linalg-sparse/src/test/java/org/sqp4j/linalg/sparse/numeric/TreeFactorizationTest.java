package org.sqp4j.linalg.sparse.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.sparse.Matrices;
import org.sqp4j.linalg.sparse.analysis.AnalysisCache;
import org.sqp4j.linalg.sparse.analysis.AssemblyTree;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;

class TreeFactorizationTest {
    private final CheckpointThrottle throttle = new CheckpointThrottle(NEVER_STOP);
    private final SymmetricMatrix mesh = new SymmetricMatrix(Matrices.grid(150, 2));
    private final AssemblyTree meshTree = new AnalysisCache().analyze(mesh.pattern(), throttle);

    TreeFactorizationTest() {
        // An indefinite matrix, which at a high threshold delays pivots from the branches into the trunk.
        Matrices.setLaplacian(mesh, 2.5);
    }

    @Test
    void threadsChangeNoBitAndLeaveTheCheckpointToTheCaller() {
        Set<Thread> checkers = ConcurrentHashMap.newKeySet();

        double[] parallel = solveMesh(new LoopKernel(), 4, () -> checkers.add(Thread.currentThread()));

        assertThat(meshTree.partition.nodes.length).isGreaterThan(1);
        assertThat(parallel).containsExactly(solveMesh(new LoopKernel(), 1, NEVER_STOP));
        assertThat(checkers).containsExactly(Thread.currentThread());
    }

    @Test
    void theVectorKernelChangesNoBit() {
        assumeThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isPresent();
        UpdateKernel kernel = Kernels.fastest();

        assertThat(kernel).isNotInstanceOf(LoopKernel.class);
        assertThat(solveMesh(kernel, 1, NEVER_STOP)).containsExactly(solveMesh(new LoopKernel(), 1, NEVER_STOP));
    }

    @Test
    void pairsSpareASaddleItsDelays() {
        SymmetricMatrix saddle = Matrices.gridSaddle(40, 1e-9);
        int[] mate = Pairing.of(saddle.pattern(), saddle.values());
        AssemblyTree tree = new AnalysisCache().analyze(saddle.pattern(), mate, throttle);
        TreeFactorization numeric = new TreeFactorization(tree, saddle.values(), new LoopKernel(), 1, NEVER_STOP);

        assertThat(numeric.factor(1e-6)).isTrue();
        assertThat(numeric.negativeCount()).isEqualTo(saddle.size() / 2);
        assertThat(numeric.work()).isEqualTo(tree.supernodes.work);
    }

    private double[] solveMesh(UpdateKernel kernel, int threads, Runnable checkpoint) {
        TreeFactorization numeric = new TreeFactorization(meshTree, mesh.values(), kernel, threads, checkpoint);
        assertThat(numeric.factor(0.1)).isTrue();
        assertThat(numeric.work()).isGreaterThan(meshTree.supernodes.work);
        double[] vector = Matrices.gaussian(new Random(1), mesh.size());
        numeric.solve(vector);
        return vector;
    }
}

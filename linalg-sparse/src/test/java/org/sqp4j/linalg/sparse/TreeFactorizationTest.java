package org.sqp4j.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.SymmetricMatrix;

class TreeFactorizationTest {
    private final Pacer pacer = new Pacer(NEVER_STOP);
    private final SymmetricMatrix cube = new SymmetricMatrix(Matrices.grid(17, 3));
    private final AssemblyTree cubeTree = new AnalysisCache().analyze(cube.pattern(), pacer);

    TreeFactorizationTest() {
        // An indefinite matrix, which at a high threshold delays pivots from the branches into the trunk.
        Matrices.setLaplacian(cube, 2.5);
    }

    @Test
    void threadsChangeNoBitAndLeaveTheCheckpointToTheCaller() {
        Set<Thread> checkers = ConcurrentHashMap.newKeySet();

        double[] parallel = solveCube(new LoopKernel(), 4, () -> checkers.add(Thread.currentThread()));

        assertThat(cubeTree.partition.nodes.length).isGreaterThan(1);
        assertThat(parallel).containsExactly(solveCube(new LoopKernel(), 1, NEVER_STOP));
        assertThat(checkers).containsExactly(Thread.currentThread());
    }

    @Test
    void theVectorKernelChangesNoBit() {
        assumeThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isPresent();
        UpdateKernel kernel = Kernels.fastest();

        assertThat(kernel).isNotInstanceOf(LoopKernel.class);
        assertThat(solveCube(kernel, 1, NEVER_STOP)).containsExactly(solveCube(new LoopKernel(), 1, NEVER_STOP));
    }

    @Test
    void pairsSpareASaddleItsDelays() {
        SymmetricMatrix saddle = Matrices.gridSaddle(40, 1e-9);
        int[] mate = Pairing.of(saddle.pattern(), saddle.values());
        AssemblyTree tree = new AnalysisCache().analyze(saddle.pattern(), mate, pacer);
        TreeFactorization numeric = new TreeFactorization(tree, saddle.values(), new LoopKernel(), 1, NEVER_STOP);

        assertThat(numeric.factor(1e-6)).isTrue();
        assertThat(numeric.negativeCount()).isEqualTo(saddle.size() / 2);
        assertThat(numeric.work()).isEqualTo(tree.supernodes.work);
    }

    private double[] solveCube(UpdateKernel kernel, int threads, Runnable checkpoint) {
        TreeFactorization numeric = new TreeFactorization(cubeTree, cube.values(), kernel, threads, checkpoint);
        assertThat(numeric.factor(0.1)).isTrue();
        assertThat(numeric.work()).isGreaterThan(cubeTree.supernodes.work);
        double[] vector = Matrices.gaussian(new Random(1), cube.size());
        numeric.solve(vector);
        return vector;
    }
}

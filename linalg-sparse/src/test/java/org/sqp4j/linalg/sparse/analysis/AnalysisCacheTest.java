package org.sqp4j.linalg.sparse.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.Matrices;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;

class AnalysisCacheTest {
    private final AnalysisCache cache = new AnalysisCache();
    private final CheckpointThrottle throttle = new CheckpointThrottle(NEVER_STOP);

    @Test
    void anEqualPatternIsAnalyzedOnce() {
        AssemblyTree first = cache.analyze(Matrices.grid(9, 2), throttle);
        cache.analyze(Matrices.grid(8, 2), throttle);

        assertThat(cache.analyze(Matrices.grid(9, 2), throttle)).isSameAs(first);
    }

    @Test
    void otherColumnsOrPairsGetTheirOwnAnalysis() {
        Sparsity pattern = Sparsity.ofRows(3, new int[] {0}, new int[] {1}, new int[] {0, 2});
        Sparsity other = Sparsity.ofRows(3, new int[] {0}, new int[] {1}, new int[] {1, 2});
        AssemblyTree first = cache.analyze(pattern, throttle);

        assertThat(cache.analyze(other, throttle)).isNotSameAs(first);
        assertThat(cache.analyze(pattern, new int[] {2, 1, 0}, throttle)).isNotSameAs(first);
    }

    @Test
    void oldPatternsAreForgotten() {
        AssemblyTree first = cache.analyze(Matrices.grid(2, 2), throttle);
        for (int side = 3; side < 10; side++) {
            cache.analyze(Matrices.grid(side, 2), throttle);
        }

        assertThat(cache.analyze(Matrices.grid(2, 2), throttle)).isNotSameAs(first);
    }
}

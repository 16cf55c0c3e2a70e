package org.sqp4j.linalg.sparse.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.Matrices;
import org.sqp4j.linalg.sparse.ordering.Pacer;

class AnalysisCacheTest {
    private final AnalysisCache cache = new AnalysisCache();
    private final Pacer pacer = new Pacer(NEVER_STOP);

    @Test
    void anEqualPatternIsAnalyzedOnce() {
        AssemblyTree first = cache.analyze(Matrices.grid(9, 2), pacer);
        cache.analyze(Matrices.grid(8, 2), pacer);

        assertThat(cache.analyze(Matrices.grid(9, 2), pacer)).isSameAs(first);
    }

    @Test
    void otherColumnsOrPairsGetTheirOwnAnalysis() {
        Sparsity pattern = Sparsity.ofRows(3, new int[] {0}, new int[] {1}, new int[] {0, 2});
        Sparsity other = Sparsity.ofRows(3, new int[] {0}, new int[] {1}, new int[] {1, 2});
        AssemblyTree first = cache.analyze(pattern, pacer);

        assertThat(cache.analyze(other, pacer)).isNotSameAs(first);
        assertThat(cache.analyze(pattern, new int[] {2, 1, 0}, pacer)).isNotSameAs(first);
    }

    @Test
    void oldPatternsAreForgotten() {
        AssemblyTree first = cache.analyze(Matrices.grid(2, 2), pacer);
        for (int side = 3; side < 10; side++) {
            cache.analyze(Matrices.grid(side, 2), pacer);
        }

        assertThat(cache.analyze(Matrices.grid(2, 2), pacer)).isNotSameAs(first);
    }
}

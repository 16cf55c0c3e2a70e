package org.sqp4j.linalg.sparse.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import org.junit.jupiter.api.Test;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.Matrices;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;
import org.sqp4j.linalg.sparse.ordering.Ordering;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

class FootprintTest {
    @Test
    void refusesAFactorThatCannotFitWithTheSizeItNeeds() {
        Supernodes dense = Supernodes.dense(200_000);

        assertThatThrownBy(() -> Footprint.of(dense))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("19,999,900,000 entries")
                .hasMessageContaining("needs 305,");
    }

    @Test
    void theRowsOfADenseJacobianDoNotPileUpOnTheStack() {
        int variables = 100;
        int size = 1100;
        Sparsity pattern = Matrices.pattern(size, size, (i, j) -> j.equals(i) || (j < variables && i >= variables));

        assertThat(Footprint.of(Ordering.of(pattern, Footprint::fits, new CheckpointThrottle(NEVER_STOP))).stackEntries)
                .isLessThan(2L * variables * variables);
    }
}

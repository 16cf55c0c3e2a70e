package org.sqp4j.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GivensRotationTest {
    private final GivensRotation rotation = new GivensRotation();

    @Test
    void zeroesAnEntryEvenWhereSquaresOverflowOrUnderflow() {
        for (double scale : new double[] {1, 1e-200, 1e200}) {
            double[] pair = {-3 * scale, 4 * scale};
            assertThat(rotation.set(pair[0], pair[1])).isCloseTo(5 * scale, within(1e-14 * scale));
            rotation.apply(pair, 0, 1);
            assertThat(pair).containsExactly(new double[] {5 * scale, 0}, within(1e-14 * scale));
        }
    }

    @Test
    void twoZerosGiveTheIdentity() {
        double[] pair = {1, 2};
        assertThat(rotation.set(0, 0)).isZero();
        rotation.apply(pair, 0, 1);
        assertThat(pair).containsExactly(1, 2);
    }

    @Test
    void aQuarterTurnExchangesOnlyTheEntriesAskedFor() {
        rotation.set(0, 1);
        double[] matrix = {1, 2, 3, 4, 5, 6};
        rotation.apply(matrix, 1, 4, 2);
        assertThat(matrix).containsExactly(1, 5, 6, 4, -2, -3);
        double[] kept = {1, 2, 3};
        double[] zeroed = {4, 5, 6};
        rotation.apply(kept, zeroed, 1, 2);
        assertThat(kept).containsExactly(1, 5, 3);
        assertThat(zeroed).containsExactly(4, -2, 6);
    }
}

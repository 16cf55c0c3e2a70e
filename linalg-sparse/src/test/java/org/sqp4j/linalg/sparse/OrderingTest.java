package org.sqp4j.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.Sparsity;

class OrderingTest {
    private final Pacer pacer = new Pacer(NEVER_STOP);

    @Property(tries = 200, seed = "1")
    void ordersEveryNodeOnceAndCountsTheFillExactly(
            @ForAll long seed, @ForAll @IntRange(max = 70) int size, @ForAll @IntRange(max = 20) int neighbours) {
        Random random = new Random(seed);
        Sparsity pattern = Matrices.pattern(size, size, (i, j) -> j <= i && random.nextInt(size) < neighbours);
        Graph graph = new Graph(pattern);

        int[] order = MinimumDegree.order(graph, pacer);

        assertThat(order).containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
        assertThat(new EliminationTree(graph, order).below).containsExactly(eliminateDensely(pattern, order));
    }

    @Property(tries = 30, seed = "2")
    void aTreeHasNoFill(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2000) int size) {
        Random random = new Random(seed);
        int[][] rows = new int[size][];
        Arrays.setAll(rows, i -> i == 0 ? new int[] {0} : new int[] {random.nextInt(i), i});

        assertThat(factorEntries(Sparsity.ofRows(size, rows))).isEqualTo(size - 1);
    }

    @Test
    void denseRowsGoLastAndCauseNoFill() {
        int size = 100_000;
        int[][] rows = new int[size][];
        Arrays.setAll(rows, i -> i < 3 ? IntStream.rangeClosed(0, i).toArray() : new int[] {0, 1, i - 1, i});
        Sparsity arrow = Sparsity.ofRows(size, rows);

        assertThat(factorEntries(arrow)).isEqualTo(arrow.entryCount() - size);
    }

    @Test
    void aGridFillsLessThanTheBoundOfNestedDissection() {
        int side = 128;

        assertThat(factorEntries(Matrices.grid(side, 2))).isLessThan(31L * side * side * 7 / 8);
    }

    @Test
    void theRowsOfADenseJacobianDoNotPileUpOnTheStack() {
        int variables = 100;
        int size = 1100;
        Sparsity pattern = Matrices.pattern(size, size, (i, j) -> j.equals(i) || (j < variables && i >= variables));

        assertThat(new Footprint(Supernodes.of(pattern, pacer)).stackEntries).isLessThan(2L * variables * variables);
    }

    private long factorEntries(Sparsity pattern) {
        Graph graph = new Graph(pattern);
        return Arrays.stream(new EliminationTree(graph, MinimumDegree.order(graph, pacer)).below)
                .asLongStream()
                .sum();
    }

    private static int[] eliminateDensely(Sparsity pattern, int[] order) {
        int size = order.length;
        boolean[][] filled = new boolean[size][size];
        int[] below = new int[size];
        for (int j = 0; j < size; j++) {
            for (int i = j + 1; i < size; i++) {
                filled[i][j] = pattern.find(Math.max(order[i], order[j]), Math.min(order[i], order[j])) >= 0;
                for (int k = 0; k < j; k++) {
                    filled[i][j] |= filled[i][k] && filled[j][k];
                }
                below[j] += filled[i][j] ? 1 : 0;
            }
        }
        return below;
    }
}

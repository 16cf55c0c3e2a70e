package org.sqp4j.linalg.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.Matrices;
import org.sqp4j.linalg.sparse.analysis.AnalysisCache;

class OrderingTest {
    private final CheckpointThrottle throttle = new CheckpointThrottle(NEVER_STOP);

    @Property(tries = 200, seed = "1")
    void ordersEveryNodeOnceAndCountsTheFillExactly(
            @ForAll long seed, @ForAll @IntRange(max = 70) int size, @ForAll @IntRange(max = 20) int neighbours) {
        Random random = new Random(seed);
        Sparsity pattern = Matrices.pattern(size, size, (i, j) -> j <= i && random.nextInt(size) < neighbours);
        Graph graph = Graph.of(pattern, throttle);

        int[] stages = random.ints(size, 0, 1 + random.nextInt(4)).toArray();

        int[] order = MinimumDegree.order(graph, stages, throttle);

        assertThat(order).containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
        assertThat(Arrays.stream(order)
                        .filter(node -> graph.degree(node) <= graph.denseDegree())
                        .map(node -> stages[node])
                        .toArray())
                .isSorted();
        assertThat(new EliminationTree(graph, order, throttle).below).containsExactly(eliminateDensely(pattern, order));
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

    @Property(tries = 60, seed = "3")
    void noEdgeCrossesASeparator(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 600) int size,
            @ForAll @IntRange(max = 12) int neighbours) {
        Random random = new Random(seed);
        boolean star = random.nextInt(4) == 0;
        Graph graph = Graph.of(
                Matrices.pattern(
                        size, size, (i, j) -> j <= i && ((star && j == 0) || random.nextInt(size) < neighbours)),
                throttle);

        byte[] sides = Bisection.of(graph, random, throttle);

        for (int node = 0; node < size; node++) {
            for (int p = graph.starts[node]; p < graph.starts[node + 1]; p++) {
                assertThat(sides[node] + sides[graph.neighbours[p]]).isNotEqualTo(1);
            }
        }
    }

    @Test
    void aCubeIsCutInBalanceByNoMoreThanAPlane() {
        int side = 16;

        byte[] sides = Bisection.of(Graph.of(Matrices.grid(side, 3), throttle), new Random(1), throttle);

        int[] counts = new int[3];
        for (byte each : sides) {
            counts[each]++;
        }
        assertThat(counts[Separator.BETWEEN]).isLessThanOrEqualTo(side * side);
        assertThat(Math.min(counts[0], counts[1])).isGreaterThan(sides.length / 5);
    }

    @Test
    void aLargeCubeIsDissectedForLessWork() {
        Sparsity cube = Matrices.grid(34, 3);

        long dissected = Ordering.inPairs(cube, Forest.identity(cube.rowCount()), throttle).work;

        assertThat(dissected).isLessThan(2 * Ordering.of(cube, supernodes -> true, throttle).work / 3);
    }

    @Test
    void everyStageOfAnAnalysisRunsTheCheckpoint() {
        Sparsity cube = Matrices.grid(60, 3);
        Graph graph = Graph.of(cube, throttle);
        CheckpointThrottle stopping = new CheckpointThrottle(() -> {
            throw new CancellationException();
        });

        assertThat(List.<ThrowingCallable>of(
                        () -> Graph.of(cube, stopping),
                        () -> MinimumDegree.order(graph, new int[graph.size], stopping),
                        () -> NestedDissection.stages(graph, stopping),
                        () -> new EliminationTree(graph, Forest.identity(graph.size), stopping),
                        () -> new AnalysisCache().analyze(Sparsity.lowerTriangle(1200), stopping)))
                .allSatisfy(stage -> assertThatThrownBy(stage).isInstanceOf(CancellationException.class));
    }

    private long factorEntries(Sparsity pattern) {
        Graph graph = Graph.of(pattern, throttle);
        return Arrays.stream(
                        new EliminationTree(graph, MinimumDegree.order(graph, new int[graph.size], throttle), throttle)
                                .below)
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

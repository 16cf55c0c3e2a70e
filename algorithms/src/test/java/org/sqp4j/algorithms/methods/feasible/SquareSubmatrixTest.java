package org.sqp4j.algorithms.methods.feasible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.WorkingSet;

class SquareSubmatrixTest {
    @Property(tries = 40, seed = "1")
    void solvesBothWaysInAsManyVariablesAsRows(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int count, @ForAll @IntRange(max = 3) int surplus) {
        Runs.atRandomIterate(seed, count + surplus, count, iterate -> {
            WorkingSet workingSet = new WorkingSet(iterate);
            double[] combination = new Random(~seed).doubles(count, -1, 1).toArray();
            double[] vector = new double[count + surplus];
            for (int j = 0; j < count; j++) {
                workingSet.add(j);
                iterate.addGradient(j, combination[j], vector);
            }
            SquareSubmatrix submatrix = new SquareSubmatrix(iterate, workingSet);
            assertThat(submatrix.factor()).isTrue();

            double[] found = new double[count];
            submatrix.solve(vector, found);
            assertThat(found).containsExactly(combination, within(1e-9));

            double[] step = new double[vector.length];
            submatrix.solveTransposed(combination, step);
            Arrays.setAll(found, j -> iterate.slope(j, step));
            assertThat(found).containsExactly(combination, within(1e-12 * (1 + norm(step))));
            assertThat(Arrays.stream(step).filter(value -> value != 0)).hasSize(count);
        });
    }
}

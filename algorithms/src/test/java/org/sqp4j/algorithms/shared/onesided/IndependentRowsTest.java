package org.sqp4j.algorithms.shared.onesided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IndependentRowsTest {
    @Property(tries = 40, seed = "1")
    void keepsAsManyRowsAsTheirRank(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size, @ForAll @IntRange(max = 9) int count) {
        Runs.atRandomIterate(seed, size, count, iterate -> {
            IndependentRows rows = new IndependentRows(iterate, 2 * count);
            for (int j = 0; j < count; j++) {
                assertThat(rows.add(j, 0, 1e-10)).isEqualTo(j < size);
                assertThat(rows.add(j, 0, 1e-10)).as("the same row again").isFalse();
            }
        });
    }

    @Property(tries = 40, seed = "2")
    void appliesTheProjectionAndItsTranspose(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int size, @ForAll @IntRange(max = 9) int count) {
        Runs.atRandomIterate(seed, size, count, iterate -> {
            Random random = new Random(~seed);
            IndependentRows rows = new IndependentRows(iterate, count);
            double[] diagonal = new double[count];
            for (int j = 0; j < count; j++) {
                diagonal[j] = j < 2 ? 0 : 0.1 + random.nextDouble();
                assertThat(rows.add(j, diagonal[j], 1e-10)).isTrue();
            }
            double[] coefficients = new double[count];
            rows.coefficients(iterate.gradient(), coefficients);
            double[] residual = iterate.gradient().clone();
            for (int j = 0; j < count; j++) {
                iterate.addGradient(j, -coefficients[j], residual);
            }
            double error = 1e-11 * (1 + norm(coefficients));
            for (int j = 0; j < count; j++) {
                assertThat(iterate.slope(j, residual))
                        .isCloseTo(diagonal[j] * diagonal[j] * coefficients[j], within(error));
            }
            double[] changes = random.doubles(count, -1, 1).toArray();
            double[] step = new double[size];
            rows.shortestStep(changes, step);
            assertThat(dot(step, iterate.gradient())).isCloseTo(dot(changes, coefficients), within(error));
        });
    }
}

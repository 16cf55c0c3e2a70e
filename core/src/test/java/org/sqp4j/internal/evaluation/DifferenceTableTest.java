package org.sqp4j.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DifferenceTableTest {
    private static double[] along(DoubleUnaryOperator function) {
        return Arrays.stream(DifferenceTable.NODES)
                .mapToDouble(node -> function.applyAsDouble(node / 128.0))
                .toArray();
    }

    @Property(tries = 20, seed = "1")
    void noiseIsFoundUnderALargeSmoothPart(@ForAll long seed, @ForAll @IntRange(min = 3, max = 10) int digits) {
        Random random = new Random(seed);
        double sigma = Math.pow(10, -digits);
        double[] estimates = Stream.generate(() -> along(t -> 5 + t + t * t + sigma * random.nextGaussian()))
                .mapToDouble(DifferenceTable::noise)
                .limit(101)
                .sorted()
                .toArray();

        assertThat(estimates[50] / sigma).isBetween(0.5, 2.0);
    }

    @Test
    void roundingAStraightLineShowsAsNoise() {
        // Rounding to whole numbers has a deviation of 1 / sqrt(12).
        assertThat(DifferenceTable.noise(along(t -> Math.rint(700 * t)))).isBetween(0.1, 0.6);
    }

    @Test
    void aLineThatIsTooLongIsRecognized() {
        assertThat(DifferenceTable.noise(along(Math::exp))).isNaN();
    }
}

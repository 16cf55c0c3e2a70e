package org.sqp4j.algorithms.parts.hessian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sqp4j.linalg.Vectors;

class FactoredMatrixTest {
    @Property(tries = 100, seed = "11")
    void updatesMeetTheSecantEquationInBothEntriesAndFactor(
            @ForAll @IntRange(min = 1, max = 9) int size, @ForAll long seed) {
        Random random = new Random(seed);
        FactoredMatrix estimate = new FactoredMatrix(size);
        estimate.setIdentity();
        double[] product = new double[size];
        for (int update = 0; update < 6; update++) {
            double[] step = random.doubles(size, -1, 1).toArray();
            double[] change = new double[size];
            for (int j = 0; j < size; j++) {
                change[j] = step[j] * Math.pow(10, random.nextDouble(-3, 3));
            }

            double predicted = estimate.apply(step, product);
            estimate.update(change, Vectors.dot(step, change, size), product, predicted);

            double accuracy = 1e-10 * Vectors.maxNorm(estimate.matrix.values(), size * (size + 1) / 2);
            estimate.matrix.multiply(step, product);
            assertThat(product).containsExactly(change, within(accuracy));
            estimate.apply(step, product);
            assertThat(product).containsExactly(change, within(accuracy));
            assertThat(estimate.isUsable()).isTrue();
        }
    }

    @Property(tries = 100, seed = "12")
    void dampingLeavesAtLeastAFifthOfThePredictedCurvature(@ForAll long seed) {
        Random random = new Random(seed);
        SecantPair pair = new SecantPair(3);
        for (int j = 0; j < 3; j++) {
            pair.step[j] = random.nextGaussian();
            pair.change[j] = random.nextGaussian();
        }
        double before = pair.curvature();
        double predicted = Vectors.dot(pair.step, pair.step, 3);

        pair.damp(pair.step, predicted);

        assertThat(pair.curvature()).isCloseTo(Math.max(before, 0.2 * predicted), within(1e-12));
    }
}

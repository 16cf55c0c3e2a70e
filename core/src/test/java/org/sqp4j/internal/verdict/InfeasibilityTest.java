package org.sqp4j.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.SmoothFunction;
import org.sqp4j.internal.problem.Sample;

class InfeasibilityTest {
    private static Certificate check(ProblemBuilder builder, double x, double weight) {
        Fixture fixture = new Fixture(builder.build());
        return fixture.judge.certify(fixture.at(x), new double[] {weight});
    }

    private static Certificate search(ProblemBuilder builder) {
        Fixture fixture = new Fixture(builder.build());
        Sample sample = fixture.at(new double[fixture.statement.variableCount]);
        FarkasSearch search = new FarkasSearch(
                fixture.statement, sample, fixture.judge.scales, fixture.judge.feasibility, true, () -> {});
        return fixture.judge.certify(sample, search.weights(1e-13, 1e9));
    }

    private static ProblemBuilder rows(int variables) {
        return Problem.builder(variables).minimize(SmoothFunction.linear(new double[variables]));
    }

    @Test
    void aFarRowIsNoConflictUnlessABoundIsInTheWay() {
        assertThat(check(rows(1).atLeast(SmoothFunction.linear(1e-9), 1), 0, 1)).isNull();
        assertThat(check(rows(1).atLeast(SmoothFunction.of(v -> 1e-9 * v[0], v -> new double[] {1e-9}), 1), 0, 1))
                .isNull();
        Certificate proof =
                check(rows(1).atLeast(SmoothFunction.linear(1e-9), 1).bounds(0, 1e8), 0, 1);
        assertThat(proof.proven()).isTrue();
        assertThat(proof.upper()).containsExactly(0);
        assertThat(proof.radius()).isInfinite();
    }

    /** x + y >= 1 and x + (1 + tilt) y <= 0 are both met from y = -1 / tilt on. */
    @Test
    void aProofEndsBeforeTheNearestFeasiblePoint() {
        double tilt = 1e-11;
        Fixture fixture = new Fixture(rows(2).atLeast(SmoothFunction.linear(1, 1), 1)
                .atMost(SmoothFunction.linear(1, 1 + tilt), 0)
                .build());
        assertThat(fixture.judge.certify(fixture.at(0, 0), new double[] {1, -1}).radius())
                .isBetween(0.5 / tilt, 1 / tilt);
    }

    /** x^2 <= -1 and x^2 >= 1, at zero and just beside it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6})
    void aMinimumOfTheViolationIsAConflictAndAMaximumIsRefuted(double x) {
        SmoothFunction square = SmoothFunction.of(v -> v[0] * v[0], v -> new double[] {2 * v[0]});
        for (double weight : new double[] {-1, 1}) {
            Fixture fixture =
                    new Fixture((weight < 0 ? rows(1).atMost(square, -1) : rows(1).atLeast(square, 1)).build());
            Certificate certificate = fixture.judge.certify(fixture.at(x), new double[] {weight});
            assertThat(certificate.proven()).isFalse();
            assertThat(fixture.judge.lowerViolation(fixture.at(x), certificate) != null)
                    .isEqualTo(weight > 0);
        }
    }

    /**
     * Plants k independent rows a'x >= 1 and one that caps their sum at k - 1, so that all k + 1 are needed. Other rows
     * are far from their sides, and every row and variable is in random units.
     */
    @Property(tries = 200, seed = "3")
    void thePlantedConflictIsFoundAndNothingElse(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        for (boolean feasible : new boolean[] {false, true}) {
            Random random = new Random(seed);
            int n = size + 3;
            double[] units = random.doubles(n, -3, 3).map(e -> Math.pow(10, e)).toArray();
            ProblemBuilder builder = rows(n);
            double[] sum = new double[n];
            for (int i = 0; i < size; i++) {
                double factor = Math.pow(10, random.nextInt(9) - 4);
                double[] slopes = new double[n];
                for (int j = 0; j < n; j++) {
                    slopes[j] = factor * random.nextGaussian() * units[j];
                    sum[j] += slopes[j] / factor;
                }
                builder.atLeast(SmoothFunction.linear(slopes), factor);
            }
            builder.atMost(SmoothFunction.linear(sum), feasible ? size + 1 : size - 1);
            builder.between(SmoothFunction.linear(units), -1e9, 1e9);
            Certificate certificate = search(builder);
            if (feasible) {
                assertThat(certificate).isNull();
            } else {
                assertThat(certificate.proven()).isTrue();
                assertThat(certificate.rows())
                        .isEqualTo(IntStream.rangeClosed(0, size).boxed().toList());
                assertThat(certificate.lower()).isEmpty();
                assertThat(certificate.upper()).isEmpty();
            }
        }
    }

    @Test
    void ofTwoConflictsOnlyOneIsNamed() {
        Certificate certificate = search(
                rows(2).bounds(0, 1).atLeast(SmoothFunction.linear(1, 0), 2).atLeast(SmoothFunction.linear(0, 1), 3));
        assertThat(certificate.rows()).hasSize(1).isEqualTo(certificate.upper());
    }
}

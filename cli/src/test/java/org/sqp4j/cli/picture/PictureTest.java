package org.sqp4j.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqp4j.Problem;

class PictureTest {
    @TempDir
    Path folder;

    @Test
    void aProfileDividesByTheCheapestRunThatSolved() throws IOException {
        Path runs = Files.writeString(folder.resolve("runs.tsv"), """
                solver\tproblem\tsolved\tcode\tevaluations\r
                a<b\tp\tTrue\t0\t10\r
                a<b\tq\tTrue\t0\t40\r
                a<b\tr\tFalse\t500\t1\r
                a<b\ts\tFalse\t599\t\r
                c\tp\tTrue\t0\t20\r
                c\tq\tTrue\t0\t10\r
                c\tr\tTrue\t0\t7\r
                """);

        PerformanceProfile profile = PerformanceProfile.fromTsv(runs, "evaluations");

        assertThat(profile.ratios("a<b")).containsExactly(1, 4);
        assertThat(profile.ratios("c")).containsExactly(1, 1, 2);
        // The axes run from 1 to 8 over x = 76..636, and from 0 to 1 over y = 354..34.
        assertThat(profile.svg())
                .contains("M76.0 274.0L449.3 274.0L449.3 194.0L636.0 194.0", "a&lt;b (2 solved)", "4 problems");
        assertThatIOException()
                .isThrownBy(() -> PerformanceProfile.fromTsv(runs, "seconds"))
                .withMessageContaining("seconds");
    }

    @Test
    void aContourOfTheSquaredNormIsACircle() {
        double[] grid =
                IntStream.rangeClosed(-20, 20).mapToDouble(i -> i / 10.0).toArray();
        Field field = new Field(grid, grid);
        for (int i = 0; i < grid.length; i++) {
            for (int j = 0; j < grid.length; j++) {
                field.set(i, j, grid[i] * grid[i] + grid[j] * grid[j]);
            }
        }
        List<Double> radii = new ArrayList<>();

        field.contour(2, (x, y) -> String.valueOf(radii.add(Math.hypot(x, y))));

        assertThat(radii).hasSizeGreaterThan(100).allSatisfy(r -> assertThat(r).isCloseTo(Math.sqrt(2), within(2e-3)));
    }

    @Test
    void thePathPictureEvaluatesOnlyWithinTheBounds() {
        List<double[]> points = new ArrayList<>();
        Problem problem = new Problem() {
            @Override
            public int variableCount() {
                return 2;
            }

            @Override
            public void variableBounds(double[] lower, double[] upper) {
                lower[0] = 0.1;
                upper[1] = 0.7;
            }

            @Override
            public double objective(double[] x) {
                points.add(x.clone());
                return x[0] - x[1];
            }
        };

        PathPicture.of(problem, List.of(new double[] {1, 0}), new double[] {0.1, 0.7})
                .svg(440);

        assertThat(points).isNotEmpty().allMatch(x -> x[0] >= 0.1 && x[1] <= 0.7);
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(Axis.linear("", -0.13, 0.45).ticks.stream().map(Axis::label))
                .containsExactly("-0.1", "0", "0.1", "0.2", "0.3", "0.4");
        assertThat(Axis.logarithmic("", 10, 1e-5, 0.02).ticks.stream().map(Axis::label))
                .containsExactly("1e-5", "1e-4", "0.001", "0.01", "0.1");
        assertThat(Axis.counting("", 2).ticks.stream().map(Axis::label)).containsExactly("0", "1", "2");
    }
}

package org.sqp4j.algorithms.steps.gaussnewton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.Covariance;
import org.sqp4j.Loss;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.VectorFunction;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

class CovarianceTest {
    /** At t = 0 to 4. The best line is 1.4 + 0.8 t, with a sum of squares of 3.6. */
    private static final double[] Y = {1, 3, 2, 5, 4};

    private static ProblemBuilder line() {
        return Problem.builder(2)
                .minimizeSquares(Y.length, (p, r) -> Arrays.setAll(r, t -> p[0] + p[1] * t - Y[t]))
                .variableNames("intercept", "slope");
    }

    private static Covariance ofFit(Problem problem) {
        return Covariance.ofFit(problem, Solver.defaults().solve(problem));
    }

    private static Covariance ofLikelihood(Problem problem) {
        return Covariance.ofLikelihood(problem, Solver.defaults().solve(problem));
    }

    @Test
    void aLineHasTheTextbookErrors() {
        Problem problem = line().build();
        Result result = Solver.defaults().solve(problem);

        Covariance covariance = Covariance.ofFit(problem, result);

        assertThat(covariance.degreesOfFreedom()).isEqualTo(3);
        assertThat(covariance.standardErrors())
                .containsExactly(new double[] {Math.sqrt(1.2 * 0.6), Math.sqrt(1.2 / 10)}, within(1e-7));
        assertThat(covariance.correlation(0, 1)).isCloseTo(-2 / Math.sqrt(6), within(1e-7));
        assertThat(Covariance.ofFitWithKnownErrors(problem, result).get(0, 1)).isCloseTo(-0.2, within(1e-7));
    }

    @Property(tries = 30, seed = "5")
    void knownErrorsGiveTheInverseOfTheNormalMatrix(
            @ForAll @IntRange(min = 1, max = 6) int n, @ForAll @IntRange(max = 1000) int seed) {
        Random random = new Random(seed);
        double[][] a = new double[n + 4][];
        Arrays.setAll(a, i -> random.doubles(n, -1, 1).toArray());
        VectorFunction residuals = VectorFunction.of(
                        a.length, (x, r) -> Arrays.setAll(r, i -> Vectors.dot(a[i], x, n) - i))
                .withJacobian((x, rows) -> Arrays.setAll(rows, i -> a[i]));
        Problem problem = Problem.builder(n).minimizeSquares(residuals).build();

        double[][] inverse = Covariance.ofFitWithKnownErrors(
                        problem, Solver.defaults().solve(problem))
                .matrix();

        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            for (double[] row : a) {
                Vectors.addScaled(Vectors.dot(row, inverse[j], n), row, unit, n);
            }
            unit[j] -= 1;
            assertThat(Vectors.maxNorm(unit, n)).isLessThan(1e-9);
        }
    }

    @Test
    void aBoundThatHoldsLeavesAMean() {
        Covariance covariance = ofFit(line().bounds(1, -1, 0).build());

        assertThat(covariance.degreesOfFreedom()).isEqualTo(4);
        assertThat(covariance.standardErrors()).containsExactly(new double[] {Math.sqrt(2.5 / 5), 0}, within(1e-7));
        assertThat(covariance.message()).contains("Held at a bound", "slope");
    }

    @Test
    void onlyActiveRowsCount() {
        Problem problem = line().atMost(SmoothFunction.linear(1, 2), 2)
                .named("low middle")
                .atMost(SmoothFunction.linear(0, 1), 50)
                .named("far away")
                .build();

        for (String algorithm : new String[] {"auto", "interior-point"}) {
            Covariance covariance = Covariance.ofFitWithKnownErrors(
                    problem, Solver.builder().algorithm(algorithm).build().solve(problem));

            assertThat(covariance.standardErrors())
                    .containsExactly(new double[] {2 / Math.sqrt(10), 1 / Math.sqrt(10)}, within(1e-7));
            assertThat(covariance.correlation(0, 1)).isCloseTo(-1, within(1e-9));
            assertThat(covariance.message()).contains("low middle").doesNotContain("far away");
        }
    }

    @Test
    void theFactorsOfAProductCannotBeIdentifiedButTheRestCan() {
        Covariance covariance = ofFit(Problem.builder(4)
                .minimizeSquares(Y.length, (p, r) -> Arrays.setAll(r, t -> p[0] + p[1] * p[2] * t - Y[t]))
                .variableNames("intercept", "gain", "rate", "unused")
                .start(0, 1, 2, 3)
                .build());

        assertThat(covariance.unidentified()).containsExactly(1, 2, 3);
        assertThat(covariance.standardError(1)).isInfinite();
        assertThat(covariance.standardError(0)).isCloseTo(Math.sqrt(1.2 * 0.6), within(1e-6));
        assertThat(covariance.message()).contains("cannot identify gain, rate, unused");
    }

    @Test
    void anOutlierDoesNotInflateARobustError() {
        double[] sample =
                new Random(1).doubles(400).map(u -> Math.sqrt(12) * (u - 0.5)).toArray();
        sample[0] = 1e6;

        Covariance covariance = ofFit(Problem.builder(1)
                .minimizeSquares(sample.length, (p, r) -> Arrays.setAll(r, i -> p[0] - sample[i]))
                .loss(Loss.huber(2))
                .build());

        assertThat(covariance.standardError(0)).isCloseTo(1 / Math.sqrt(sample.length), withinPercentage(8));
    }

    @Test
    void aNormalLikelihoodHasFishersErrorsWithAnyDerivatives() {
        Model model = new Model();
        Variable mean = model.variable("mean");
        Variable sigma = model.variable("sigma").lowerBound(1e-3).start(1);
        model.maximize(sum(
                0,
                Y.length,
                i -> mean.minus(Y[i])
                        .square()
                        .times(sigma.square().reciprocal())
                        .times(-0.5)
                        .minus(log(sigma))));
        Problem exact = model.problem();
        ToDoubleFunction<double[]> value = exact::objective;
        SmoothFunction withGradient = SmoothFunction.of(value, x -> {
            double[] gradient = new double[2];
            exact.gradient(x, gradient);
            return gradient;
        });
        ProblemBuilder plain = Problem.builder(2).bounds(1, 1e-3, 100).start(0, 1);

        for (Problem problem : new Problem[] {
            exact, plain.maximize(withGradient).build(), plain.maximize(value).build()
        }) {
            assertThat(ofLikelihood(problem).standardErrors())
                    .containsExactly(new double[] {Math.sqrt(2.0 / 5), Math.sqrt(2.0 / 10)}, within(1e-5));
        }
    }

    @Test
    void sharesThatSumToOneHaveMultinomialErrors() {
        Covariance covariance = ofLikelihood(Problem.builder(3)
                .maximize(p -> 20 * Math.log(p[0]) + 30 * Math.log(p[1]) + 50 * Math.log(p[2]))
                .equalTo(SmoothFunction.linear(1, 1, 1), 1)
                .bounds(1e-6, 1)
                .start(0.3, 0.3, 0.4)
                .build());

        assertThat(covariance.get(0, 0)).isCloseTo(0.2 * 0.8 / 100, within(1e-7));
        assertThat(covariance.get(1, 2)).isCloseTo(-0.3 * 0.5 / 100, within(1e-7));
    }

    @Test
    void aLikelihoodsRidgeIsNoticed() {
        Covariance covariance = ofLikelihood(Problem.builder(3)
                .minimize(p -> 10 + 8 * Math.pow(p[0] * p[1] - 2, 2) + 2 * Math.pow(p[2] - 1, 2))
                .start(1, 3, 0)
                .build());

        assertThat(covariance.unidentified()).containsExactly(0, 1);
        assertThat(covariance.standardError(2)).isCloseTo(0.5, within(1e-5));
    }

    @Test
    void mistakesAreNamed() {
        Problem scalar = Problem.builder(1).minimize(x -> x[0] * x[0]).build();
        Result unfinished = Solver.builder().maxIterations(0).build().solve(line().build());
        Problem interpolation =
                Problem.builder(1).minimizeSquares(1, (x, r) -> r[0] = x[0] - 1).build();

        assertThatThrownBy(() -> ofFit(scalar)).hasMessageContaining("ofLikelihood");
        assertThatThrownBy(() -> Covariance.ofFit(line().build(), unfinished)).hasMessageContaining("ITERATION_LIMIT");
        assertThatThrownBy(
                        () -> Covariance.ofFit(line().build(), Solver.defaults().solve(scalar)))
                .hasMessageContaining("pass the problem that was solved");
        assertThat(ofFit(interpolation).message()).contains("No degree of freedom");
    }
}

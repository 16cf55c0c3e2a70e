package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Functions;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** What a whole solve may claim, on generated problems whose answers are known by construction. */
class ClaimsTest {
    private static Result solve(Problem problem, Derivatives derivatives) {
        return Solver.defaults().solve(new Rescaled(problem, derivatives));
    }

    /** The sum of (w_k q_k'x - b_k)^2 for orthonormal q_k, whose least value is zero. */
    @Property(seed = "1", tries = 150)
    void anOptimalConvexQuadraticIsAsGoodAsItsErrorSays(@ForAll long seed, @ForAll Derivatives derivatives) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(5);
        Model model = new Model();
        List<Variable> x =
                IntStream.range(0, n).mapToObj(j -> model.variable("x" + j)).toList();
        double[] normal = random.doubles(n, -1, 1).toArray();
        double squared = Vectors.dot(normal, normal, n);
        double decades = derivatives == Derivatives.NONE ? 3 : 6;
        model.minimize(Functions.sum(
                0,
                n,
                k -> Functions.sum(0, n, j -> x.get(j).times((j == k ? 1 : 0) - 2 * normal[j] * normal[k] / squared))
                        .times(Math.pow(10, -decades * random.nextDouble()))
                        .minus(k == 0 ? 1 : 0)
                        .square()));

        Result result = solve(model.problem(), derivatives);

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isLessThan(1e-5).isLessThanOrEqualTo(100 * result.objectiveError() + 1e-20);
    }

    /** Zero is a stationary point of the sum of (x_j^2 - 1)^2, and a maximum. */
    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "line-search-sqp", "interior-point", "levenberg-marquardt"})
    void everyMethodLeavesASymmetricStart(String algorithm) {
        for (int n : new int[] {2, 250}) {
            Model model = new Model();
            model.minimize(Functions.sum(
                    0, n, j -> model.variable("x" + j).square().minus(1).square()));
            Result result = Solver.builder().algorithm(algorithm).build().solve(model.problem());
            assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).isCloseTo(0, within(1e-8));
        }
    }

    /** At zero the violation of x y = 1 is stationary, and a saddle. */
    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "line-search-sqp", "interior-point"})
    void aSaddleOfTheViolationIsNoConflict(String algorithm) {
        Model model = new Model();
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.minimize(x.square().plus(y.square()));
        model.constrain(x.times(y).equalTo(1));
        Result result = Solver.builder().algorithm(algorithm).build().solve(model.problem());
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(2, within(1e-5));
    }

    /** The least bound t on all n x_j - sum(x) - c_j is minus the mean of c. Adding a constant to x changes nothing. */
    @Property(seed = "2", tries = 60)
    void residuesInTheStartChangeNoVerdict(@ForAll long seed, @ForAll Derivatives derivatives) {
        Random random = new Random(seed);
        int n = 3 + random.nextInt(8);
        Model model = new Model();
        List<Variable> x = IntStream.rangeClosed(0, n)
                .mapToObj(j -> model.variable("x" + j)
                        .start(
                                random.nextBoolean()
                                        ? 0
                                        : random.nextGaussian() * Math.pow(10, -8 - random.nextInt(13))))
                .toList();
        double[] c = random.doubles(n, 1, 10).toArray();
        model.minimize(x.get(n));
        for (int j = 0; j < n; j++) {
            model.constrain(x.get(j)
                    .times(n)
                    .minus(Functions.sum(0, n, x::get))
                    .minus(x.get(n))
                    .atMost(c[j]));
        }

        Result result = solve(model.problem(), derivatives);

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(-Arrays.stream(c).sum() / n, within(1e-4));
    }

    /** Every term vanishes at the start, where the noise is measured. */
    @Test
    void aRowThatIsMissedIsNeverCalledFeasible() {
        Result result = Solver.defaults()
                .solve(Problem.builder(2)
                        .minimize(v -> v[0] * v[0] + v[1] * v[1])
                        .atLeast(SmoothFunction.linear(1, 1), 1)
                        .atMost(SmoothFunction.linear(1, 1), 0)
                        .build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.violatedConstraints()).isNotEmpty();
    }

    @Test
    void aWrongGradientIsNamedBeforeAnotherMethodRuns() {
        Result result = Solver.defaults()
                .solve(Problem.builder(2)
                        .minimize(SmoothFunction.of(
                                v -> v[0] * v[0] + v[1] * v[1], v -> new double[] {-2 * v[0], -2 * v[1]}))
                        .start(1, 2)
                        .build());
        assertThat(result.status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(result.message()).contains("derivative of the objective is wrong");
        assertThat(result.methods()).allMatch(line -> line.startsWith("line-search-sqp"));
    }

    /** The rows conflict, so every reserve runs. A nested solve in a user's function may throw a refusal at any time. */
    @Test
    void aRefusalFromTheUsersFunctionReachesTheCallerFromEveryLeg() {
        RefusedException refusal = new RefusedException("from a nested solve");
        int[] callsLeft = {Integer.MAX_VALUE};
        Problem problem = Problem.builder(1)
                .minimize(v -> v[0])
                .atMost(
                        v -> {
                            if (--callsLeft[0] == 0) {
                                throw refusal;
                            }
                            return v[0] * v[0] + 1;
                        },
                        0)
                .start(1)
                .build();
        assertThat(Solver.defaults().solve(problem).methods()).hasSizeGreaterThan(2);
        int calls = Integer.MAX_VALUE - callsLeft[0];
        for (int call = 1; call <= calls; call += 1 + calls / 25) {
            callsLeft[0] = call;
            assertThatThrownBy(() -> Solver.defaults().solve(problem)).isSameAs(refusal);
        }
    }

    /** A common cache: the function compares its argument with the array that it kept from the last call. */
    @Test
    void aLambdaMayKeepItsArgument() {
        double[][] last = {{}};
        double[] value = {0};
        Result result = Solver.defaults()
                .solve(Problem.builder(2)
                        .minimize(v -> {
                            if (!Arrays.equals(v, last[0])) {
                                last[0] = v;
                                value[0] = Math.pow(v[0] - 3, 2) + Math.pow(v[1] + 1, 2);
                            }
                            return value[0];
                        })
                        .build());
        assertThat(result.x()).containsExactly(new double[] {3, -1}, within(1e-5));
    }
}

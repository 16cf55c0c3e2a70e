package org.sqp4j.algorithms.steps.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import org.junit.jupiter.api.Test;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Models whose feasible set has no interior, or lies far from the start. */
class DegenerateModelsTest {
    private final Model model = new Model();

    private Result solve() {
        Result result = Solver.builder().algorithm("interior-point").build().solve(model.problem());
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        return result;
    }

    /** The gap and the contact force of a string above an obstacle are complementary. */
    @Test
    void aStringOverAnObstacleAsComplementarity() {
        int size = 61;
        double spacing = 1.0 / (size + 1);
        Variable[] gap = model.variables("gap", size + 2);
        Variable[] force = model.variables("force", size + 2);
        for (int j = 0; j < size + 2; j++) {
            boolean end = j == 0 || j == size + 1;
            gap[j].bounds(end ? 1 : 0, end ? 1 : Double.POSITIVE_INFINITY).start(1);
            force[j].bounds(0, end ? 0 : Double.POSITIVE_INFINITY);
        }
        for (int j = 1; j <= size; j++) {
            model.constrain(gap[j - 1]
                    .plus(gap[j + 1])
                    .minus(gap[j].times(2))
                    .times(1 / spacing / spacing)
                    .plus(force[j])
                    .equalTo(32));
            model.constrain(gap[j].times(force[j]).equalTo(0));
        }
        model.minimize(sum(force));

        Result result = solve();

        // The string hangs as the parabola 16 (t - 1/4)^2 until it touches down at t = 1/4.
        for (int j = 0; j <= size / 2; j++) {
            double before = Math.max(0, 0.25 - j * spacing);
            assertThat(result.value(gap[j])).isCloseTo(16 * before * before, within(2e-3));
        }
        assertThat(result.iterations()).isLessThan(100);
    }

    @Test
    void anInitialConditionOnABoundKeepsItsTrueMultiplier() {
        Variable before = model.variable("before").lowerBound(0).start(1);
        Variable after = model.variable("after").lowerBound(0).start(1);
        Constraint initial = model.constrain(before.equalTo(0));
        model.constrain(after.minus(exp(before)).equalTo(0));
        model.minimize(after);

        Result result = solve();

        assertThat(result.objective()).isCloseTo(1, within(1e-6));
        assertThat(result.multiplier(initial)).isCloseTo(1, within(1e-5));
    }

    /** A pipe's squared pressure falls by the square of its flow. The start is far from every row. */
    @Test
    void aPipelineFromAFlatStart() {
        int pipes = 80;
        Variable[] pressure = model.variables("pressure", pipes + 1);
        Variable[] flow = model.variables("flow", pipes + 1);
        double drop = 0;
        for (int k = 0; k <= pipes; k++) {
            pressure[k].bounds(30, 2000).start(31);
            flow[k].bounds(0, k == pipes ? 0 : 500).start(0);
        }
        for (int k = 0; k < pipes; k++) {
            model.constrain(flow[k].minus(flow[k + 1]).equalTo(2));
            model.constrain(pressure[k]
                    .pow(2)
                    .minus(pressure[k + 1].pow(2))
                    .minus(flow[k].pow(2))
                    .equalTo(0));
            drop += 4.0 * (pipes - k) * (pipes - k);
        }
        model.minimize(pressure[0]);

        Result result = solve();

        assertThat(result.objective()).isCloseTo(Math.sqrt(900 + drop), within(1e-2));
    }

    @Test
    void complementarityThatCannotHoldIsNoOptimum() {
        Variable x = model.variable("x").lowerBound(0.01).start(1);
        Variable y = model.variable("y").lowerBound(0.01).start(1);
        model.constrain(x.times(y).equalTo(0));
        model.minimize(x.minus(1).pow(2).plus(y.minus(2).pow(2)));

        assertThat(Solver.builder()
                        .algorithm("interior-point")
                        .build()
                        .solve(model.problem())
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }
}

package org.sqp4j.integration.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Each kind of restoration, reached through the method that uses it. */
class RestorationTest {
    private final Model model = new Model();
    private final List<Boolean> restoring = new ArrayList<>();

    private Result solve(String algorithm) {
        return Solver.builder()
                .algorithm(algorithm)
                .listener(iteration -> restoring.add(iteration.isRestoration()))
                .build()
                .solve(model.problem());
    }

    /** Wächter and Biegler's example: at the start the linearized rows contradict the bounds. */
    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "interior-point"})
    void inconsistentLinearizationsAreLeftBehind(String algorithm) {
        Variable x = model.variable("x").start(-4);
        Variable y = model.variable("y").lowerBound(0).start(1);
        Variable z = model.variable("z").lowerBound(0).start(1);
        model.constrain(x.pow(2).minus(y).equalTo(-1));
        model.constrain(x.minus(z).equalTo(1));
        model.minimize(x);

        Result result = solve(algorithm);

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.x()).containsExactly(new double[] {1, 2, 0}, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "interior-point"})
    void aMaximumOfTheViolationIsNoConflict(String algorithm) {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.constrain(x.pow(2).plus(y.pow(2)).equalTo(4));
        model.minimize(x.pow(2).plus(y.pow(2).times(3)));

        Result result = solve(algorithm);

        assertThat(restoring).contains(true);
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(4, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "interior-point"})
    void discsThatDoNotMeetAreNamed(String algorithm) {
        Variable x = model.variable("x").start(5);
        Variable y = model.variable("y").start(5);
        model.constrain(x.plus(2).pow(2).plus(y.pow(2)).atMost(1));
        model.constrain(x.minus(2).pow(2).plus(y.pow(2)).atMost(1));
        model.minimize(y);

        Result result = solve(algorithm);

        assertThat(result.status()).as("%s", result).isEqualTo(Status.INFEASIBLE);
        assertThat(result.value(y)).isCloseTo(0, within(1e-2));
        assertThat(result.conflict()).isPresent();
    }
}

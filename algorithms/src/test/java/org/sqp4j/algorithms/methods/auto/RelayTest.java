package org.sqp4j.algorithms.methods.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Algorithm.Method;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

class RelayTest {
    private static final Problem PROBLEM = Problem.builder(1)
            .minimize(x -> x[0] * x[0])
            .atLeast(x -> x[0], 1)
            .start(-5)
            .build();

    private final List<Double> starts = new ArrayList<>();
    private final List<Boolean> fallbacks = new ArrayList<>();

    /** Returns a method that reports one point and gives up. */
    private Method movingTo(double x) {
        return run -> {
            run.prepare(Run.Preparation.UNSCALED);
            starts.add(run.start().x()[0]);
            fallbacks.add(run.hasFallback());
            run.report(new double[] {x}, new double[1], 1);
            return Outcome.stalled("enough");
        };
    }

    private static void solve(Method... methods) {
        Relay relay = new Relay(
                Arrays.stream(methods)
                        .map(method -> new Relay.Leg(
                                method,
                                Workload::isAny,
                                10,
                                method == methods[1] ? Relay.Role.CONTINUES : Relay.Role.STARTS_AFRESH))
                        .toList(),
                new Workload.Preferences(true, false, true));
        Algorithm algorithm = new Algorithm() {
            @Override
            public String id() {
                return "relay";
            }

            @Override
            public String description() {
                return "A relay of scripted methods";
            }

            @Override
            public Method configure(Configuration configuration) {
                return relay;
            }
        };
        Solver.builder().algorithm(algorithm).build().solve(PROBLEM);
    }

    @Test
    void feasibleProgressIsKeptByTheMethodsThatCanUseIt() {
        solve(movingTo(4), movingTo(3), movingTo(9));

        assertThat(starts).containsExactly(-5.0, 4.0, -5.0, 3.0);
        assertThat(fallbacks).containsExactly(true, true, true, false);
    }

    @Test
    void anInfeasiblePointIsNotHandedOn() {
        solve(movingTo(0), movingTo(-1));

        // The first method's second turn goes on from its own end.
        assertThat(starts).containsExactly(-5.0, -5.0, 0.0);
    }

    /** A heated stream in raw units: its unknowns lie orders of magnitude from the start. */
    @Test
    void aSquareSystemGetsNewtonSteps() {
        Model model = new Model();
        Variable flow = model.variable("flow").lowerBound(0).start(1);
        Variable temperature = model.variable("temperature").lowerBound(0).start(300);
        Variable duty = model.variable("duty").start(1);
        model.constrain(flow.times(temperature).equalTo(2e5));
        model.constrain(
                flow.times(temperature.minus(300)).times(4200).minus(duty).equalTo(0));
        model.constrain(temperature.minus(flow.times(0.2)).equalTo(300));

        Result result = Solver.defaults().solve(model.problem());

        assertThat(result.x()).containsExactly(new double[] {500, 400, 2.1e8}, within(1.0));
        assertThat(result.methods()).singleElement().asString().startsWith("interior-point");
        assertThat(result.iterations()).isLessThan(15);
    }
}

package org.sqp4j.algorithms.steps.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.Convexification;
import org.sqp4j.toolkit.LineSearchLoop;

/** Runs elastic mode from the start, on models whose multipliers are known. */
class ElasticModeTest {
    private final Model model = new Model();

    private static final class ElasticFromTheStart implements Algorithm {
        @Override
        public String id() {
            return "elastic";
        }

        @Override
        public String description() {
            return "Elastic mode alone";
        }

        @Override
        public Method configure(Configuration configuration) {
            HessianUpdate update = configuration.component(ComponentKind.HESSIAN, "exact");
            return LineSearchLoop.configure(configuration, id(), new StepModel() {
                @Override
                public String id() {
                    return "elastic";
                }

                @Override
                public String description() {
                    return "Elastic steps";
                }

                @Override
                public Factory configure(Configuration unused) {
                    return run -> {
                        Nlp problem = run.prepare(Run.Preparation.UNSCALED);
                        HessianUpdate.Estimate hessian = update.create(problem, run);
                        KktSystem kkt = new KktSystem(
                                run.sparseBackend(),
                                hessian.matrix().pattern(),
                                problem.jacobianSparsity(),
                                run::checkpoint);
                        return new ElasticSteps(
                                new Parts(run, problem, hessian, true, kkt, Convexification::shift, true), run.start());
                    };
                }
            });
        }
    }

    private Result solve() {
        return Solver.builder().algorithm(new ElasticFromTheStart()).build().solve(model.problem());
    }

    /** The row's multiplier is half the weight, so the larger weights need the price to rise. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e3, 1e5})
    void thePriceRisesUntilThePenaltyIsExact(double weight) {
        Variable x = model.variable("x").start(3);
        Variable y = model.variable("y").start(-2);
        Constraint circle = model.constrain(x.pow(2).plus(y.pow(2)).equalTo(2));
        model.constrain(x.times(y).atLeast(-5));
        model.minimize(x.plus(y).times(weight));

        Result result = solve();

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.x()).containsExactly(new double[] {-1, -1}, within(1e-5));
        assertThat(result.multiplier(circle) / weight).isCloseTo(-0.5, within(1e-5));
    }

    @Test
    void complementarityGetsMultipliersBelowThePrice() {
        Variable x = model.variable("x").lowerBound(0).start(1);
        Variable y = model.variable("y").lowerBound(0).start(2);
        Constraint product = model.constrain(x.times(y).atMost(0));
        model.minimize(x.minus(1).pow(2).plus(y.minus(2).pow(2)));

        Result result = solve();

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.x()).containsExactly(new double[] {0, 2}, within(1e-5));
        assertThat(Math.abs(result.multiplier(product))).isLessThanOrEqualTo(ElasticSteps.FIRST_PRICE);
    }
}

package org.sqp4j.benchmarks;

import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.quadraticForm;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** The models whose building is measured, each at a size and at ten times as many numbers. */
enum BuildingJob {
    FIT("damped sine, points", 10_000, 100_000),
    PORTFOLIO_BY_ROWS("covariance by rows, assets", 158, 500),
    PORTFOLIO_BY_TERMS("covariance term by term, assets", 158, 500),
    PORTFOLIO_AS_FORM("covariance as a quadratic form, assets", 158, 500),
    CART_POLE("cart and pole, horizon", 20, 200),
    RUNNING_TOTAL("squares of a running total, variables", 2000, 20_000);

    final String label;
    final int small;
    final int large;

    BuildingJob(String label, int small, int large) {
        this.label = label;
        this.small = small;
        this.large = large;
    }

    /** Makes the data, and returns what states the model from them. */
    Supplier<Model> prepare(int size) {
        return switch (this) {
            case FIT -> fit(size);
            case CART_POLE -> () -> cartPole(size);
            case RUNNING_TOTAL -> () -> runningTotal(size);
            default -> portfolio(size);
        };
    }

    private static Supplier<Model> fit(int count) {
        Random random = new Random(1);
        double[] times = new double[count];
        double[] data = new double[count];
        Arrays.setAll(times, i -> 10.0 * i / count);
        Arrays.setAll(
                data,
                i -> 1 + 2.5 * Math.exp(-0.3 * times[i]) * Math.sin(2 * times[i] + 0.6) + 0.1 * random.nextGaussian());
        return () -> {
            Model model = new Model();
            Variable height = model.variable("height").start(1.5);
            Variable decay = model.variable("decay").start(0.5);
            Variable frequency = model.variable("frequency").start(1.8);
            Variable phase = model.variable("phase").start(0.2);
            Variable level = model.variable("level").start(0.5);
            model.minimize(sum(0, count, i -> {
                Expression wave = sin(frequency.times(times[i]).plus(phase));
                return height.times(exp(decay.times(-times[i])))
                        .times(wave)
                        .plus(level)
                        .minus(data[i])
                        .square();
            }));
            return model;
        };
    }

    private Supplier<Model> portfolio(int count) {
        Random random = new Random(1);
        double[] returns = random.doubles(count, 0, 8e-4).toArray();
        double[] market = random.doubles(count, 0.005, 0.015).toArray();
        double[][] covariance = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                covariance[i][j] = market[i] * market[j] + 2e-4 * Math.pow(0.3, Math.abs(i - j));
            }
        }
        return () -> {
            Model model = new Model();
            Variable[] w = model.variables("w", count);
            Arrays.stream(w).forEach(weight -> weight.bounds(0, 0.1).start(1.0 / count));
            model.minimize(
                    switch (this) {
                        case PORTFOLIO_BY_ROWS -> sum(0, count, i -> w[i].times(dot(covariance[i], w)));
                        case PORTFOLIO_BY_TERMS ->
                            sum(
                                    0,
                                    count,
                                    i -> sum(0, count, j -> w[i].times(w[j]).times(covariance[i][j])));
                        default -> quadraticForm(covariance, w);
                    });
            model.constrain(sum(w).equalTo(1));
            model.constrain(dot(returns, w).atLeast(6e-4));
            return model;
        };
    }

    private static Model cartPole(int horizon) {
        Model model = new Model();
        double[] weights = {2, 10, 0.1, 0.1};
        List<Expression> costs = new ArrayList<>();
        Variable[] state = model.variables("state", 4);
        Arrays.stream(state).forEach(part -> part.bounds(0, 0));
        state[1].bounds(0.4, 0.4);
        for (int step = 0; step < horizon; step++) {
            Variable force = model.variable("force").bounds(-10, 10);
            Expression[] reached = CartAndPole.rungeKutta(state, force);
            Variable[] next = model.variables("state", 4);
            next[0].bounds(-2, 2);
            next[1].start(0.4);
            for (int i = 0; i < 4; i++) {
                model.constrain(next[i].equalTo(reached[i]));
                costs.add(next[i].square().times(weights[i]));
            }
            costs.add(force.square().times(0.01));
            state = next;
        }
        model.minimize(sum(costs));
        return model;
    }

    private static Model runningTotal(int count) {
        Model model = new Model();
        List<Expression> terms = new ArrayList<>();
        Expression total = model.constant(0);
        for (Variable x : model.variables("x", count)) {
            total = total.plus(x);
            terms.add(total.minus(1).square().plus(x.square()));
        }
        model.minimize(sum(terms));
        return model;
    }
}

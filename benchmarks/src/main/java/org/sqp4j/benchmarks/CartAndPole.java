package org.sqp4j.benchmarks;

import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.Problem;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Parameter;
import org.sqp4j.model.ParametricProblem;
import org.sqp4j.model.Variable;

/** A cart that balances a pole, and its controller's plan. A state is position, angle and their two rates. */
final class CartAndPole {
    /** A stage of the plan holds a state and a force, and is tied to the next by one row per state. */
    static final int STATES = 4;

    private static final double TICK = 0.05;
    private static final double POLE_MASS = 0.2;
    private static final double LENGTH = 0.5;
    private static final double GRAVITY = 9.81;
    private static final double[] WEIGHTS = {2, 10, 0.1, 0.1};

    private final Model model = new Model();
    private final Parameter[] measured = model.parameters("measured", new double[STATES]);
    private final ParametricProblem plan;

    CartAndPole(int horizon) {
        List<Expression> costs = new ArrayList<>();
        Variable[] now = stage(0);
        for (int i = 0; i < STATES; i++) {
            now[i].bounds(measured[i], measured[i]);
        }
        for (int k = 1; k <= horizon; k++) {
            Variable force = model.variable("force" + k).bounds(-10, 10);
            Expression[] reached = rungeKutta(now, force);
            now = stage(k);
            for (int i = 0; i < STATES; i++) {
                model.constrain(now[i].equalTo(reached[i]));
                costs.add(now[i].square().times(WEIGHTS[i] * (k == horizon ? 10 : 1)));
            }
            costs.add(force.square().times(0.01));
        }
        model.minimize(sum(costs));
        plan = model.parametric();
    }

    private Variable[] stage(int k) {
        Variable[] state = model.variables("state" + k, STATES);
        Arrays.setAll(state, i -> state[i].start(measured[i]));
        state[0].bounds(-2, 2);
        return state;
    }

    Problem from(double[] state) {
        return plan.with(measured, state);
    }

    static Expression[] rungeKutta(Expression[] state, Expression force) {
        Expression[] first = rates(state, force);
        Expression[] second = rates(ahead(state, TICK / 2, first), force);
        Expression[] third = rates(ahead(state, TICK / 2, second), force);
        Expression[] fourth = rates(ahead(state, TICK, third), force);
        Expression[] total = new Expression[STATES];
        Arrays.setAll(total, i -> sum(first[i], second[i].times(2), third[i].times(2), fourth[i]));
        return ahead(state, TICK / 6, total);
    }

    private static Expression[] ahead(Expression[] state, double time, Expression[] rates) {
        Expression[] later = new Expression[STATES];
        Arrays.setAll(later, i -> state[i].plus(rates[i].times(time)));
        return later;
    }

    private static Expression[] rates(Expression[] state, Expression force) {
        Expression sine = sin(state[1]);
        Expression cosine = cos(state[1]);
        Expression pull = state[3].square().times(LENGTH).minus(cosine.times(GRAVITY));
        Expression cart = force.plus(sine.times(POLE_MASS).times(pull))
                .dividedBy(sine.square().times(POLE_MASS).plus(1));
        return new Expression[] {
            state[2],
            state[3],
            cart,
            sine.times(GRAVITY).minus(cart.times(cosine)).dividedBy(LENGTH)
        };
    }

    /** Moves the real cart on by one tick, in steps far finer than the plan's. */
    static void move(double[] state, double force) {
        double time = TICK / 20;
        for (int step = 0; step < 20; step++) {
            double sine = Math.sin(state[1]);
            double cosine = Math.cos(state[1]);
            double pull = LENGTH * state[3] * state[3] - GRAVITY * cosine;
            double cart = (force + POLE_MASS * sine * pull) / (1 + POLE_MASS * sine * sine);
            state[0] += time * state[2];
            state[1] += time * state[3];
            state[2] += time * cart;
            state[3] += time * (GRAVITY * sine - cart * cosine) / LENGTH;
        }
    }
}

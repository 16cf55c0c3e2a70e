package org.example.applications;

import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.Optional;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/**
 * Brings a falling inverted pendulum upright with a limited torque. At each tick the controller plans the next second,
 * applies the plan's first torque, and starts the next solve from that plan.
 */
public final class PredictiveControl {
    static final double MAX_TORQUE = 6;

    private static final int HORIZON = 20;
    private static final double TICK = 0.05;
    private static final double GRAVITY = 9.81;

    /** The angle is measured from upright. */
    record State(double angle, double speed) {
        State after(double torque) {
            double newSpeed = speed + TICK * (GRAVITY * Math.sin(angle) + torque);
            return new State(angle + TICK * newSpeed, newSpeed);
        }
    }

    // Building a solver takes longer than a small solve, so it is kept.
    private final Solver solver = Solver.defaults();
    private final Model model = new Model();
    private final Variable[] angle = model.variables("angle", HORIZON + 1);
    private final Variable[] speed = model.variables("speed", HORIZON + 1);
    private final Variable[] torque = model.variables("torque", HORIZON);
    private Optional<Result> plan = Optional.empty();

    PredictiveControl() {
        for (int k = 0; k < HORIZON; k++) {
            torque[k].bounds(-MAX_TORQUE, MAX_TORQUE);
            Expression acceleration = sin(angle[k]).times(GRAVITY).plus(torque[k]);
            model.constrain(speed[k + 1].equalTo(speed[k].plus(acceleration.times(TICK))));
            model.constrain(angle[k + 1].equalTo(angle[k].plus(speed[k + 1].times(TICK))));
        }
        model.minimize(sum(0, HORIZON, this::cost));
    }

    private Expression cost(int k) {
        return sum(
                angle[k + 1].square().times(10),
                speed[k + 1].square(),
                torque[k].square().times(0.01));
    }

    /** Returns the torque to apply now. */
    double control(State measured) {
        angle[0].bounds(measured.angle(), measured.angle());
        speed[0].bounds(measured.speed(), measured.speed());
        Problem problem = model.problem();
        Result result =
                plan.map(last -> solver.solve(problem, Start.from(last))).orElseGet(() -> solver.solve(problem));
        if (!result.isOptimal()) {
            throw new IllegalStateException(result.toString());
        }
        plan = Optional.of(result);
        return result.value(torque[0]);
    }

    /** Returns the iterations that the latest plan took. */
    int iterations() {
        return plan.orElseThrow().iterations();
    }

    public static void main(String[] args) {
        PredictiveControl controller = new PredictiveControl();
        State state = new State(0.5, 0.3);
        System.out.println("  angle  torque  iterations");
        for (int tick = 0; tick < 60; tick++) {
            double applied = controller.control(state);
            System.out.printf("%7.3f %7.3f %11d%n", state.angle(), applied, controller.iterations());
            state = state.after(applied);
        }
    }
}

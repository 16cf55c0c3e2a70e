package org.example.applications;

import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Parameter;
import org.sqp4j.model.ParametricProblem;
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

    private final Model model = new Model();
    private final Parameter angleNow = model.parameter("angle now", 0);
    private final Parameter speedNow = model.parameter("speed now", 0);
    private final List<Variable> torques = new ArrayList<>();
    private final ParametricProblem problem;
    private Optional<Result> plan = Optional.empty();

    /** Compiles the model once. It lists three variables and two rows per stage, so that a plan can be shifted. */
    PredictiveControl() {
        List<Expression> costs = new ArrayList<>();
        Expression angle = angleNow;
        Expression speed = speedNow;
        for (int k = 0; k < HORIZON; k++) {
            Variable torque = model.variable("torque" + k).bounds(-MAX_TORQUE, MAX_TORQUE);
            Variable nextSpeed = model.variable("speed" + k);
            Variable nextAngle = model.variable("angle" + k);
            Expression acceleration = sin(angle).times(GRAVITY).plus(torque);
            model.constrain(nextSpeed.equalTo(speed.plus(acceleration.times(TICK))));
            model.constrain(nextAngle.equalTo(angle.plus(nextSpeed.times(TICK))));
            costs.add(sum(
                    nextAngle.square().times(10),
                    nextSpeed.square(),
                    torque.square().times(0.01)));
            torques.add(torque);
            angle = nextAngle;
            speed = nextSpeed;
        }
        model.minimize(sum(costs));
        problem = model.parametric();
    }

    /** Returns the torque to apply now. */
    double control(State measured) {
        Problem now = problem.with(angleNow, measured.angle()).with(speedNow, measured.speed());
        Solver solver = Solver.defaults();
        Result result = plan.map(last -> solver.solve(now, Start.from(last).shifted(3, 2)))
                .orElseGet(() -> solver.solve(now));
        if (!result.isOptimal()) {
            throw new IllegalStateException(result.toString());
        }
        plan = Optional.of(result);
        return result.value(torques.get(0));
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

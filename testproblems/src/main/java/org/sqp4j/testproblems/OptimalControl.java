package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.sin;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/**
 * A pendulum, angle'' = torque - sin(angle), is to follow a target with a bounded torque, starting from rest.
 *
 * <p>The target is worked out backwards from chosen multipliers p of the equations of motion, so that a known
 * trajectory meets the KKT conditions on every grid. As |p| &le; 1, the Lagrangian is convex and that trajectory is the
 * global optimum.
 */
final class OptimalControl {
    private static final double HORIZON = 10;
    private static final double MAX_TORQUE = 0.6;
    private static final double TORQUE_COST = 0.5;

    /** Few steps get a shorter horizon, because longer steps than this no longer resemble a pendulum. */
    private static final double MAX_STEP = 0.5;

    private final int steps;
    private final double step;

    /** The angle wanted at the end of each step. */
    private final double[] target;

    private double optimum;

    private OptimalControl(int steps) {
        this.steps = steps;
        step = Math.min(MAX_STEP, HORIZON / steps);
        target = new double[steps];
    }

    static TestProblem build(String name, int size) {
        OptimalControl control = new OptimalControl(size / 3);
        control.deriveTargetAndOptimum();
        return new TestProblem(name, control.model().problem(), List.of(control.optimum), Set.of(Trait.SCALABLE));
    }

    private Model model() {
        Model model = new Model();
        Variable[] torque = model.variables("torque", steps);
        Variable[] speed = model.variables("speed", steps);
        Variable[] angle = model.variables("angle", steps);
        Expression rest = model.constant(0);
        Expression cost = model.constant(0);
        for (int k = 0; k < steps; k++) {
            Expression speedBefore = k == 0 ? rest : speed[k - 1];
            Expression angleBefore = k == 0 ? rest : angle[k - 1];
            torque[k].bounds(-MAX_TORQUE, MAX_TORQUE);
            model.constrain(speed[k].minus(speedBefore).dividedBy(step).equalTo(torque[k].minus(sin(angleBefore))));
            model.constrain(angle[k].minus(angleBefore).dividedBy(step).equalTo(speed[k]));
            cost = cost.plus(angle[k].minus(target[k]).square())
                    .plus(torque[k].square().times(TORQUE_COST));
        }
        model.minimize(cost.times(0.5));
        return model;
    }

    private void deriveTargetAndOptimum() {
        double[] p = new double[steps + 2];
        Arrays.setAll(p, k -> k < steps ? multiplier(k * step) : 0);
        double speed = 0;
        double angle = 0;
        for (int k = 0; k < steps; k++) {
            // Stationarity in the torque gives the torque, and stationarity in speed and angle gives the target.
            double torque = Math.max(-MAX_TORQUE, Math.min(MAX_TORQUE, p[k] / TORQUE_COST));
            speed += step * (torque - StrictMath.sin(angle));
            angle += step * speed;
            double miss = (p[k] - 2 * p[k + 1] + p[k + 2]) / (step * step) + p[k + 1] * StrictMath.cos(angle);
            target[k] = angle + miss;
            optimum += 0.5 * (miss * miss + TORQUE_COST * torque * torque);
        }
    }

    /** Fades out with zero slope, as the multipliers must when the final state is free. */
    private double multiplier(double time) {
        return StrictMath.sin(time) * (1 + StrictMath.cos(Math.PI * time / (steps * step))) / 2;
    }
}

package org.sqp4j.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.sqp4j.Problem;
import org.sqp4j.Solver;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Functions;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Model-predictive control of a wheeled robot that joins the x axis at unit speed, with a limited rate of turn. */
final class Unicycle {
    private static final double TICK = 0.1;

    private Unicycle() {}

    /** Returns the problems that the controller meets in closed loop, from the first tick on. */
    static List<Problem> ticks(int horizon, int count) {
        Solver solver = Solver.defaults();
        List<Problem> problems = new ArrayList<>();
        double offset = 1;
        double heading = 0.5;
        for (int tick = 0; tick < count; tick++) {
            Problem problem = plan(horizon, offset, heading);
            problems.add(problem);
            heading += TICK * solver.solve(problem).x()[0];
            offset += TICK * Math.sin(heading);
        }
        return problems;
    }

    private static Problem plan(int horizon, double firstOffset, double firstHeading) {
        Model model = new Model();
        Variable[] turn = model.variables("turn", horizon);
        Variable[] heading = model.variables("heading", horizon);
        Variable[] offset = model.variables("offset", horizon);
        for (int k = 0; k < horizon; k++) {
            turn[k].bounds(-1, 1);
            Expression headingBefore = k == 0 ? model.constant(firstHeading) : heading[k - 1];
            Expression offsetBefore = k == 0 ? model.constant(firstOffset) : offset[k - 1];
            model.constrain(heading[k].equalTo(headingBefore.plus(turn[k].times(TICK))));
            model.constrain(offset[k].equalTo(
                    offsetBefore.plus(Functions.sin(heading[k]).times(TICK))));
        }
        model.minimize(Functions.sum(
                0,
                horizon,
                k -> Functions.sum(
                        offset[k].square(),
                        heading[k].square().times(0.1),
                        turn[k].square().times(0.1))));
        return model.problem();
    }
}

package org.example.ojalgo;

import org.sqp4j.Problem;
import org.sqp4j.Solver;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Finds the can of one litre that needs the least metal. The pom alone chooses the backend. */
public final class Can {
    private Can() {}

    static Problem problem() {
        Model model = new Model();
        Variable radius = model.variable("radius").bounds(1, 20).start(4);
        Variable height = model.variable("height").lowerBound(1).start(15);
        model.minimize(radius.times(radius.plus(height)).times(2 * Math.PI));
        model.constrain(radius.square().times(height).times(Math.PI).atLeast(1000));
        return model.problem();
    }

    public static void main(String[] args) {
        System.out.println(Solver.defaults().solve(problem()));
    }
}

package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import java.util.List;
import java.util.Set;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/**
 * The temperature y of a unit square obeys -Laplacian(y) + exp(y) = source, on a five-point grid. Its values along the
 * edges, each between 0 and 1, are chosen so that the whole comes near a target.
 *
 * <p>Source and target are worked out backwards from a chosen temperature and chosen multipliers p, so that these meet
 * the KKT conditions on every grid. As p &ge; 0, the Lagrangian is convex and they are the global optimum.
 */
final class BoundaryControl {
    private static final double CONTROL_COST = 0.1;

    /** Grid lines are numbered from 0 to this, which is an edge. */
    private final int last;

    private final double spacing;
    private final Model model = new Model();
    private final Variable[][] y;
    private final double[] arch;
    private Expression cost = model.constant(0);
    private double optimum;

    private BoundaryControl(int last) {
        this.last = last;
        spacing = 1.0 / last;
        y = new Variable[last + 1][last + 1];
        arch = new double[last + 1];
        for (int i = 1; i < last; i++) {
            arch[i] = StrictMath.sin(Math.PI * i * spacing);
        }
    }

    static TestProblem build(String name, int size) {
        BoundaryControl plate = new BoundaryControl((int) Math.sqrt(size + 4) - 1);
        plate.addVariables();
        plate.addEquations();
        return new TestProblem(name, plate.model.problem(), List.of(plate.optimum), Set.of(Trait.SCALABLE));
    }

    /** The corners are left out, as no equation reaches them. */
    private void addVariables() {
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j <= last; j++) {
                if (!isEdge(i) || !isEdge(j)) {
                    y[i][j] = model.variable("y[" + i + "," + j + "]").start(0.5);
                }
            }
        }
    }

    private void addEquations() {
        for (int i = 1; i < last; i++) {
            addControl(i, 0, multiplier(i, 1));
            addControl(i, last, multiplier(i, last - 1));
            addControl(0, i, multiplier(1, i));
            addControl(last, i, multiplier(last - 1, i));
            for (int j = 1; j < last; j++) {
                addState(i, j);
            }
        }
        model.minimize(cost);
    }

    private void addState(int i, int j) {
        double reaction = StrictMath.exp(temperature(i, j));
        Expression diffusion = y[i][j].times(4)
                .minus(sum(y[i - 1][j], y[i + 1][j], y[i][j - 1], y[i][j + 1]))
                .times((double) last * last);
        model.constrain(diffusion.plus(exp(y[i][j])).equalTo(diffusion(this::temperature, i, j) + reaction));
        track(i, j, 1, diffusion(this::multiplier, i, j) + multiplier(i, j) * reaction);
    }

    private void addControl(int i, int j, double multiplierInside) {
        y[i][j].bounds(0, 1);
        double forceOnUpperBound = Math.max(0, -cooling(i, j));
        track(i, j, CONTROL_COST / spacing, forceOnUpperBound - multiplierInside / (CONTROL_COST * spacing));
    }

    /** Adds the cost of missing a target that the optimal temperature falls short of by the given amount. */
    private void track(int i, int j, double weight, double miss) {
        cost = cost.plus(y[i][j].minus(temperature(i, j) + miss).square().times(weight / 2));
        optimum += weight / 2 * miss * miss;
    }

    private double temperature(int i, int j) {
        double drop = Math.max(0, cooling(i, j));
        return 1 - drop * drop + arch[i] * arch[j];
    }

    /** Negative towards the corner at the origin, where the controls rest on their upper bound. */
    private double cooling(int i, int j) {
        return (i + j) * spacing / Math.sqrt(2) - 0.5;
    }

    private double multiplier(int i, int j) {
        return 0.05 * arch[i] * arch[j];
    }

    private double diffusion(Field field, int i, int j) {
        double around = field.at(i - 1, j) + field.at(i + 1, j) + field.at(i, j - 1) + field.at(i, j + 1);
        return (4 * field.at(i, j) - around) * last * last;
    }

    private boolean isEdge(int line) {
        return line == 0 || line == last;
    }

    private interface Field {
        double at(int i, int j);
    }
}

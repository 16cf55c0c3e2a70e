package org.sqp4j.algorithms.sqcqp;

import java.util.Arrays;
import org.sqp4j.algorithms.onesided.ArcSearch;
import org.sqp4j.algorithms.onesided.Position;
import org.sqp4j.algorithms.onesided.Stepper;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QcqpSolver;

/**
 * One iteration of the perturbed feasible SQCQP method. Its subproblem has the rows' curvature in it, so a straight line
 * needs no correction.
 *
 * <p>In the paper's symbols, {@code perturbation} is &nu;, {@code benchmark} is &delta;, and {@code tilts} are
 * &gamma;<sub>j</sub>&sigma;. The one parameter {@code sigma} sets both the tilt and the radius 400 &sigma;<sup>2</sup>.
 */
final class SqcqpStepper implements Stepper {
    /** alpha. */
    private static final double SUFFICIENT_DECREASE = 0.1;

    private static final double FIRST_SIGMA = 0.05;
    private static final double LARGEST_SIGMA = 0.5;
    private static final double RADIUS_FACTOR = 400;
    private static final double RADIUS_PER_STEP = 10;
    private static final int MOST_RADIUS_CUTS = 4;

    /** Safeguard: the perturbation falls only when the step halves, so a large one keeps steps short for good. */
    private static final double SMALL_PERTURBATION = 1e-6;

    final Position position;
    final PerturbedQcqp qcqp;
    final double[] direction;
    final double[] tilts;
    double sigma = FIRST_SIGMA;
    double perturbation;

    private final boolean safeguards;
    private final ArcSearch search;
    private final double[] multipliers;
    private final double[] noCorrection;
    private int radiusCuts;
    private double benchmark = Double.NaN;

    SqcqpStepper(Position position, QcqpSolver solver, boolean safeguards) {
        this.position = position;
        this.safeguards = safeguards;
        perturbation = safeguards ? SMALL_PERTURBATION : 1;
        qcqp = new PerturbedQcqp(position, solver, safeguards);
        search = new ArcSearch(position);
        direction = new double[position.variableCount()];
        noCorrection = new double[direction.length];
        tilts = new double[position.rowCount()];
        multipliers = new double[tilts.length];
    }

    @Override
    public boolean findDirection() {
        Arrays.fill(tilts, sigma);
        if (safeguards) {
            scaleTilts();
        }
        if (Vectors.norm(position.gradient(), direction.length) == 0) {
            Arrays.fill(direction, 0);
            Arrays.fill(multipliers, 0);
        } else if (qcqp.solve(perturbation, tilts, radius(), direction)) {
            for (int j = 0; j < multipliers.length; j++) {
                multipliers[j] = qcqp.multiplier(j) / Math.max(qcqp.objectiveMultiplier(), 1e-8);
            }
        } else {
            return false;
        }
        position.setMultipliers(multipliers);
        return true;
    }

    @Override
    public boolean isStationary() {
        return Vectors.norm(direction, direction.length) <= 1e-10
                || qcqp.level() >= -1e-13 * Math.max(1, Math.abs(position.objective()));
    }

    @Override
    public double takeStep() {
        double slope = Vectors.dot(position.gradient(), direction, direction.length);
        double length = slope < 0 ? search.searchFeasible(direction, noCorrection, SUFFICIENT_DECREASE * slope, 0) : 0;
        if (length > 0) {
            double norm = Vectors.norm(direction, direction.length);
            radiusCuts = 0;
            reducePerturbation(norm);
            sigma = Math.min(LARGEST_SIGMA, Math.sqrt(RADIUS_PER_STEP * norm / RADIUS_FACTOR));
        }
        return length;
    }

    /** Safeguard: the QCQP is solved to an accuracy relative to its radius, so after a failure that is cut to a ninth. */
    @Override
    public boolean restart() {
        if (!safeguards || radiusCuts == MOST_RADIUS_CUTS) {
            return false;
        }
        radiusCuts++;
        sigma /= 3;
        return true;
    }

    double radius() {
        return RADIUS_FACTOR * sigma * sigma;
    }

    /** Safeguard: equal tilts compare each row with f in unrelated units, and keep iterates far from the boundary. */
    private void scaleTilts() {
        double price = 0;
        for (int j = 0; j < tilts.length; j++) {
            price += multipliers[j] * position.norm(j);
        }
        double unit = Math.max(Vectors.norm(position.gradient(), direction.length), price);
        for (int j = 0; j < tilts.length; j++) {
            tilts[j] *= 0.1 * Math.max(position.norm(j), 1e-12) / unit;
        }
    }

    /** The paper's idea: halve the perturbation each time the step has halved, so that it vanishes at a solution. */
    private void reducePerturbation(double norm) {
        if (Double.isNaN(benchmark)) {
            benchmark = norm;
        } else if (norm <= 0.5 * benchmark) {
            perturbation *= 0.5;
            benchmark = norm;
        }
    }
}

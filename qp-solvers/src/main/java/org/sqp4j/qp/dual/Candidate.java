package org.sqp4j.qp.dual;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.Constraints;

/**
 * A constraint that may enter the working set, with its signed normal split as n = Nr + Hz, where N holds the normals
 * of the working set's members and N'z = 0. Raising its multiplier by t moves the point by tz and lowers the members'
 * multipliers by tr.
 */
final class Candidate {
    /** A {@link #remainder()} below this fraction of the terms that cancelled to leave it may be rounding error. */
    private static final double DOUBTFUL = 1e-6;

    /** The normal is dependent if n'z is below this share of its terms. */
    private static final double DEPENDENT = 1e-13;

    /** Every component's terms count as at least this share of the largest. */
    private static final double FLOOR = 1e-4;

    private final Constraints constraints;
    private final HessianFactor factor;
    private final WorkingSetQr set;
    private final int size;
    private final double[] remainder;
    private final double[] coordinates;
    private final double[] weights;
    private final double[] direction;
    private final double[] termSizes;
    private int constraint;
    private double sign;
    private double length;
    private double curvature;

    Candidate(Constraints constraints, HessianFactor factor, WorkingSetQr set, int size) {
        this.constraints = constraints;
        this.factor = factor;
        this.set = set;
        this.size = size;
        remainder = new double[size];
        coordinates = new double[size];
        weights = new double[size];
        direction = new double[size];
        termSizes = new double[size];
    }

    /** Finds r for a constraint at one of its sides, and returns true if the normal is plainly independent. */
    boolean split(int constraint, double sign) {
        this.constraint = constraint;
        this.sign = sign;
        loadNormal();
        factor.solveTransposed(remainder);
        double square = Vectors.dot(remainder, remainder, size);
        length = Math.sqrt(square);
        Arrays.fill(coordinates, 0, set.count(), 0);
        project(square);
        double cancelled = length;
        for (int place = 0; place < set.count(); place++) {
            cancelled += Math.abs(weights[place]) * set.length(place);
        }
        return set.count() < size && Math.sqrt(curvature) > DOUBTFUL * cancelled;
    }

    /** Finds r and z, and returns false if z is zero because the normal depends on the members' normals. */
    boolean findStep(int constraint, double sign) {
        if (split(constraint, sign)) {
            findDirection();
            return true;
        }
        // An ill-conditioned R makes independent normals look parallel. Forming n - Nr before R is applied leaves only
        // the rounding errors of the rows themselves.
        for (int round = 0; round < 2 && curvature > 0; round++) {
            loadNormal();
            set.subtractNormals(weights, remainder);
            factor.solveTransposed(remainder);
            project(Vectors.dot(remainder, remainder, size));
        }
        if (set.count() == size || curvature == 0) {
            return false;
        }
        findDirection();
        return curvature > DEPENDENT * curvatureTerms();
    }

    private void loadNormal() {
        Arrays.fill(remainder, 0);
        constraints.addNormal(constraint, sign, remainder);
    }

    private void project(double square) {
        curvature = set.orthogonalize(remainder, square, coordinates);
        System.arraycopy(coordinates, 0, weights, 0, set.count());
        set.solveTriangle(weights);
    }

    private void findDirection() {
        System.arraycopy(remainder, 0, direction, 0, size);
        factor.solve(direction);
    }

    /** Returns the sum of the magnitudes of the terms of (n - Nr)'z. */
    private double curvatureTerms() {
        Arrays.fill(termSizes, 0);
        constraints.addMagnitudes(constraint, 1, termSizes);
        for (int place = 0; place < set.count(); place++) {
            constraints.addMagnitudes(set.member(place), weights[place], termSizes);
        }
        double floor = FLOOR * Vectors.maxNorm(termSizes, size);
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += Math.abs(direction[j]) * (termSizes[j] + floor);
        }
        return sum;
    }

    int constraint() {
        return constraint;
    }

    double sign() {
        return sign;
    }

    double side() {
        return sign * constraints.side(constraint, sign);
    }

    /** Returns r. */
    double[] weights() {
        return weights;
    }

    /** Returns z. */
    double[] direction() {
        return direction;
    }

    /** Returns n'z = z'Hz, the square of the remainder. */
    double curvature() {
        return curvature;
    }

    /** Returns the length of R<sup>-T</sup>n. */
    double length() {
        return length;
    }

    /** Returns the coordinates of R<sup>-T</sup>n in the working set's basis. */
    double[] coordinates() {
        return coordinates;
    }

    /** Returns Rz, the part of R<sup>-T</sup>n outside that basis. */
    double[] remainder() {
        return remainder;
    }
}

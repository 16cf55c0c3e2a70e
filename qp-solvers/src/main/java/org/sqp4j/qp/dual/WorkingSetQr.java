package org.sqp4j.qp.dual;

import java.util.Arrays;
import org.sqp4j.linalg.GivensRotation;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.Constraints;

/**
 * The constraints held as equations N'x = b, their multipliers, and the thin factorization R<sup>-T</sup>N = QT, with H
 * = R'R, orthonormal columns in Q and T upper triangular. A member's normal and side carry its sign, so that every
 * inequality reads n'x &ge; b and has a multiplier that is not negative.
 *
 * <p>Goldfarb and Idnani keep the square matrix R<sup>-1</sup>Q. The thin factors need no inverse to start from, and
 * cost in proportion to the number of members.
 */
final class WorkingSetQr {
    /** One more pass restores orthogonality when less than this share of a vector's square is left. */
    private static final double CANCELLATION = 0.1;

    private final Constraints constraints;
    private final int size;
    private final int[] members;
    private final double[] signs;
    private final double[] sides;
    private final double[] multipliers;
    private final double[] lengths;
    private final boolean[] held;

    /** The columns of Q and of T, each allocated when first used. */
    private final double[][] basis;

    private final double[][] triangle;
    private final GivensRotation rotation = new GivensRotation();
    private int count;
    private int version;

    WorkingSetQr(Constraints constraints, int size) {
        this.constraints = constraints;
        this.size = size;
        members = new int[size];
        signs = new double[size];
        sides = new double[size];
        multipliers = new double[size];
        lengths = new double[size];
        held = new boolean[constraints.count()];
        basis = new double[size][];
        triangle = new double[size][];
    }

    void clear() {
        Arrays.fill(held, false);
        count = 0;
        version = 1;
    }

    int count() {
        return count;
    }

    /** Returns a positive number that changes whenever the members do. */
    int version() {
        return version;
    }

    boolean holds(int constraint) {
        return held[constraint];
    }

    int member(int place) {
        return members[place];
    }

    double sign(int place) {
        return signs[place];
    }

    double side(int place) {
        return sides[place];
    }

    double[] multipliers() {
        return multipliers;
    }

    /** Returns the length of a member's column of R<sup>-T</sup>N. */
    double length(int place) {
        return lengths[place];
    }

    /** Subtracts N times the weights from a vector. */
    void subtractNormals(double[] weights, double[] target) {
        for (int place = 0; place < count; place++) {
            constraints.addNormal(members[place], -signs[place] * weights[place], target);
        }
    }

    /**
     * Moves a vector's part along Q into the coordinates, adding to them, and returns the square of what is left.
     *
     * @param initialSquare the square of the vector's length
     */
    double orthogonalize(double[] vector, double initialSquare, double[] coordinates) {
        double square = initialSquare;
        for (int pass = 0; pass < 2 && count > 0; pass++) {
            for (int place = 0; place < count; place++) {
                double coordinate = Vectors.dot(basis[place], vector, size);
                if (coordinate != 0) {
                    coordinates[place] += coordinate;
                    Vectors.addScaled(-coordinate, basis[place], vector, size);
                }
            }
            double before = square;
            square = Vectors.dot(vector, vector, size);
            if (square >= CANCELLATION * before) {
                break;
            }
        }
        return square;
    }

    /** Adds Q times the coordinates to a vector. */
    void addCombination(double[] coordinates, double[] target) {
        for (int place = 0; place < count; place++) {
            Vectors.addScaled(coordinates[place], basis[place], target, size);
        }
    }

    /** Overwrites v with the solution of Ty = v. */
    void solveTriangle(double[] vector) {
        for (int place = count - 1; place >= 0; place--) {
            if (vector[place] != 0) {
                vector[place] /= triangle[place][place];
                Vectors.addScaled(-vector[place], triangle[place], vector, place);
            }
        }
    }

    /** Overwrites v with the solution of T'y = v. */
    void solveTransposedTriangle(double[] vector) {
        for (int place = 0; place < count; place++) {
            vector[place] = (vector[place] - Vectors.dot(triangle[place], vector, place)) / triangle[place][place];
        }
    }

    /** Adds a candidate that has just been split against the present members and is independent of them. */
    void add(Candidate candidate, double multiplier) {
        if (basis[count] == null) {
            basis[count] = new double[size];
            triangle[count] = new double[size];
        }
        double length = Math.sqrt(candidate.curvature());
        double inverse = 1 / length;
        double[] column = basis[count];
        double[] remainder = candidate.remainder();
        for (int j = 0; j < size; j++) {
            column[j] = inverse * remainder[j];
        }
        System.arraycopy(candidate.coordinates(), 0, triangle[count], 0, count);
        triangle[count][count] = length;
        lengths[count] = candidate.length();
        members[count] = candidate.constraint();
        signs[count] = candidate.sign();
        sides[count] = candidate.side();
        multipliers[count] = multiplier;
        held[members[count++]] = true;
        version++;
    }

    void drop(int place) {
        held[members[place]] = false;
        double[] spare = triangle[place];
        count--;
        version++;
        for (int later = place; later < count; later++) {
            members[later] = members[later + 1];
            signs[later] = signs[later + 1];
            sides[later] = sides[later + 1];
            multipliers[later] = multipliers[later + 1];
            lengths[later] = lengths[later + 1];
            triangle[later] = triangle[later + 1];
        }
        triangle[count] = spare;
        for (int later = place; later < count; later++) {
            rotateAwaySubdiagonal(later);
        }
    }

    private void rotateAwaySubdiagonal(int place) {
        rotation.set(triangle[place][place], triangle[place][place + 1]);
        for (int later = place; later < count; later++) {
            rotation.apply(triangle[later], place, place + 1);
        }
        rotation.apply(basis[place], basis[place + 1], 0, size);
    }
}

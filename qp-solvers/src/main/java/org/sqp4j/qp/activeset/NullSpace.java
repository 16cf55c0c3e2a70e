package org.sqp4j.qp.activeset;

import java.util.Arrays;
import org.sqp4j.linalg.GivensRotation;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;

/**
 * An orthonormal basis Z of the directions that keep the working set active, with inertia control.
 *
 * <p>The Hessian is positive definite on the first {@link #convexCount} vectors, the <em>convex</em> ones, where Z'HZ =
 * R'R. The others are <em>held</em>: the method treats them as temporary constraints, and releases them one at a time.
 * So it never has to factor an indefinite matrix.
 */
final class NullSpace {
    final double[][] vectors;
    int count;
    int convexCount;
    private final int size;
    private final HessianRows hessian;
    private final DenseBackend.Factorizations dense;

    /** The columns of R. Each has room for one entry below the diagonal. */
    private final double[][] columns;

    private final double[] product;
    private final double[] reduced;
    private final GivensRotation rotation = new GivensRotation();
    private final GivensRotation[] repairs;
    private double[] block = new double[0];

    /** While no row is active, vector k is often just the unit vector of variable {@code coordinates[k]}. */
    private boolean onCoordinates = true;

    private final int[] coordinates;

    NullSpace(int size, HessianRows hessian, DenseBackend.Factorizations dense) {
        this.size = size;
        this.hessian = hessian;
        this.dense = dense;
        vectors = new double[size][];
        columns = new double[size][];
        repairs = new GivensRotation[size];
        product = new double[size];
        coordinates = new int[size];
        reduced = new double[size + 1];
    }

    void clear() {
        count = 0;
        convexCount = 0;
        onCoordinates = true;
    }

    /** Holds all vectors again, ahead of a new Hessian. */
    void holdAll() {
        convexCount = 0;
    }

    /** Returns true if the basis is just the unit vectors of the free variables, in order. */
    boolean isCoordinatesOf(byte[] states) {
        int k = 0;
        for (int j = 0; onCoordinates && j < size; j++) {
            if (states[j] == ConstraintValues.FREE && (k == count || coordinates[k++] != j)) {
                return false;
            }
        }
        return onCoordinates && k == count;
    }

    /** Adds a variable's unit vector, held. */
    void addCoordinate(int variable, double[] unitVector) {
        coordinates[count] = variable;
        vectors[count++] = unitVector;
    }

    /** Adds a held vector. */
    void add(double[] vector) {
        onCoordinates = false;
        vectors[count++] = vector;
    }

    /**
     * Rotates the basis until only one vector has a component along a new constraint's normal, and gives that one up.
     *
     * @param components the normal's component along each vector, not all zero; overwritten
     */
    double[] remove(double[] components) {
        onCoordinates = false;
        int carrier = -1;
        for (int k = convexCount; k < count; k++) {
            if (components[k] != 0) {
                carrier = carrier < 0 ? k : gather(components, carrier, k);
            }
        }
        if (gatherConvex(components)) {
            convexCount--;
            carrier = carrier < 0 ? convexCount : gather(components, convexCount, carrier);
        }
        double[] removed = vectors[carrier];
        vectors[carrier] = vectors[--count];
        return removed;
    }

    private int gather(double[] components, int from, int into) {
        components[into] = rotation.set(components[into], components[from]);
        rotation.apply(vectors[into], vectors[from], 0, size);
        return into;
    }

    /** Rotates the components into the last convex vector. Each rotation leaves one entry of R to be rotated away. */
    private boolean gatherConvex(double[] components) {
        int first = 0;
        while (first < convexCount && components[first] == 0) {
            first++;
        }
        for (int k = first; k + 1 < convexCount; k++) {
            gather(components, k, k + 1);
            double[] column = columns[k];
            column[k + 1] = 0;
            rotation.apply(columns[k + 1], column, 0, k + 2);
            for (int i = first; i < k; i++) {
                repairs[i].apply(column, i, i + 1);
            }
            if (repairs[k] == null) {
                repairs[k] = new GivensRotation();
            }
            column[k] = repairs[k].set(column[k], column[k + 1]);
        }
        return first < convexCount;
    }

    /** Factors the reduced Hessian of a new basis, holding the vectors on which it is not positive definite. */
    void factor() {
        if (hessian.isZero() || count == 0 || factorAtOnce()) {
            return;
        }
        for (int k = 0; k < count; k++) {
            release(k);
        }
    }

    private boolean factorAtOnce() {
        if (block.length < count * count) {
            block = new double[Math.min(size * size, 2 * count * count)];
        }
        for (int k = 0; k < count; k++) {
            if (!onCoordinates) {
                hessian.multiply(vectors[k], product);
            }
            for (int i = k; i >= 0; i--) {
                double entry = !onCoordinates
                        ? Vectors.dot(vectors[i], product, size)
                        : hessian.entry(coordinates[k], coordinates[i]);
                if (i == k && entry <= 0) {
                    return false;
                }
                block[k * count + i] = entry;
                block[i * count + k] = entry;
            }
        }
        if (!dense.cholesky(block, count)) {
            return false;
        }
        for (int k = 0; k < count; k++) {
            double pivot = block[k * count + k];
            if (!hessian.isPositive(pivot * pivot, vectors[k])) {
                return false;
            }
            System.arraycopy(block, k * count, column(k), 0, k + 1);
        }
        convexCount = count;
        return true;
    }

    /** Makes a held vector convex if the reduced Hessian stays positive definite with it. */
    boolean release(int held) {
        double pivot = project(held);
        boolean convex = hessian.isPositive(pivot, vectors[held]);
        if (convex) {
            append(held, pivot);
        }
        return convex;
    }

    /** Computes the column that a held vector would add to R, and returns the square of its last entry. */
    private double project(int held) {
        double[] column = column(convexCount);
        hessian.multiply(vectors[held], product);
        for (int k = 0; k < convexCount; k++) {
            column[k] = component(k, product);
        }
        solveTransposed(column);
        return component(held, product) - Vectors.dot(column, column, convexCount);
    }

    /** Makes convex the vector last given to {@link #release}, with this curvature along its conjugate direction. */
    void append(int held, double curvature) {
        onCoordinates &= held == convexCount;
        double[] vector = vectors[held];
        vectors[held] = vectors[convexCount];
        vectors[convexCount] = vector;
        columns[convexCount][convexCount] = Math.sqrt(curvature);
        convexCount++;
    }

    /**
     * After a failed {@link #release}, writes the held vector plus the convex part that makes it conjugate to all
     * convex vectors. Moving along it leaves their reduced gradient at zero.
     */
    void conjugateDirection(int held, double[] direction) {
        System.arraycopy(columns[convexCount], 0, reduced, 0, convexCount);
        System.arraycopy(vectors[held], 0, direction, 0, size);
        subtractSolved(direction);
    }

    /** Writes the step to the minimum over the convex vectors. */
    void newtonDirection(double[] gradient, double[] direction) {
        for (int k = 0; k < convexCount; k++) {
            reduced[k] = component(k, gradient);
        }
        solveTransposed(reduced);
        Arrays.fill(direction, 0, size, 0);
        subtractSolved(direction);
    }

    /** Writes the negated projection of a gradient on the whole null space. */
    void steepestDirection(double[] gradient, double[] direction) {
        Arrays.fill(direction, 0, size, 0);
        for (int k = 0; k < count; k++) {
            Vectors.addScaled(-Vectors.dot(vectors[k], gradient, size), vectors[k], direction, size);
        }
    }

    /** Turns two held vectors by 45 degrees, which shows curvature that lay only between them. */
    void rotatePair(int first, int second) {
        onCoordinates = false;
        rotation.set(1, 1);
        rotation.apply(vectors[first], vectors[second], 0, size);
    }

    double component(int k, double[] vector) {
        return onCoordinates ? vector[coordinates[k]] : Vectors.dot(vectors[k], vector, size);
    }

    private void solveTransposed(double[] vector) {
        for (int k = 0; k < convexCount; k++) {
            vector[k] = (vector[k] - Vectors.dot(columns[k], vector, k)) / columns[k][k];
        }
    }

    /** Subtracts Z R^-1 {@link #reduced} from the direction. */
    private void subtractSolved(double[] direction) {
        for (int k = convexCount - 1; k >= 0; k--) {
            double weight = -reduced[k] / columns[k][k];
            if (weight != 0) {
                Vectors.addScaled(weight, columns[k], reduced, k);
                if (onCoordinates) {
                    direction[coordinates[k]] += weight;
                } else {
                    Vectors.addScaled(weight, vectors[k], direction, size);
                }
            }
        }
    }

    private double[] column(int k) {
        if (columns[k] == null) {
            columns[k] = new double[k + 2];
        }
        return columns[k];
    }
}

package org.sqp4j.qp.activeset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;

/**
 * An orthonormal basis Z of the directions that keep the working set active, with inertia control.
 *
 * <p>The Hessian is positive definite on the first {@link #convexCount} vectors, where Z'HZ = R'R. The others are
 * <em>held</em>: the method acts as if they were constraints, and releases them one at a time. So it never has to
 * factor an indefinite matrix.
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
    private final Rotation rotation = new Rotation();
    private final Rotation[] repairs;
    private double[] block = new double[0];

    NullSpace(int size, HessianRows hessian, DenseBackend.Factorizations dense) {
        this.size = size;
        this.hessian = hessian;
        this.dense = dense;
        vectors = new double[size][];
        columns = new double[size][];
        repairs = new Rotation[size];
        product = new double[size];
        reduced = new double[size + 1];
    }

    void clear() {
        count = 0;
        convexCount = 0;
    }

    /** Adds a held vector. */
    void add(double[] vector) {
        vectors[count++] = vector;
    }

    /**
     * Rotates the basis until only one vector has a component along a new constraint's normal, and gives that one up.
     *
     * @param components the normal's component along each vector, not all zero; overwritten
     */
    double[] remove(double[] components) {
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

    /** Sweeps the components into the last convex vector. Each rotation leaves one entry of R to be rotated away. */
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
                repairs[k] = new Rotation();
            }
            column[k] = repairs[k].set(column[k], column[k + 1]);
        }
        return first < convexCount;
    }

    /**
     * Factors the reduced Hessian of a new basis, holding the vectors on which it is not positive definite.
     *
     * @param coordinates if not null, vector k is the unit vector of variable {@code coordinates[k]}
     */
    void factor(int @Nullable [] coordinates) {
        if (hessian.isZero() || count == 0 || factorAtOnce(coordinates)) {
            return;
        }
        for (int k = 0; k < count; k++) {
            release(k);
        }
    }

    private boolean factorAtOnce(int @Nullable [] coordinates) {
        if (block.length < count * count) {
            block = new double[Math.min(size * size, 2 * count * count)];
        }
        for (int k = 0; k < count; k++) {
            if (coordinates == null) {
                hessian.multiply(vectors[k], product);
            }
            for (int i = k; i >= 0; i--) {
                double entry = coordinates == null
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
            if (pivot * pivot <= hessian.noise(vectors[k])) {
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
        boolean convex = pivot > hessian.noise(vectors[held]);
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
            column[k] = Vectors.dot(vectors[k], product, size);
        }
        solveTransposed(column);
        return Vectors.dot(vectors[held], product, size) - Vectors.dot(column, column, convexCount);
    }

    /** Makes convex the vector last given to {@link #release}, with this curvature along its conjugate direction. */
    void append(int held, double curvature) {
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
            reduced[k] = Vectors.dot(vectors[k], gradient, size);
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
    void mix(int first, int second) {
        rotation.set(1, 1);
        rotation.apply(vectors[first], vectors[second], 0, size);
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
                Vectors.addScaled(weight, vectors[k], direction, size);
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

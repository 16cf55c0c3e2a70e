package org.sqp4j.qp.activeset;

import static org.sqp4j.qp.activeset.ConstraintValues.FREE;

import java.util.Arrays;
import org.sqp4j.linalg.GivensRotation;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * The constraints held active, with an orthogonal factorization that is updated in O(n^2) as they come and go.
 *
 * <p>An active bound just removes its variable. On the others, the active rows are A = LY, for a lower triangular L and
 * orthonormal rows Y; the {@link NullSpace} completes Y to a basis.
 */
final class WorkingSetLq {
    /** A normal with less than this share of its length outside the working set's span depends on it. */
    private static final double DEPENDENT = 1e-9;

    private final ConstraintValues constraints;
    private final NullSpace nullSpace;
    private final int size;
    private final int[] rows;
    private final double[][] range;

    /** The rows of L. The last slot of each is for a vector that is being rotated in or out of Y. */
    private final double[][] triangle;

    private final int extra;
    private final double[][] pool;
    private final double[] components;
    private final double[] scratch;
    private final GivensRotation rotation = new GivensRotation();
    private int rowCount;
    private int pooled;

    WorkingSetLq(ConstraintValues constraints, NullSpace nullSpace) {
        this.constraints = constraints;
        this.nullSpace = nullSpace;
        size = constraints.variableCount;
        extra = Math.min(size, constraints.count - size);
        rows = new int[extra];
        range = new double[extra][];
        triangle = new double[extra][];
        pool = new double[size][];
        components = new double[size];
        scratch = new double[size];
    }

    /** Factors the working set that the states describe, equalities first, and frees the rows that are dependent. */
    void rebuild() {
        if (rowCount == 0 && nullSpace.isCoordinatesOf(constraints.states)) {
            nullSpace.holdAll();
        } else {
            resetToCoordinates();
        }
        addRows(true);
        addRows(false);
    }

    private void resetToCoordinates() {
        for (int k = 0; k < nullSpace.count; k++) {
            pool[pooled++] = nullSpace.vectors[k];
        }
        while (rowCount > 0) {
            pool[pooled++] = range[--rowCount];
        }
        nullSpace.clear();
        for (int j = 0; j < size; j++) {
            if (constraints.states[j] == FREE) {
                nullSpace.addCoordinate(j, unitVector(j));
            }
        }
    }

    private void addRows(boolean equalities) {
        for (int k = size; k < constraints.count; k++) {
            byte state = constraints.states[k];
            if (state != FREE && constraints.isEquality(k) == equalities) {
                constraints.states[k] = FREE;
                if (measureComponents(k) > DEPENDENT * constraints.norms[k]) {
                    addMeasured(k, state);
                }
            }
        }
    }

    /** Adds a constraint that blocked a direction in the null space, and so is independent. */
    void add(int k, byte state) {
        if (measureComponents(k) > 0) {
            addMeasured(k, state);
        }
    }

    private double measureComponents(int k) {
        double largest = 0;
        for (int i = 0; i < nullSpace.count; i++) {
            double[] vector = nullSpace.vectors[i];
            components[i] = k < size ? vector[k] : constraints.rows.rowDot(k - size, vector);
            largest = Math.abs(components[i]) > largest ? Math.abs(components[i]) : largest;
        }
        return largest;
    }

    private void addMeasured(int k, byte state) {
        constraints.states[k] = state;
        double[] vector = nullSpace.remove(components);
        if (k < size) {
            fixVariable(k, vector);
            return;
        }
        if (triangle[rowCount] == null) {
            triangle[rowCount] = new double[extra + 1];
        }
        rows[rowCount] = k;
        range[rowCount] = vector;
        for (int i = 0; i <= rowCount; i++) {
            triangle[rowCount][i] = constraints.rows.rowDot(k - size, range[i]);
        }
        rowCount++;
    }

    /** Rotates variable j out of Y and into the vector, which so becomes its unit vector and is discarded. */
    private void fixVariable(int j, double[] vector) {
        for (int i = rowCount - 1; i >= 0; i--) {
            triangle[i][extra] = 0;
            if (range[i][j] != 0) {
                rotation.set(vector[j], range[i][j]);
                rotation.apply(vector, range[i], 0, size);
                range[i][j] = 0;
                rotateColumns(i, extra, i);
            }
        }
        for (int i = 0; i < nullSpace.count; i++) {
            nullSpace.vectors[i][j] = 0;
        }
        pool[pooled++] = vector;
    }

    /** Frees a constraint. The direction that this opens joins the null space as its last, held vector. */
    void drop(int k) {
        constraints.states[k] = FREE;
        nullSpace.add(k < size ? freeVariable(k) : freeRow(k));
    }

    private double[] freeVariable(int j) {
        Sparsity pattern = constraints.rows.pattern();
        double[] vector = unitVector(j);
        for (int i = 0; i < rowCount; i++) {
            int entry = pattern.find(rows[i] - size, j);
            triangle[i][extra] = entry < 0 ? 0 : constraints.rows.values()[entry];
        }
        for (int i = 0; i < rowCount; i++) {
            if (triangle[i][extra] != 0) {
                rotation.set(triangle[i][i], triangle[i][extra]);
                rotation.apply(range[i], vector, 0, size);
                rotateColumns(i, i, extra);
            }
        }
        return vector;
    }

    private double[] freeRow(int k) {
        int position = 0;
        while (rows[position] != k) {
            position++;
        }
        double[] spare = triangle[position];
        rowCount--;
        System.arraycopy(rows, position + 1, rows, position, rowCount - position);
        System.arraycopy(triangle, position + 1, triangle, position, rowCount - position);
        triangle[rowCount] = spare;
        for (int i = position; i < rowCount; i++) {
            rotation.set(triangle[i][i], triangle[i][i + 1]);
            rotation.apply(range[i], range[i + 1], 0, size);
            rotateColumns(i, i, i + 1);
        }
        return range[rowCount];
    }

    private void rotateColumns(int fromRow, int kept, int zeroed) {
        for (int i = fromRow; i < rowCount; i++) {
            rotation.apply(triangle[i], kept, zeroed);
        }
    }

    /** Moves the point as little as possible onto the sides of the working set. */
    void placePoint() {
        double[] x = constraints.values;
        for (int j = 0; j < size; j++) {
            if (constraints.states[j] != FREE) {
                x[j] = constraints.side(j, constraints.states[j]);
            }
        }
        for (int i = 0; i < rowCount; i++) {
            double gap =
                    constraints.side(rows[i], constraints.states[rows[i]]) - constraints.rows.rowDot(rows[i] - size, x);
            // Y's row i is orthogonal to the earlier rows of A, so they stay where they were put.
            if (gap != 0) {
                Vectors.addScaled(gap / triangle[i][i], range[i], x, size);
            }
        }
        constraints.refresh();
    }

    /** Writes the multipliers that best express the gradient in the working set's normals; zero for the others. */
    void computeMultipliers(double[] gradient, double[] multipliers) {
        System.arraycopy(gradient, 0, multipliers, 0, size);
        Arrays.fill(multipliers, size, constraints.count, 0);
        for (int i = 0; i < rowCount; i++) {
            scratch[i] = Vectors.dot(range[i], gradient, size);
        }
        for (int i = rowCount - 1; i >= 0; i--) {
            double multiplier = scratch[i] / triangle[i][i];
            multipliers[rows[i]] = multiplier;
            Vectors.addScaled(-multiplier, triangle[i], scratch, i);
            constraints.addNormal(rows[i], -multiplier, multipliers);
        }
        for (int j = 0; j < size; j++) {
            multipliers[j] = constraints.states[j] == FREE ? 0 : multipliers[j];
        }
    }

    private double[] unitVector(int j) {
        double[] vector;
        if (pooled > 0) {
            vector = pool[--pooled];
            Arrays.fill(vector, 0);
        } else {
            vector = new double[size];
        }
        vector[j] = 1;
        return vector;
    }
}

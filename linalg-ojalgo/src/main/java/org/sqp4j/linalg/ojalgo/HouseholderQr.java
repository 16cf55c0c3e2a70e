package org.sqp4j.linalg.ojalgo;

import java.util.Arrays;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.transformation.Householder;
import org.sqp4j.linalg.Vectors;

/**
 * QR from ojAlgo's reflections. Its own QR skips the reflection of a column that is almost on its axis, and yet puts one
 * in Q. Each column here is a store of its own, because ojAlgo shares a wide one among threads.
 */
final class HouseholderQr {
    private HouseholderQr() {}

    /** Takes the arguments of {@link org.sqp4j.spi.DenseBackend.Factorizations#qr}. */
    static void factor(double[] matrix, int rows, int columns, double[] orthogonal) {
        if (rows == 0) {
            return;
        }
        R064Store column = R064Store.FACTORY.make(rows, 1);
        Householder.Primitive64[] reflections = new Householder.Primitive64[columns];
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                column.data[i] = matrix[i * columns + j];
            }
            for (int k = 0; k < j; k++) {
                column.transformLeft(reflections[k], 0);
            }
            reflections[j] = clearBelow(column.data, j);
            for (int i = 0; i < columns; i++) {
                matrix[i * columns + j] = column.data[i];
            }
        }
        for (int j = 0; j < rows; j++) {
            Arrays.fill(column.data, 0);
            column.data[j] = 1;
            for (int k = Math.min(j, columns - 1); k >= 0; k--) {
                column.transformLeft(reflections[k], 0);
            }
            System.arraycopy(column.data, 0, orthogonal, j * rows, rows);
        }
    }

    /** Reflects a column so that it is zero below the pivot, and returns the reflection I - beta vv'. */
    private static Householder.Primitive64 clearBelow(double[] column, int pivot) {
        int length = column.length;
        Householder.Primitive64 reflection = new Householder.Primitive64(length);
        reflection.first = pivot;
        double[] vector = reflection.vector;
        System.arraycopy(column, pivot, vector, pivot, length - pivot);
        double largest = Vectors.maxNorm(vector, length);
        if (largest > 0) {
            // Beside the largest entry, no square overflows and none that matters underflows.
            for (int i = pivot; i < length; i++) {
                vector[i] /= largest;
            }
            double norm = Math.copySign(Vectors.norm(vector, length), vector[pivot]);
            vector[pivot] += norm;
            reflection.beta = 1 / (norm * vector[pivot]);
            column[pivot] = -norm * largest;
            Arrays.fill(column, pivot + 1, length, 0);
        }
        return reflection;
    }
}

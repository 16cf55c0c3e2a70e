package org.sqp4j.linalg.sparse;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;

/**
 * Scales a symmetric matrix by powers of two until no entry is much above 1, so that pivots can be compared.
 *
 * <p>A leading row is divided by the square root of its largest entry. That tames a huge diagonal entry but leaves a
 * tiny one tiny beside its constraints, so that it is not mistaken for a good pivot. Each trailing row, a constraint,
 * is then scaled until its largest entry is near 1.
 */
final class Equilibration {
    private static final int MAX_EXPONENT = 400;

    final double[] scales;
    final double[] scaled;
    private final Sparsity pattern;
    private final int leadingCount;

    Equilibration(Sparsity pattern, int leadingCount) {
        this.pattern = pattern;
        this.leadingCount = leadingCount;
        scales = new double[pattern.rowCount()];
        scaled = new double[pattern.entryCount()];
    }

    /** Returns false if a value is not finite. */
    boolean apply(double[] values) {
        Arrays.fill(scales, 0);
        // From the last row up, a row has had all of its entries by the time that it is reached.
        for (int row = scales.length - 1; row >= 0; row--) {
            double largest = scales[row];
            for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
                double size = Math.abs(values[entry]);
                int column = pattern.column(entry);
                largest = Math.max(largest, size);
                scales[column] = Math.max(scales[column], size);
            }
            if (!Double.isFinite(largest)) {
                return false;
            }
            scales[row] = largest == 0 ? 1 : powerOfTwo(-(Math.getExponent(largest) >> 1));
        }
        for (int row = 0; row < scales.length; row++) {
            if (row >= leadingCount) {
                normalize(row, values);
            }
            for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
                scaled[entry] = values[entry] * scales[row] * scales[pattern.column(entry)];
            }
        }
        return true;
    }

    private void normalize(int row, double[] values) {
        double largest = 0;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            double size = Math.abs(values[entry]);
            int column = pattern.column(entry);
            largest = Math.max(largest, column == row ? Math.sqrt(size) : size * scales[column]);
        }
        if (largest > 0) {
            scales[row] = powerOfTwo(-Math.getExponent(largest));
        }
    }

    private static double powerOfTwo(int exponent) {
        long bounded = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent));
        return Double.longBitsToDouble((bounded + Double.MAX_EXPONENT) << 52);
    }
}

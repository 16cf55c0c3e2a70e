package org.sqp4j.linalg.sparse.numeric;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;

/**
 * Scales a symmetric matrix by powers of two until no entry is much above 1, so that pivots can be compared.
 *
 * <p>A leading row, a variable of a KKT matrix, is divided by the square root of its largest entry. That scales down a
 * huge diagonal entry but leaves a tiny one tiny beside its constraints, so that it is not mistaken for a good pivot.
 * Each trailing row, a constraint, is then scaled until its largest entry is near 1.
 */
final class Equilibration {
    private static final int MAX_EXPONENT = 400;

    /** The biased exponent of infinity and NaN. That of zero is zero. */
    private static final int NOT_FINITE = 0x7ff;

    private static final int BIAS = Double.MAX_EXPONENT;

    final double[] scales;
    final double[] scaled;
    private final Sparsity pattern;
    private final int leadingCount;
    private final CheckpointThrottle throttle;
    /** The largest biased exponent in each row. Only exponents matter, and integers compare fastest. */
    private final int[] largest;

    Equilibration(Sparsity pattern, int leadingCount, CheckpointThrottle throttle) {
        this.pattern = pattern;
        this.leadingCount = leadingCount;
        this.throttle = throttle;
        scales = new double[pattern.rowCount()];
        scaled = new double[pattern.entryCount()];
        largest = new int[scales.length];
    }

    /** Returns false if a value is not finite. */
    boolean apply(double[] values) {
        Arrays.fill(largest, 0);
        // From the last row up, a row has had all of its entries by the time that it is reached.
        for (int row = scales.length - 1; row >= 0; row--) {
            if (!measure(row, values)) {
                return false;
            }
        }
        for (int row = 0; row < scales.length; row++) {
            scale(row, values);
        }
        return true;
    }

    private boolean measure(int row, double[] values) {
        int own = largest[row];
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            int exponent = biasedExponent(values[entry]);
            int column = pattern.column(entry);
            own = Math.max(own, exponent);
            largest[column] = Math.max(largest[column], exponent);
        }
        scales[row] = own == 0 ? 1 : powerOfTwo(-((own - BIAS) >> 1));
        return own != NOT_FINITE;
    }

    private void scale(int row, double[] values) {
        int start = pattern.start(row);
        int end = pattern.end(row);
        if (row >= leadingCount) {
            normalize(row, start, end - 1, values);
        }
        double own = scales[row];
        for (int entry = start; entry < end; entry++) {
            scaled[entry] = values[entry] * own * scales[pattern.column(entry)];
        }
        throttle.visited(end - start);
    }

    private void normalize(int row, int start, int diagonal, double[] values) {
        int own = biasedExponent(values[diagonal]);
        own = own == 0 ? 0 : ((own - BIAS) >> 1) + BIAS;
        for (int entry = start; entry < diagonal; entry++) {
            own = Math.max(own, biasedExponent(values[entry] * scales[pattern.column(entry)]));
        }
        if (own > 0) {
            scales[row] = powerOfTwo(BIAS - own);
        }
    }

    private static int biasedExponent(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 52) & NOT_FINITE;
    }

    private static double powerOfTwo(int exponent) {
        long bounded = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent));
        return Double.longBitsToDouble((bounded + BIAS) << 52);
    }
}

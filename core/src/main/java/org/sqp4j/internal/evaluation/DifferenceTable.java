package org.sqp4j.internal.evaluation;

import org.sqp4j.linalg.Vectors;

/**
 * Estimates the noise in a function from its values along a short line, after Moré and Wild (2011). Each order of
 * differences removes more of the smooth part, until only noise is left and the orders agree.
 *
 * <p>The nodes are unevenly spaced, because rounding a nearly linear function at even ones can leave it exactly linear.
 * The first is left out, because a pole or kink at the point itself would pass for noise.
 */
final class DifferenceTable {
    /** Whole numbers, so that the points are exact in floating point. The last is the line's length. */
    static final int[] NODES = {0, 8, 23, 41, 54, 77, 94, 107, 128};

    private static final int ORDERS = 5;

    /** Three successive orders within this factor of each other show noise alone. */
    private static final double AGREEMENT = 4;

    /** Noise leaves a difference below this share of its level only once in a thousand times. */
    private static final double CLEAN = 1e-3;
    /** For each order and first node, the weights of the divided difference, scaled to leave a variance unchanged. */
    private static final double[][][] WEIGHTS = weights();

    private DifferenceTable() {}

    /** Returns false if the line is so short that most values repeat, which hides how coarsely they are rounded. */
    static boolean isResolved(double[] values) {
        int changes = 0;
        for (int node = 1; node < NODES.length; node++) {
            changes += values[node] != values[node - 1] ? 1 : 0;
        }
        return changes >= NODES.length / 2;
    }

    /** Returns the noise's standard deviation, or NaN if the line is too long to be rid of the smooth part or of a kink. */
    static double noise(double[] values) {
        double lower = level(values, 2);
        double middle = level(values, 3);
        if (isConfined(values, middle)) {
            return Double.NaN;
        }
        for (int order = 4; order <= ORDERS; order++) {
            double higher = level(values, order);
            double largest = Math.max(lower, Math.max(middle, higher));
            if (largest <= AGREEMENT * Math.min(lower, Math.min(middle, higher)) && changesSign(values, order - 2)) {
                return largest;
            }
            lower = middle;
            middle = higher;
        }
        return Double.NaN;
    }

    /** Returns the root mean square of the differences of the highest order, which no noise can much exceed. */
    static double ceiling(double[] values) {
        return level(values, ORDERS);
    }

    private static double level(double[] values, int order) {
        double sum = 0;
        for (int first = 1; first < WEIGHTS[order].length; first++) {
            double difference = difference(values, order, first);
            sum += difference * difference;
        }
        return Math.sqrt(sum / (WEIGHTS[order].length - 1));
    }

    /** Noise shows all along the line, whereas a kink spoils only the three third differences that span it. */
    private static boolean isConfined(double[] values, double level) {
        int clean = 0;
        for (int first = 1; first < WEIGHTS[3].length; first++) {
            // Coarsely rounded values may repeat, which shows nothing of the function.
            boolean moves = values[first] != values[first + 1] && values[first + 2] != values[first + 3];
            clean += moves && Math.abs(difference(values, 3, first)) < CLEAN * level ? 1 : 0;
        }
        return clean >= WEIGHTS[3].length - 1 - 3;
    }

    /** Near a singularity the orders agree too, but there the differences keep one sign. */
    private static boolean changesSign(double[] values, int order) {
        boolean rises = false;
        boolean falls = false;
        for (int first = 1; first < WEIGHTS[order].length; first++) {
            double difference = difference(values, order, first);
            rises |= difference >= 0;
            falls |= difference <= 0;
        }
        return rises && falls;
    }

    private static double difference(double[] values, int order, int first) {
        double difference = 0;
        for (int k = 1; k <= order; k++) {
            difference += WEIGHTS[order][first][k] * (values[first + k] - values[first]);
        }
        return difference;
    }

    private static double[][][] weights() {
        double[][][] all = new double[ORDERS + 1][][];
        for (int order = 0; order <= ORDERS; order++) {
            all[order] = new double[NODES.length - order][order + 1];
            for (int first = 0; first < all[order].length; first++) {
                double[] weights = all[order][first];
                for (int k = 0; k <= order; k++) {
                    weights[k] = 1;
                    for (int other = 0; other <= order; other++) {
                        weights[k] /= other == k ? 1 : NODES[first + k] - NODES[first + other];
                    }
                }
                double norm = Vectors.norm(weights, weights.length);
                for (int k = 0; k <= order; k++) {
                    weights[k] /= norm;
                }
            }
        }
        return all;
    }
}

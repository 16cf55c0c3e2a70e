package org.sqp4j.linalg.sparse.numeric;

/** Plain loops, in the largest shape that the JIT still vectorizes: two rows less multiples of two others. */
final class LoopKernel implements UpdateKernel {
    @Override
    public void subtract(double[][] targets, int length, double[][] sources, double[] multipliers, int count) {
        for (int j = 0; j < ROWS; j += 2) {
            int k = 0;
            for (; k + 1 < count; k += 2) {
                subtractTwo(targets[j], targets[j + 1], length, sources[k], sources[k + 1], multipliers, ROWS * k + j);
            }
            if (k < count) {
                subtractOne(targets[j], targets[j + 1], length, sources[k], multipliers, ROWS * k + j);
            }
        }
    }

    private static void subtractTwo(
            double[] first, double[] second, int length, double[] a, double[] b, double[] multipliers, int at) {
        double p = multipliers[at];
        double q = multipliers[at + ROWS];
        double r = multipliers[at + 1];
        double s = multipliers[at + ROWS + 1];
        for (int i = 0; i < length; i++) {
            double x = a[i];
            double y = b[i];
            first[i] = first[i] - p * x - q * y;
            second[i] = second[i] - r * x - s * y;
        }
    }

    private static void subtractOne(
            double[] first, double[] second, int length, double[] a, double[] multipliers, int at) {
        double p = multipliers[at];
        double r = multipliers[at + 1];
        for (int i = 0; i < length; i++) {
            double x = a[i];
            first[i] -= p * x;
            second[i] -= r * x;
        }
    }
}

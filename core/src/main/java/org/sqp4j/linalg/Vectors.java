package org.sqp4j.linalg;

/** Operations on the first {@code length} entries of plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** Returns the inner product. */
    public static double dot(double[] a, double[] b, int length) {
        // Four sums, because the JIT may not reorder one and would wait on each addition.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Adds {@code factor} times {@code source} to {@code target}. */
    public static void addScaled(double factor, double[] source, double[] target, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Returns the Euclidean norm. */
    public static double norm(double[] a, int length) {
        return Math.sqrt(dot(a, a, length));
    }

    /** Returns the largest magnitude, ignoring NaN. */
    public static double maxNorm(double[] a, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            double size = Math.abs(a[i]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    /** Returns true if no entry is NaN or infinite. */
    public static boolean isFinite(double[] a, int length) {
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(a[i])) {
                return false;
            }
        }
        return true;
    }
}

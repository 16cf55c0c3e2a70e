package org.sqp4j.linalg;

/** A plane rotation, set again for each use, for updating orthogonal and triangular factors. */
public final class GivensRotation {
    private double cosine = 1;
    private double sine;

    /** Creates the identity. */
    public GivensRotation() {}

    /** Becomes the rotation that takes (kept, zeroed) to (r, 0), and returns r, which is not negative. */
    public double set(double kept, double zeroed) {
        double length = Math.sqrt(kept * kept + zeroed * zeroed);
        if (!(length > 1e-140 && length < 1e140)) {
            length = Math.hypot(kept, zeroed);
        }
        cosine = length == 0 ? 1 : kept / length;
        sine = length == 0 ? 0 : zeroed / length;
        return length;
    }

    /** Rotates two vectors' entries from {@code from} up to {@code to}. */
    public void apply(double[] kept, double[] zeroed, int from, int to) {
        double c = cosine;
        double s = sine;
        for (int k = from; k < to; k++) {
            double a = kept[k];
            double b = zeroed[k];
            kept[k] = c * a + s * b;
            zeroed[k] = c * b - s * a;
        }
    }

    /** Rotates two runs of one array that begin at these indices, such as parts of two rows of a matrix. */
    public void apply(double[] array, int kept, int zeroed, int length) {
        double c = cosine;
        double s = sine;
        for (int k = 0; k < length; k++) {
            double a = array[kept + k];
            double b = array[zeroed + k];
            array[kept + k] = c * a + s * b;
            array[zeroed + k] = c * b - s * a;
        }
    }

    /** Rotates two entries of one vector. */
    public void apply(double[] vector, int kept, int zeroed) {
        double a = vector[kept];
        double b = vector[zeroed];
        vector[kept] = cosine * a + sine * b;
        vector[zeroed] = cosine * b - sine * a;
    }
}

package org.sqp4j.linalg.sparse.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Keeps a tile of four rows by two vectors in registers while it subtracts every source. It is compiled apart from the
 * module, which must load without the Vector API.
 */
final class VectorKernel implements UpdateKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    VectorKernel() {
        if (LANES < 2 || PADDING % (2 * LANES) != 0) {
            throw new UnsupportedOperationException("vectors of " + LANES + " doubles");
        }
    }

    @Override
    public void subtract(double[][] targets, int length, double[][] sources, double[] multipliers, int count) {
        for (int i = 0; i < length; i += 2 * LANES) {
            subtractFromTile(targets, i, sources, multipliers, count);
        }
    }

    private static void subtractFromTile(
            double[][] targets, int i, double[][] sources, double[] multipliers, int count) {
        int j = i + LANES;
        DoubleVector left0 = DoubleVector.fromArray(SPECIES, targets[0], i);
        DoubleVector right0 = DoubleVector.fromArray(SPECIES, targets[0], j);
        DoubleVector left1 = DoubleVector.fromArray(SPECIES, targets[1], i);
        DoubleVector right1 = DoubleVector.fromArray(SPECIES, targets[1], j);
        DoubleVector left2 = DoubleVector.fromArray(SPECIES, targets[2], i);
        DoubleVector right2 = DoubleVector.fromArray(SPECIES, targets[2], j);
        DoubleVector left3 = DoubleVector.fromArray(SPECIES, targets[3], i);
        DoubleVector right3 = DoubleVector.fromArray(SPECIES, targets[3], j);
        for (int k = 0; k < count; k++) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, sources[k], i);
            DoubleVector right = DoubleVector.fromArray(SPECIES, sources[k], j);
            DoubleVector multiplier = DoubleVector.broadcast(SPECIES, multipliers[ROWS * k]);
            left0 = left0.sub(left.mul(multiplier));
            right0 = right0.sub(right.mul(multiplier));
            multiplier = DoubleVector.broadcast(SPECIES, multipliers[ROWS * k + 1]);
            left1 = left1.sub(left.mul(multiplier));
            right1 = right1.sub(right.mul(multiplier));
            multiplier = DoubleVector.broadcast(SPECIES, multipliers[ROWS * k + 2]);
            left2 = left2.sub(left.mul(multiplier));
            right2 = right2.sub(right.mul(multiplier));
            multiplier = DoubleVector.broadcast(SPECIES, multipliers[ROWS * k + 3]);
            left3 = left3.sub(left.mul(multiplier));
            right3 = right3.sub(right.mul(multiplier));
        }
        left0.intoArray(targets[0], i);
        right0.intoArray(targets[0], j);
        left1.intoArray(targets[1], i);
        right1.intoArray(targets[1], j);
        left2.intoArray(targets[2], i);
        right2.intoArray(targets[2], j);
        left3.intoArray(targets[3], i);
        right3.intoArray(targets[3], j);
    }
}

package org.sqp4j.model.evaluation;

import org.sqp4j.model.chainrule.Pattern;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.tape.Zeros;

/** The quadratic parts of a level's sums, as matrices in coordinate form: each entry adds c a b to a sum. */
public final class Products implements Batch, Batch.Kernel {
    /** For each entry, the places of its sum, of a and of b. */
    private final int[] places;

    private final double[] coefficients;

    public Products(IntList places, DoubleList coefficients) {
        this.places = places.toArray();
        this.coefficients = coefficients.toArray();
    }

    @Override
    public int slopeCount() {
        return 2 * coefficients.length;
    }

    @Override
    public void listSlopes(Pattern.Entries entries) {
        for (int k = 0; k < places.length; k += 3) {
            entries.add(places[k], places[k + 1]);
            entries.add(places[k], places[k + 2]);
        }
    }

    @Override
    public void listCurvatures(Pattern.Entries entries) {
        entries.reserve(coefficients.length);
        for (int k = 0; k < places.length; k += 3) {
            entries.addSymmetric(places[k + 1], places[k + 2]);
        }
    }

    @Override
    public void addRowLengths(int[] widths, long[] rowLengths) {
        for (int k = 0; k < places.length; k += 3) {
            rowLengths[places[k + 1]] += widths[places[k + 2]];
            rowLengths[places[k + 2]] += widths[places[k + 1]];
        }
    }

    @Override
    public Kernel newKernel() {
        return this;
    }

    @Override
    public void addValues(double[] values) {
        int[] places = this.places;
        int sum = places[0];
        double total = 0;
        for (int k = 0; k < coefficients.length; k++) {
            if (places[3 * k] != sum) {
                values[sum] += total;
                sum = places[3 * k];
                total = 0;
            }
            total += coefficients[k] * values[places[3 * k + 1]] * values[places[3 * k + 2]];
        }
        values[sum] += total;
    }

    @Override
    public double addSlopes(double[] values, int[] positions, int from, double[] result, Zeros zeros) {
        double total = 0;
        for (int k = 0; k < coefficients.length; k++) {
            // Adding zero turns -0.0, which would be read as Zeros.UNUSED, into 0.0.
            double byA = coefficients[k] * values[places[3 * k + 2]] + 0.0;
            double byB = coefficients[k] * values[places[3 * k + 1]] + 0.0;
            result[positions[from + 2 * k]] += byA;
            result[positions[from + 2 * k + 1]] += byB;
            total += byA + byB;
        }
        return total;
    }

    @Override
    public double addCurvatures(
            double[] values, double[] weights, int[] positions, int from, double[] result, Zeros zeros) {
        double total = 0;
        for (int k = 0; k < coefficients.length; k++) {
            double entry = weights[places[3 * k]] * coefficients[k];
            result[positions[from + k]] += places[3 * k + 1] == places[3 * k + 2] ? 2 * entry : entry;
            total += entry;
        }
        return total;
    }
}

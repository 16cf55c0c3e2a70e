package org.sqp4j.model.evaluation;

import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;

/** The constant and linear part of each sum, as a matrix in compressed rows whose columns are places. */
public final class LinearParts {
    final int[] starts;
    final int[] places;
    final double[] coefficients;
    private final double[] constants;

    private LinearParts(Writer writer) {
        starts = writer.starts;
        places = writer.places.finish();
        coefficients = writer.coefficients.toArray();
        constants = writer.constants;
    }

    /** Adds the parts of a range of sums to their values. */
    void addTo(double[] values, int firstSum, int from, int to) {
        for (int sum = from; sum < to; sum++) {
            double total = 0;
            for (int k = starts[sum], end = starts[sum + 1]; k < end; k++) {
                total += coefficients[k] * values[places[k]];
            }
            values[firstSum + sum] += total + constants[sum];
        }
    }

    /** Writes the rows in order. Like terms are merged, and those that cancel are dropped. */
    public static final class Writer {
        private final int[] starts;
        private final double[] constants;
        private final IntList places = new IntList();
        private final DoubleList coefficients = new DoubleList();
        /** For each place, one more than the position of its term in the open row, or else zero. */
        private final int[] marks;

        private int row;

        public Writer(int sumCount, int placeCount) {
            starts = new int[sumCount + 1];
            constants = new double[sumCount];
            marks = new int[placeCount];
            places.reserve(sumCount);
            coefficients.reserve(sumCount);
        }

        public void add(int place, double coefficient) {
            if (marks[place] > 0) {
                coefficients.array()[marks[place] - 1] += coefficient;
            } else {
                places.add(place);
                coefficients.add(coefficient);
                marks[place] = places.size();
            }
        }

        public void endRow(double constant) {
            int size = starts[row];
            for (int k = size; k < places.size(); k++) {
                marks[places.get(k)] = 0;
                if (coefficients.get(k) != 0) {
                    places.set(size, places.get(k));
                    coefficients.set(size++, coefficients.get(k));
                }
            }
            places.truncate(size);
            coefficients.truncate(size);
            constants[row++] = constant;
            starts[row] = size;
        }

        public LinearParts parts() {
            return new LinearParts(this);
        }
    }
}

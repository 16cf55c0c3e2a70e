package org.sqp4j.qp.kkt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;

/** A weighted sum of Hessians in scaled variables, on the union of their patterns and the diagonal. */
final class WeightedHessian {
    private final SymmetricMatrix[] parts;
    private final SymmetricMatrix sum;
    private final int size;

    WeightedHessian(SymmetricMatrix[] parts) {
        this.parts = parts;
        this.size = parts[0].size();
        int termCount =
                Arrays.stream(parts).mapToInt(SymmetricMatrix::termCount).sum();
        sum = new SymmetricMatrix(union(), termCount);
    }

    private Sparsity union() {
        for (SymmetricMatrix part : parts) {
            if (part.pattern().entryCount() == size * (size + 1L) / 2) {
                return part.pattern();
            }
        }
        int[][] rows = new int[size][];
        int[] lastRow = IntStream.range(0, size).toArray();
        int[] columns = new int[size];
        for (int i = 0; i < size; i++) {
            int count = 0;
            columns[count++] = i;
            for (SymmetricMatrix part : parts) {
                for (int entry = part.pattern().start(i); entry < part.pattern().end(i); entry++) {
                    int j = part.pattern().column(entry);
                    if (lastRow[j] != i) {
                        lastRow[j] = i;
                        columns[count++] = j;
                    }
                }
            }
            rows[i] = Arrays.copyOf(columns, count);
            Arrays.sort(rows[i]);
        }
        return Sparsity.ofRows(size, rows);
    }

    SymmetricMatrix matrix() {
        return sum;
    }

    void assemble(double[] weights, Units units) {
        Arrays.fill(sum.values(), 0);
        int term = 0;
        for (int p = 0; p < parts.length; p++) {
            SymmetricMatrix part = parts[p];
            if (weights[p] != 0) {
                addEntries(part, weights[p], units);
            }
            for (int k = 0; k < part.termCount(); k++, term++) {
                sum.termWeights()[term] = weights[p] * part.termWeights()[k];
                for (int j = 0; j < size; j++) {
                    sum.term(term)[j] = part.term(k)[j] * units.of(j);
                }
            }
        }
    }

    private void addEntries(SymmetricMatrix part, double weight, Units units) {
        Sparsity pattern = part.pattern();
        for (int i = 0; i < size; i++) {
            double factor = weight * units.of(i);
            int target = sum.pattern().start(i);
            for (int entry = pattern.start(i), end = pattern.end(i); entry < end; entry++) {
                int j = pattern.column(entry);
                while (sum.pattern().column(target) != j) {
                    target++;
                }
                sum.values()[target] += factor * units.of(j) * part.values()[entry];
            }
            sum.values()[sum.pattern().end(i) - 1] += factor * units.of(i) * part.shift();
        }
    }
}

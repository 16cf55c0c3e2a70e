package org.sqp4j.model.compile;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.graph.IntList;

/** Merges single entries and full triangles into one lower-triangular pattern. */
final class HessianPattern {
    private HessianPattern() {}

    static Sparsity of(int size, IntList rows, IntList columns, Collection<List<Integer>> triangles) {
        int[] starts = new int[size + 1];
        for (int entry = 0; entry < rows.size(); entry++) {
            starts[rows.get(entry)]++;
        }
        for (List<Integer> variables : triangles) {
            for (int i = 0; i < variables.size(); i++) {
                starts[variables.get(i)] += i + 1;
            }
        }
        for (int row = 0; row < size; row++) {
            starts[row + 1] += starts[row];
        }
        // Each row fills from its end, which leaves its start behind.
        int[] all = new int[starts[size]];
        for (int entry = 0; entry < rows.size(); entry++) {
            all[--starts[rows.get(entry)]] = columns.get(entry);
        }
        for (List<Integer> variables : triangles) {
            for (int i = 0; i < variables.size(); i++) {
                for (int j = 0; j <= i; j++) {
                    all[--starts[variables.get(i)]] = variables.get(j);
                }
            }
        }
        return withoutRepeats(starts, all);
    }

    private static Sparsity withoutRepeats(int[] starts, int[] columns) {
        int size = starts.length - 1;
        int[] lastRow = new int[size];
        Arrays.fill(lastRow, -1);
        int[] distinctStarts = new int[size + 1];
        int count = 0;
        for (int row = 0; row < size; row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                if (lastRow[columns[entry]] != row) {
                    lastRow[columns[entry]] = row;
                    columns[count++] = columns[entry];
                }
            }
            Arrays.sort(columns, distinctStarts[row], count);
            distinctStarts[row + 1] = count;
        }
        return Sparsity.compressed(size, distinctStarts, columns);
    }
}

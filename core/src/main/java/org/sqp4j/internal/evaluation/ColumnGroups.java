package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * The Jacobian by columns, with the free columns sorted into groups that share no row. One displaced point then
 * differences a whole group (Curtis, Powell and Reid, 1974).
 */
final class ColumnGroups {
    /** Column j's entries are at the positions from {@code starts[j]} to {@code starts[j + 1]} of the next two. */
    final int[] starts;

    final int[] rows;
    final int[] entries;
    final int[][] groups;

    ColumnGroups(Statement statement) {
        Sparsity pattern = statement.jacobianPattern;
        starts = new int[pattern.columnCount() + 1];
        rows = new int[pattern.entryCount()];
        entries = new int[pattern.entryCount()];
        for (int entry = 0; entry < entries.length; entry++) {
            starts[pattern.column(entry) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        for (int row = 0; row < pattern.rowCount(); row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                int position = next[pattern.column(entry)]++;
                rows[position] = row;
                entries[position] = entry;
            }
        }
        groups = colour(statement, starts, rows);
    }

    /** Gives each column the first group that none of its neighbours has. */
    private static int[][] colour(Statement statement, int[] starts, int[] rows) {
        Sparsity pattern = statement.jacobianPattern;
        int count = pattern.columnCount();
        int[] group = new int[count];
        int[] barredFor = new int[count + 1];
        int[] sizes = new int[count];
        Arrays.fill(group, -1);
        Arrays.fill(barredFor, -1);
        int groupCount = 0;
        for (int j = 0; j < count; j++) {
            if (statement.isFixed(j) || starts[j] == starts[j + 1]) {
                continue;
            }
            for (int position = starts[j]; position < starts[j + 1]; position++) {
                for (int entry = pattern.start(rows[position]); pattern.column(entry) < j; entry++) {
                    int taken = group[pattern.column(entry)];
                    barredFor[taken < 0 ? count : taken] = j;
                }
            }
            int first = 0;
            while (barredFor[first] == j) {
                first++;
            }
            group[j] = first;
            sizes[first]++;
            groupCount = Math.max(groupCount, first + 1);
        }
        int[][] groups = new int[groupCount][];
        Arrays.setAll(groups, g -> new int[sizes[g]]);
        for (int j = count - 1; j >= 0; j--) {
            if (group[j] >= 0) {
                groups[group[j]][--sizes[group[j]]] = j;
            }
        }
        return groups;
    }
}

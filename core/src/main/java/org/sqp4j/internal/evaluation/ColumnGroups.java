package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.sqp4j.internal.problem.Statement;

/**
 * Sorts the free columns of one or more Jacobians into groups that share no row. One displaced point then differences a
 * whole group (Curtis, Powell and Reid, 1974).
 */
final class ColumnGroups {
    private ColumnGroups() {}

    /** Gives each column that has entries the first group that none of its neighbours has. */
    static int[][] of(Statement statement, Columns... jacobians) {
        int count = statement.variableCount;
        int[] group = new int[count];
        int[] barredFor = new int[count + 1];
        int[] sizes = new int[count];
        Arrays.fill(group, -1);
        Arrays.fill(barredFor, -1);
        int groupCount = 0;
        for (int j = 0; j < count; j++) {
            boolean present = false;
            for (Columns jacobian : jacobians) {
                present |= jacobian.has(j);
                barNeighbours(jacobian, j, group, barredFor);
            }
            if (!present || statement.isFixed(j)) {
                continue;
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

    private static void barNeighbours(Columns jacobian, int j, int[] group, int[] barredFor) {
        for (int position = jacobian.starts[j]; position < jacobian.starts[j + 1]; position++) {
            int entry = jacobian.pattern.start(jacobian.rows[position]);
            for (; entry < jacobian.entries[position]; entry++) {
                int taken = group[jacobian.pattern.column(entry)];
                barredFor[taken < 0 ? group.length : taken] = j;
            }
        }
    }
}

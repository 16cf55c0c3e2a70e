package org.sqp4j.internal.verdict;

import java.util.List;

/**
 * Rows and bounds that {@link Infeasibility} has found to conflict.
 *
 * @param lower the variables whose lower bounds take part
 * @param proven whether the rows are linear, so that they conflict throughout the radius
 * @param radius for linear rows, how far every variable can move from the point without undoing the proof
 * @param weights one for each row, signed like multipliers
 * @param violation the rows' violations at the point, added up with those weights
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Certificate(
        List<Integer> rows,
        List<Integer> lower,
        List<Integer> upper,
        boolean proven,
        double radius,
        double[] weights,
        double violation) {}

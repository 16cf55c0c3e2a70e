package org.sqp4j.internal.verdict;

import java.util.List;

/**
 * Rows and bounds that {@link Infeasibility} has found to conflict.
 *
 * @param lower the variables whose lower bounds take part
 * @param proven whether the rows are linear, so that they conflict everywhere
 */
public record Certificate(List<Integer> rows, List<Integer> lower, List<Integer> upper, boolean proven) {}

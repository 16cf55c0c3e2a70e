package org.sqp4j.model.rewrite;

import java.util.List;
import java.util.Optional;
import org.sqp4j.model.graph.Excerpt;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;

/**
 * Finds the kink that a point is at. Each kink is kept as two values that are equal there: a and b for max(a, b), and
 * |a| and 0 for |a|. Immutable.
 */
public final class KinkLocator {
    /** Stands for a second value that is zero. */
    static final int ZERO = -1;

    private final List<String> names;
    private final boolean[] meetsZero;
    private final Excerpt sides;

    KinkLocator(Graph graph, List<String> names, IntList first, IntList second) {
        this.names = List.copyOf(names);
        meetsZero = new boolean[names.size()];
        int[] roots = new int[2 * meetsZero.length];
        for (int k = 0; k < meetsZero.length; k++) {
            meetsZero[k] = second.get(k) == ZERO;
            roots[2 * k] = first.get(k);
            roots[2 * k + 1] = meetsZero[k] ? first.get(k) : second.get(k);
        }
        sides = Excerpt.ofWhole(graph, roots);
    }

    /** Names the nearest kink, if its two values differ by no more than a share of their size or of 1. */
    public Optional<String> near(double[] x, double[] parameters, double share) {
        double[] values = sides.values(j -> x[j], k -> parameters[k]);
        int nearest = -1;
        double least = share;
        for (int k = 0; k < meetsZero.length; k++) {
            double a = values[2 * k];
            double gap = Math.abs(a - (meetsZero[k] ? 0 : values[2 * k + 1])) / Math.max(1, Math.abs(a));
            if (gap <= least) {
                nearest = k;
                least = gap;
            }
        }
        return nearest < 0 ? Optional.empty() : Optional.of(names.get(nearest));
    }
}

package org.sqp4j.algorithms.shared.onesided;

import java.util.stream.IntStream;
import org.sqp4j.linalg.Vectors;

/** A copy of an iterate, for checking a step against the point from which it was taken. */
public final class Snapshot {
    public final double[] x;
    public final double objective;
    public final double violation;
    public final double[] gradient;
    public final double[] values;
    public final double[][] rowGradients;

    public Snapshot(OneSidedIterate iterate) {
        x = iterate.x().clone();
        objective = iterate.objective();
        violation = iterate.violation();
        gradient = iterate.gradient().clone();
        values = IntStream.range(0, iterate.rowCount())
                .mapToDouble(iterate::value)
                .toArray();
        rowGradients = new double[values.length][x.length];
        for (int j = 0; j < values.length; j++) {
            iterate.addGradient(j, 1, rowGradients[j]);
        }
    }

    /** Returns true if these rows' gradients are well clear of dependence, as the papers assume. */
    public static boolean areIndependent(OneSidedIterate iterate, WorkingSet rows) {
        IndependentRows independent = new IndependentRows(iterate, iterate.variableCount());
        return IntStream.range(0, rows.size()).allMatch(k -> independent.add(rows.member(k), 0, 1e-3));
    }

    /** Returns a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        Vectors.addScaled(factor, b, sum, sum.length);
        return sum;
    }

    public static double distance(double[] a, double[] b) {
        return norm(plus(a, -1, b));
    }

    public static double dot(double[] a, double[] b) {
        return Vectors.dot(a, b, a.length);
    }

    public static double norm(double[] a) {
        return Vectors.norm(a, a.length);
    }
}

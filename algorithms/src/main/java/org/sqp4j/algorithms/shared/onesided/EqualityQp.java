package org.sqp4j.algorithms.shared.onesided;

/** Minimizes q'd + d'Hd/2 subject to grad g<sub>j</sub>'d = change<sub>j</sub> for the rows of a working set. */
public interface EqualityQp {
    /**
     * Writes the minimizer d, and the multipliers u with Hd + q + &Sigma; u<sub>j</sub> grad g<sub>j</sub> = 0. Changes
     * and multipliers go by row number; rows outside the working set get the multiplier zero.
     *
     * @return false if there is no solution
     */
    boolean solve(double[] gradient, double[] changes, double[] step, double[] multipliers);
}

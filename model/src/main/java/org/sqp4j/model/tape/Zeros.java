package org.sqp4j.model.tape;

/** Which zeros make a product vanish even if its other factor is infinite or undefined. */
public enum Zeros {
    /** None, as in plain arithmetic. This is the fast rule, which serves unless a result is not finite. */
    NONE,
    /**
     * Only those that mark an unused path, such as the branch not taken. Gradients use this rule, because a wrong zero
     * there would make a point look stationary.
     */
    MARKED,
    /** All of them. Hessians use this rule, which is right wherever the curvature is continuous but for cusps. */
    ALL;

    /** The mark is minus zero: it is zero to the fast loops, and a sum keeps it only if all its terms have it. */
    public static final double UNUSED = -0.0;

    public boolean vanishes(double factor) {
        return factor == 0 && (this == ALL || (this == MARKED && Math.copySign(1, factor) < 0));
    }

    public double times(double a, double b) {
        return vanishes(a) || vanishes(b) ? UNUSED : a * b + 0.0;
    }
}

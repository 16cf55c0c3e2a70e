package org.sqp4j.spi;

/** The line or arc from the current iterate, as a line search sees it. Length 1 is the full step. */
public interface SearchPath {
    /** Returns the merit at length 0. */
    double initialMerit();

    /** Returns the merit's slope at length 0. */
    double slope();

    /** Returns the sum of the rows' violations at length 0, or zero if the path does not say. */
    default double initialViolation() {
        return 0;
    }

    /** Returns the same at the trial point; infinity where that is undefined. */
    default double trialViolation() {
        return 0;
    }

    /** Returns the length below which trying is pointless. */
    double minimumLength();

    /** Makes the point at this positive length, clipped to the bounds, the trial point. Returns its merit, or infinity where it is undefined. */
    double tryLength(double length);

    /** Returns true if the trial point makes enough progress under the configured acceptance rule. */
    boolean isAcceptable();

    /** Makes the trial point the next iterate; returns false if it cannot be differentiated there. */
    boolean take();

    /**
     * After a trial at length 1, bends the line into an arc that follows the constraints' curvature. After
     * a trial of that arc it may bend it further.
     *
     * @return false, with the path unchanged, if that is switched off or would not help
     */
    boolean bend();

    /** Remembers this path, so that a search in a later iteration can return to it. */
    void remember();

    /** Returns the merit at the start of the remembered path, with the parameters of the present one. */
    double rememberedMerit();

    /** Becomes the remembered path again, abandoning the iterates since. */
    void returnToRemembered();
}

package org.sqp4j;

import java.util.List;
import org.sqp4j.internal.verdict.Certificate;

/**
 * Constraints and variable bounds that cannot all be met. Immutable; the lists are in increasing order.
 *
 * <p>The set is irreducible: without any one member the others, linearized at the result's point, can be met. That is
 * not promised of a conflict among more than several hundred rows. A problem may have other conflicts too.
 */
public final class Conflict {
    private final Certificate certificate;

    Conflict(Certificate certificate) {
        this.certificate = certificate;
    }

    /** Returns the indices of the constraints. Some may hold at the result's point, at the others' expense. */
    public List<Integer> constraints() {
        return List.copyOf(certificate.rows());
    }

    /** Returns the indices of the variables whose lower bounds take part. */
    public List<Integer> lowerBounds() {
        return List.copyOf(certificate.lower());
    }

    /** Returns the indices of the variables whose upper bounds take part. */
    public List<Integer> upperBounds() {
        return List.copyOf(certificate.upper());
    }

    /** Returns true if the constraints are known to be linear, so that no feasible point exists within {@link #radius()}. */
    public boolean isProven() {
        return certificate.proven();
    }

    /**
     * Returns how far each variable can move from the result's point before rounding errors could undo the proof. It is
     * infinite if the bounds leave them no room, and zero if the conflict is not proven.
     */
    public double radius() {
        return certificate.radius();
    }

    @Override
    public String toString() {
        return "constraints " + constraints() + ", lower bounds " + lowerBounds() + ", upper bounds " + upperBounds();
    }
}

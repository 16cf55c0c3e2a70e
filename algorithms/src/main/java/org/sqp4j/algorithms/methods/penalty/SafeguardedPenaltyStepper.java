package org.sqp4j.algorithms.methods.penalty;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;

/** The safeguards of {@code modified-penalty}, in the order of the steps of {@link PenaltyStepper} that they change. */
final class SafeguardedPenaltyStepper extends PenaltyStepper {
    private static final double LEAST_TILT_LIMIT = 1e-8;

    /** Step 1: the bounds do not depend on z, because they often guard a singularity. */
    SafeguardedPenaltyStepper(OneSidedIterate iterate, PenaltySettings settings) {
        super(iterate, settings, iterate.rows().generalCount());
    }

    /** Step 3: the QP's active rows are corrected. Inside the feasible set there is no most violated row. */
    @Override
    boolean needsCorrection(int j, double violation) {
        return qp.isActive(j);
    }

    /** Step 3: the push may cost a tenth of the predicted gain. */
    @Override
    double pushSize(double norm) {
        double price = 0;
        for (int j = 0; j < iterate.rowCount(); j++) {
            price += qp.multiplier(j);
        }
        double push = super.pushSize(norm);
        return price > 0 ? Math.min(push, 0.1 * -slope * qp.objectiveMultiplier() / price) : push;
    }

    /** Step 5: &nu; = 1 / (1 + &eta; &Sigma; &lambda;), so with large multipliers and a fixed &rho; the QP all but ignores f. */
    @Override
    void update() {
        if (qp.objectiveMultiplier() < 0.5) {
            tiltLimit = Math.max(tiltLimit / 10, LEAST_TILT_LIMIT);
        }
        super.update();
    }

    /** Failures come from an H that has degenerated. */
    @Override
    public boolean restart() {
        return hessian.reset();
    }
}

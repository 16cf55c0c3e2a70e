package org.sqp4j.algorithms.methods.penalty;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;

/** The safeguards of {@code modified-penalty}, in the order of the steps of {@link PenaltyStepper} that they change. */
final class SafeguardedPenaltyStepper extends PenaltyStepper {
    /** Step 1: the bounds do not depend on z, because they often guard a singularity. */
    SafeguardedPenaltyStepper(OneSidedIterate iterate, PenaltySettings settings) {
        super(iterate, settings, iterate.rows().generalCount());
    }

    /** Step 3: the QP's active rows are corrected. Inside the feasible set there is no most violated row. */
    @Override
    boolean needsCorrection(int j, double violation) {
        return qp.isActive(j);
    }

    /** Step 3: the push raises f by at most |&theta;| / 10, to first order. */
    @Override
    double pushSize(double norm) {
        double multiplierSum = 0;
        for (int j = 0; j < iterate.rowCount(); j++) {
            multiplierSum += qp.multiplier(j);
        }
        double push = super.pushSize(norm);
        return multiplierSum > 0 ? Math.min(push, 0.1 * -slope * qp.objectiveMultiplier() / multiplierSum) : push;
    }

    /** Step 5: &nu; = 1 / (1 + &eta; &Sigma; &lambda;), so with large multipliers and a fixed &rho; the QP all but ignores f. */
    @Override
    void update() {
        if (qp.objectiveMultiplier() < 0.5) {
            tiltLimit = Math.max(tiltLimit / 10, 1e-8);
        }
        super.update();
    }

    /** The QP or the search fails when H is nearly singular. */
    @Override
    public boolean restart() {
        return hessian.reset();
    }
}

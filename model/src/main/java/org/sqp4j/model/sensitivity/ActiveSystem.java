package org.sqp4j.model.sensitivity;

import java.util.List;
import org.sqp4j.Plugins;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.SparseBackend;

/**
 * The optimality conditions with an active set, linearized. With y and z the multipliers of rows and bounds, J the
 * Jacobian, W the Hessian of f - y'c and d a change in the variables and the parameters, the variables' part of W d -
 * J'dy - dz is given, and so is the change in each active quantity. The other quantities' multipliers stay as they are.
 */
final class ActiveSystem {
    /** A solve with a larger backward error is not to be trusted. */
    private static final double USABLE = 1e-7;

    /** Changes in the quantities and in their multipliers. */
    static final class Change {
        final double[] values;
        final double[] multipliers;
        /** The change in the variables and then the parameters. */
        final double[] step;

        final boolean accurate;

        private Change(double[] values, double[] multipliers, double[] step, boolean accurate) {
            this.values = values;
            this.multipliers = multipliers;
            this.step = step;
            this.accurate = accurate;
        }
    }

    final boolean[] active;

    private final Linearization at;
    private final SymmetricMatrix hessian;
    private final SparseMatrix jacobian;
    private final KktSystem system;

    ActiveSystem(Linearization at) {
        this.at = at;
        active = new boolean[at.values.length];
        hessian = at.variableHessian();
        jacobian = at.variableJacobian();
        system = new KktSystem(backend(), hessian.pattern(), jacobian.pattern(), () -> {});
    }

    KktSystem.Inertia factor() {
        double[] primal = new double[at.variableCount];
        double[] dual = new double[at.rowCount];
        for (int j = 0; j < primal.length; j++) {
            primal[j] = active[j] ? Double.POSITIVE_INFINITY : 0;
        }
        for (int row = 0; row < dual.length; row++) {
            dual[row] = active[primal.length + row] ? 0 : Double.POSITIVE_INFINITY;
        }
        return system.factor(hessian, primal, jacobian, dual);
    }

    /**
     * Solves the system.
     *
     * @param dualSide the given part of W d - J'dy - dz
     * @param primalSide the change in each quantity, of which only the active ones count
     * @param parameterChange the parameters' part of d
     */
    Change solve(double[] dualSide, double[] primalSide, double[] parameterChange) {
        int n = at.variableCount;
        double[] step = Linearization.join(new double[n], parameterChange);
        for (int j = 0; j < n; j++) {
            step[j] = active[j] ? primalSide[j] : 0;
        }
        double[] known = at.hessianTimes(step);
        double[] rightSide = new double[active.length];
        for (int k = 0; k < active.length; k++) {
            if (k < n && !active[k]) {
                rightSide[k] = at.sign * (dualSide[k] - known[k]);
            } else if (k >= n && active[k]) {
                rightSide[k] = primalSide[k] - at.jacobian.rowDot(k - n, step);
            }
        }
        double[] solution = new double[active.length];
        boolean accurate = system.solve(rightSide, solution) <= USABLE;

        double[] values = new double[active.length];
        double[] multipliers = new double[active.length];
        for (int j = 0; j < n; j++) {
            step[j] += solution[j];
            values[j] = step[j];
        }
        for (int k = n; k < active.length; k++) {
            values[k] = at.jacobian.rowDot(k - n, step);
            multipliers[k] = -at.sign * solution[k] + 0.0;
        }
        double[] stationarity = at.hessianTimes(step);
        at.addRows(-1, multipliers, stationarity);
        for (int j = 0; j < n; j++) {
            multipliers[j] = active[j] ? stationarity[j] - dualSide[j] : 0;
        }
        return new Change(values, multipliers, step, accurate);
    }

    private static SparseBackend backend() {
        List<SparseBackend> installed = Plugins.discover().list(ComponentKind.SPARSE_BACKEND);
        if (installed.isEmpty()) {
            throw new RefusedException(
                    "sensitivities need a sparse backend: add the dependency org.sqp4j:sqp4j-linalg-sparse");
        }
        return installed.stream()
                .filter(backend -> backend.id().equals("supernodal"))
                .findFirst()
                .orElse(installed.get(0));
    }
}

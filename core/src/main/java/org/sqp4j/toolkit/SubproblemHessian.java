package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Run;

/** The matrix B of a {@link Subproblem} through a solve: its first value, its updates, and its warm start. */
public final class SubproblemHessian {
    final HessianUpdate.Estimate estimate;
    private final Run run;
    private final Nlp problem;
    private final HessianUpdate component;

    SubproblemHessian(Run run, Nlp problem, HessianUpdate component) {
        this.run = run;
        this.problem = problem;
        this.component = component;
        estimate = component.create(problem, run);
    }

    /** Returns true if B is evaluated rather than estimated. */
    public boolean isExact() {
        return component.needsSecondDerivatives();
    }

    /** Returns true if B is always positive definite. */
    public boolean isPositiveDefinite() {
        return component.isPositiveDefinite();
    }

    /** Returns B, which must not be changed. Its shift is what the last solve needed to make it convex enough. */
    public SymmetricMatrix matrix() {
        return estimate.matrix();
    }

    /**
     * Updates B after a step, for the multipliers of {@code current}. Update an estimated B before the step is reported:
     * the report may end the solve, and a warm start then has what the step showed.
     *
     * @return false if B is undefined there
     */
    public boolean update(Iterate previous, Iterate current) {
        return estimate.update(previous, current);
    }

    /** Sets B afresh for an iterate and its multipliers; returns false if it is undefined there. */
    public boolean reset(Iterate iterate) {
        return estimate.reset(iterate);
    }

    /** Like {@link #reset}, and first replaces the iterate's multipliers by a guess that suits a first B. */
    public boolean restart(Iterate iterate) {
        if (isExact() && !problem.hasOnlyLinearRows()) {
            MultiplierGuess.write(problem, iterate, new double[problem.variableCount()]);
        } else {
            Arrays.fill(iterate.multipliers(), 0);
        }
        return reset(iterate);
    }

    boolean begin(Iterate start) {
        if (!(run.isWarm() ? reset(start) : restart(start))) {
            return false;
        }
        if (!isExact()) {
            SymmetricMatrix earlier = run.startHessian();
            if (earlier != null) {
                estimate.adopt(earlier);
            }
            run.keepHessian(matrix());
        }
        return true;
    }
}

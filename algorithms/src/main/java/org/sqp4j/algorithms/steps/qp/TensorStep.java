package org.sqp4j.algorithms.steps.qp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.toolkit.Subproblem;

/**
 * Adds a third-order term to a Newton step d that runs along the last step s, after Schnabel and Frank (1984). That is
 * how Newton's method behaves where it is slow: at a singular solution, and far out on a high power or an exponential.
 *
 * <p>The KKT matrices at the two ends of s differ by the KKT equations' second derivative along s. So the term costs
 * no evaluation, and only one more solve of the subproblem.
 *
 * <ol>
 *   <li>Estimate the error that the linearized KKT equations will make at the end of d.
 *   <li>Solve the subproblem again with that error, which gives Chebyshev's correction c.
 *   <li>The error grows with the square of the step. Find the length t at which that balances, and take d + t^2 c.
 * </ol>
 */
final class TensorStep {
    /** The least squared cosine between d and s. Across s, nothing is known of the third derivatives. */
    private static final double PARALLEL = 0.95;

    /** Nor is anything known much further ahead than s reaches back. */
    private static final double FURTHEST = 1.5;

    final double[] direction;
    final double[] multipliers;
    /** The d'Bd with which a quadratic model would promise this step what it promises Newton's. */
    double curvature;

    private final Nlp problem;
    private final Subproblem step;
    private final SymmetricMatrix hessianChange;
    private final double[] lastStep;
    private final double[] primal;
    private final double[] dual;
    private final double[] gradientError;
    private final double[] rowError;
    private @Nullable Iterate behind;

    TensorStep(Nlp problem, Subproblem step) {
        this.problem = problem;
        this.step = step;
        hessianChange = new SymmetricMatrix(step.hessian().matrix().pattern());
        lastStep = new double[problem.variableCount()];
        primal = new double[lastStep.length];
        gradientError = new double[lastStep.length];
        dual = new double[problem.constraintCount()];
        rowError = new double[dual.length];
        direction = new double[primal.length];
        multipliers = new double[dual.length];
    }

    /** Keeps the Hessian of an iterate that is being left by an ordinary step. */
    void leave(Iterate previous) {
        double[] values = step.hessian().matrix().values();
        System.arraycopy(values, 0, hessianChange.values(), 0, values.length);
        behind = previous;
    }

    void forget() {
        behind = null;
    }

    /**
     * Extends the step just solved for. It does so at most once per iterate, and only inside the trust region.
     *
     * @return false if the last step says nothing about this one
     */
    boolean extend(Iterate current, boolean solved) {
        Iterate previous = behind;
        behind = null;
        if (previous == null || !solved || step.isRegularized() || step.length() >= 0.999 * step.radius()) {
            return false;
        }
        double ratio = ratioAlongLastStep(current, previous);
        if (!(Math.abs(ratio) <= FURTHEST)) {
            return false;
        }
        estimateError(current, previous, ratio);
        Optional<QpSolution> corrected = step.solveWithTerms(gradientError, rowError);
        if (corrected.isEmpty()) {
            return false;
        }
        double[] correction = primal;
        System.arraycopy(corrected.get().x(), 0, correction, 0, correction.length);
        Vectors.addScaled(-1, step.direction(), correction, correction.length);
        if (Vectors.maxNorm(correction, correction.length) > step.length()) {
            return false;
        }
        double scale = Math.min(balancedScale(correction), Math.max(1, roomFor(correction, current.x())));
        for (int j = 0; j < correction.length; j++) {
            direction[j] = step.direction()[j] + scale * correction[j];
        }
        System.arraycopy(corrected.get().multipliers(), 0, multipliers, 0, dual.length);
        curvature = -2 * (step.predictedDecrease() + Vectors.dot(current.gradient(), direction, direction.length));
        return true;
    }

    /** Returns how many times a change fits between the step and the bounds or the trust region. */
    private double roomFor(double[] change, double[] x) {
        double room = Double.POSITIVE_INFINITY;
        for (int j = 0; j < x.length; j++) {
            double side = change[j] > 0
                    ? Math.min(problem.variableUpper()[j] - x[j], step.radius())
                    : Math.max(problem.variableLower()[j] - x[j], -step.radius());
            room = change[j] == 0 ? room : Math.min(room, (side - step.direction()[j]) / change[j]);
        }
        return room;
    }

    /** Returns d over s, or NaN if they are not parallel. */
    private double ratioAlongLastStep(Iterate current, Iterate previous) {
        int n = lastStep.length;
        for (int j = 0; j < n; j++) {
            lastStep[j] = current.x()[j] - previous.x()[j];
        }
        double overlap = Vectors.dot(lastStep, step.direction(), n);
        double ratio = overlap / Vectors.dot(lastStep, lastStep, n);
        return ratio * overlap >= PARALLEL * Vectors.dot(step.direction(), step.direction(), n) ? ratio : Double.NaN;
    }

    /** Half the second derivative along d is the change in the KKT matrix times (r d - r^2 s / 2), with r the ratio. */
    private void estimateError(Iterate current, Iterate previous, double ratio) {
        double back = 0.5 * ratio * ratio;
        for (int j = 0; j < primal.length; j++) {
            primal[j] = ratio * step.direction()[j] - back * lastStep[j];
        }
        for (int i = 0; i < dual.length; i++) {
            double y = current.multipliers()[i];
            dual[i] = ratio * (step.multipliers()[i] - y) - back * (y - previous.multipliers()[i]);
            rowError[i] =
                    current.jacobian().rowDot(i, primal) - previous.jacobian().rowDot(i, primal);
        }
        double[] change = hessianChange.values();
        for (int entry = 0; entry < change.length; entry++) {
            change[entry] = step.hessian().matrix().values()[entry] - change[entry];
        }
        hessianChange.multiply(primal, gradientError);
        current.jacobian().addTransposed(-1, dual, gradientError);
        previous.jacobian().addTransposed(1, dual, gradientError);
    }

    /** With c = g d, t solves t = 1 + g t^2. Where that has no root the step is doubled, as for a double root. */
    private double balancedScale(double[] correction) {
        double[] d = step.direction();
        double share = Vectors.dot(correction, d, d.length) / Vectors.dot(d, d, d.length);
        if (share >= 0.25) {
            return 1 / share;
        }
        double length = 2 / (1 + Math.sqrt(1 - 4 * share));
        return length * length;
    }
}

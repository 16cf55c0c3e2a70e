package org.sqp4j.algorithms.parts.hessian;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/**
 * Models the Lagrangian's Hessian where the objective has residuals r with the Jacobian J. That Hessian is N + S: the
 * Gauss-Newton matrix N = 2 J'J, and the curvature S of the residuals, of other terms and of the rows.
 *
 * <p>N alone is the better model far from a solution, and all that a close fit needs. S joins it once the residuals
 * stay large (Fletcher and Xu, 1987): exactly, if it mattered along the last step, or as a {@link SecantTerm}, if that
 * foresaw the last step better than N alone.
 */
public final class SquaresModel {
    /** Up to this many variables the matrices are full, and there is a secant term. */
    public static final int FULL = 200;

    /** While each step removes this share of the sum of squares, the residuals count as small. */
    private static final double FAST = 0.2;

    /** S over N along a step is the rate at which N alone converges. Above this, S is worth an evaluation. */
    private static final double SLOW_RATE = 0.1;

    private final Nlp problem;
    private final int size;
    private final NormalMatrix product;
    private final SymmetricMatrix normal;
    private final SymmetricMatrix matrix;
    private final @Nullable SecantTerm secant;
    private final boolean evaluatesHessian;
    private final boolean curvedBeyondResiduals;
    private final SparseMatrix jacobian;
    private final double[] residuals;
    private final double[] residualChange;
    private final double[] scales;
    private final SecantPair pair;

    /** What S contributed to the change in the gradient along the last step. */
    private final double[] ownChange;

    private final double[] work;
    private @Nullable LagrangianHessian hessian;
    private double sumOfSquares;

    /** Creates a model that takes S from the problem's Hessian, or never does. */
    public SquaresModel(Nlp problem, boolean evaluatesHessian) {
        this.problem = problem;
        this.evaluatesHessian = evaluatesHessian;
        curvedBeyondResiduals = !problem.isSumOfSquares() || !problem.hasOnlyLinearRows();
        size = problem.variableCount();
        Sparsity slopes = problem.residualSparsity();
        product = size <= FULL
                ? NormalMatrix.full(slopes)
                : NormalMatrix.sparse(slopes, evaluatesHessian ? problem.hessianSparsity() : Sparsity.diagonal(size));
        normal = new SymmetricMatrix(product.pattern());
        matrix = new SymmetricMatrix(product.pattern());
        secant = size <= FULL ? new SecantTerm(product.pattern()) : null;
        jacobian = new SparseMatrix(slopes);
        residuals = new double[slopes.rowCount()];
        residualChange = new double[residuals.length];
        scales = new double[size];
        pair = new SecantPair(size);
        ownChange = new double[size];
        work = new double[size];
    }

    /** Returns the model: N, or N + S. Its pattern has the whole diagonal. */
    public SymmetricMatrix matrix() {
        return matrix;
    }

    /** Returns N. */
    public SymmetricMatrix normal() {
        return normal;
    }

    /**
     * Returns D, the roots of the largest diagonal entries so far (Moré, 1978). The length |Dd| of a step d depends on no
     * units, and a parameter that is losing its effect cannot run away for free.
     */
    public double[] scales() {
        return scales;
    }

    /** Returns |Dv|. */
    public double lengthOf(double[] vector) {
        double squares = 0;
        for (int j = 0; j < size; j++) {
            squares += scales[j] * vector[j] * scales[j] * vector[j];
        }
        return Math.sqrt(squares);
    }

    /** Returns the length for a first step: the start's own, or if that says nothing, one that could remove all of r. */
    public double firstRadius(Iterate start) {
        double own = lengthOf(start.x());
        double whole = Math.sqrt(2 * sumOfSquares);
        return own > 1e-3 * whole ? own : whole > 0 ? whole : 1;
    }

    /** Returns r'r. */
    public double sumOfSquares() {
        return sumOfSquares;
    }

    /** Forgets all, and becomes N at this iterate; returns false if that is undefined. */
    public boolean reset(Iterate iterate) {
        Arrays.fill(scales, 0);
        if (secant != null) {
            secant.clear();
        }
        return linearizeAt(iterate) && followScales();
    }

    /** Moves from the iterate that it was at to the next; returns false if it is undefined there. */
    public boolean update(Iterate previous, Iterate current) {
        double before = sumOfSquares;
        if (!linearChange(current, ownChange) || !linearizeAt(current)) {
            return false;
        }
        pair.measure(previous, current);
        for (int j = 0; j < size; j++) {
            ownChange[j] = pair.change[j] - ownChange[j];
        }
        double ownCurvature = Vectors.dot(pair.step, ownChange, size);
        boolean foreseen = secant != null && learn(secant, ownCurvature);
        if (curvedBeyondResiduals || sumOfSquares > (1 - FAST) * before) {
            boolean matters = Math.abs(ownCurvature) > SLOW_RATE * alongStep(normal);
            boolean exact = evaluatesHessian && matters && becomeExact(current);
            if (!exact && foreseen && secant != null) {
                Vectors.addScaled(1, secant.matrix.values(), matrix.values(), matrix.values().length);
            }
        }
        return followScales();
    }

    /** Updates the secant term, and returns true if it was nearer than zero to the curvature that the step showed. */
    private boolean learn(SecantTerm term, double ownCurvature) {
        boolean foreseen = Math.abs(ownCurvature - alongStep(term.matrix)) < Math.abs(ownCurvature);
        if (pair.curvature() > 0) {
            term.update(pair.step, ownChange, pair.change);
        }
        return foreseen;
    }

    private double alongStep(SymmetricMatrix curvature) {
        curvature.multiply(pair.step, work);
        return Vectors.dot(pair.step, work, size);
    }

    /** Becomes the Lagrangian's own Hessian, which the problem must have; returns false if that is undefined. */
    private boolean becomeExact(Iterate iterate) {
        hessian = hessian != null ? hessian : new LagrangianHessian(problem, 0);
        if (!hessian.reset(iterate)) {
            return false;
        }
        SymmetricMatrix exact = hessian.matrix();
        Arrays.fill(matrix.values(), 0);
        for (int j = 0; j < size; j++) {
            for (int entry = exact.pattern().start(j); entry < exact.pattern().end(j); entry++) {
                matrix.values()[matrix.pattern().find(j, exact.pattern().column(entry))] = exact.values()[entry];
            }
        }
        return true;
    }

    /** Writes 2 J' times the change of r on the way to another point; returns false if r is undefined there. */
    public boolean linearChange(Iterate other, double[] result) {
        if (!problem.residuals(other.x(), residualChange)) {
            return false;
        }
        Vectors.addScaled(-1, residuals, residualChange, residuals.length);
        Arrays.fill(result, 0);
        jacobian.addTransposed(2, residualChange, result);
        return true;
    }

    private boolean linearizeAt(Iterate iterate) {
        if (!problem.residuals(iterate.x(), residuals) || !problem.residualJacobian(iterate.x(), jacobian.values())) {
            return false;
        }
        sumOfSquares = Vectors.dot(residuals, residuals, residuals.length);
        product.form(jacobian, normal.values());
        System.arraycopy(normal.values(), 0, matrix.values(), 0, normal.values().length);
        return true;
    }

    /** Returns false if the matrix has overflowed. */
    private boolean followScales() {
        for (int j = 0; j < size; j++) {
            int diagonal = matrix.pattern().end(j) - 1;
            double curvature = Math.max(normal.values()[diagonal], Math.abs(matrix.values()[diagonal]));
            scales[j] = Math.max(scales[j], Math.sqrt(curvature));
        }
        // A variable that has had no effect yet borrows a scale, small enough for its own to replace.
        double largest = Vectors.maxNorm(scales, size);
        for (int j = 0; j < size; j++) {
            scales[j] = scales[j] > 0 ? scales[j] : largest > 0 ? 1e-3 * largest : 1;
        }
        return Vectors.isFinite(matrix.values(), matrix.values().length);
    }
}

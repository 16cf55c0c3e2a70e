package org.sqp4j.algorithms.steps.barrier;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/**
 * The problem on which a loop measures the barrier method's progress: minimize the barrier objective in the variables,
 * slacks and elastic variables, subject to c(x) - s = 0. Its values are those of two {@link BarrierPoint}s.
 */
final class BarrierProblem implements Nlp {
    BarrierPoint current;
    /** The last trial point; after a step, the point that was left. */
    BarrierPoint trial;

    private final Nlp original;
    private final Bounds bounds;
    private final BarrierParameter mu;
    private final Sparsity pattern;
    private final double[] zeros;

    BarrierProblem(Nlp original, Bounds bounds, BarrierParameter mu, Iterate start) {
        this.original = original;
        this.bounds = bounds;
        this.mu = mu;
        current = new BarrierPoint(bounds, start);
        trial = new BarrierPoint(bounds, new Iterate(original));
        zeros = new double[bounds.rowCount];
        pattern = withSlacksAndElastics(original.jacobianSparsity());
    }

    private Sparsity withSlacksAndElastics(Sparsity narrow) {
        Elastics elastics = bounds.elastics;
        int[] starts = new int[bounds.rowCount + 1];
        int[] columns = new int[narrow.entryCount() + bounds.rowCount + elastics.count];
        for (int i = 0, count = 0, e = 0; i < bounds.rowCount; i++) {
            for (int entry = narrow.start(i); entry < narrow.end(i); entry++) {
                columns[count++] = narrow.column(entry);
            }
            columns[count++] = bounds.variableCount + i;
            while (e < elastics.count && elastics.row[e] == i) {
                columns[count++] = elastics.first + e++;
            }
            starts[i + 1] = count;
        }
        return Sparsity.compressed(bounds.unknownCount(), starts, columns);
    }

    /** Makes the trial point the current one, and the current one the trial point. */
    void swap() {
        BarrierPoint previous = current;
        current = trial;
        trial = previous;
    }

    boolean isCurrent(double[] x) {
        return Arrays.equals(x, current.primal);
    }

    /** Gives an iterate the current point, with its values and derivatives, and evaluates nothing. */
    void show(Iterate iterate) {
        System.arraycopy(current.primal, 0, iterate.x(), 0, current.primal.length);
        System.arraycopy(current.iterate.multipliers(), 0, iterate.multipliers(), 0, bounds.rowCount);
        iterate.evaluate();
        current.barrierGradient(mu.value(), iterate.gradient());
        jacobian(iterate.x(), iterate.jacobian().values());
    }

    /** An iterate evaluates its rows first, so this is what moves the trial point. */
    @Override
    public boolean constraints(double[] x, double[] values) {
        BarrierPoint point = pointAt(x);
        boolean defined = point == current || (trial.moveTo(x) && trial.iterate.evaluateObjective());
        System.arraycopy(point.residuals, 0, values, 0, bounds.rowCount);
        return defined;
    }

    private BarrierPoint pointAt(double[] x) {
        return isCurrent(x) ? current : trial;
    }

    @Override
    public double objective(double[] x) {
        return pointAt(x).barrierObjective(mu.value());
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        BarrierPoint point = pointAt(x);
        boolean defined = point.iterate.differentiate();
        point.barrierGradient(mu.value(), gradient);
        return defined;
    }

    @Override
    public boolean jacobian(double[] x, double[] values) {
        SparseMatrix jacobian = pointAt(x).iterate.jacobian();
        Sparsity narrow = jacobian.pattern();
        for (int i = 0; i < bounds.rowCount; i++) {
            int length = narrow.end(i) - narrow.start(i);
            System.arraycopy(jacobian.values(), narrow.start(i), values, pattern.start(i), length);
            values[pattern.start(i) + length] = -1;
            for (int entry = pattern.start(i) + length + 1; entry < pattern.end(i); entry++) {
                values[entry] = bounds.elastics.sign[pattern.column(entry) - bounds.elastics.first];
            }
        }
        return true;
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        return false;
    }

    @Override
    public double objectiveNoise() {
        return original.objectiveNoise() + Math.ulp(current.barrierObjective(mu.value()));
    }

    @Override
    public double constraintNoise(int row) {
        return original.constraintNoise(row);
    }

    @Override
    public int variableCount() {
        return bounds.unknownCount();
    }

    @Override
    public int constraintCount() {
        return bounds.rowCount;
    }

    @Override
    public double[] variableLower() {
        return bounds.lower;
    }

    @Override
    public double[] variableUpper() {
        return bounds.upper;
    }

    @Override
    public double[] constraintLower() {
        return zeros;
    }

    @Override
    public double[] constraintUpper() {
        return zeros;
    }

    @Override
    public Sparsity jacobianSparsity() {
        return pattern;
    }

    @Override
    public boolean hasHessian() {
        return false;
    }

    @Override
    public Sparsity hessianSparsity() {
        return Sparsity.diagonal(variableCount());
    }
}

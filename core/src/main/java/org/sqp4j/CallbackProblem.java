package org.sqp4j;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/** The problem that a {@link ProblemBuilder} makes. Each call of a function gets its own array, to keep or overwrite. */
final class CallbackProblem implements Problem {
    private static final int OBJECTIVE = -1;

    private final Specification stated;
    private final int size;
    private final Map<VectorFunction, VectorCalls> calls = new HashMap<>();
    private final @Nullable Residuals residuals;

    /** Only a solve may reuse a call: between solves the user may change the data behind a function. */
    private final boolean inSolve;

    private @Nullable Sparsity pattern;

    CallbackProblem(Specification stated, boolean inSolve) {
        this.stated = stated;
        this.inSolve = inSolve;
        size = stated.variableCount();
        Specification.Precision precision = stated.precision();
        residuals = stated.objective() instanceof Term.SumOfSquares squares
                ? new CallbackResiduals(
                        squares,
                        calls(squares.source()),
                        stated.sharesCalls(),
                        precision.relativeNoise() == 0 ? precision.absoluteNoise() : 0)
                : null;
    }

    @Override
    public Problem forSolve() {
        return new CallbackProblem(stated, true);
    }

    @Override
    public int variableCount() {
        return size;
    }

    @Override
    public int constraintCount() {
        return stated.rows().size();
    }

    @Override
    public Sense sense() {
        return stated.sense();
    }

    @Override
    public Derivatives derivatives() {
        return stated.derivatives();
    }

    @Override
    public boolean hasGradient() {
        return hasSlopes(OBJECTIVE);
    }

    @Override
    public boolean hasJacobianRow(int constraint) {
        return hasSlopes(constraint);
    }

    @Override
    public boolean isLinear(int constraint) {
        return term(constraint) instanceof Term.Linear;
    }

    @Override
    public boolean hasQuadraticObjective() {
        return isLinear(OBJECTIVE);
    }

    @Override
    public boolean sharesEvaluations() {
        return stated.sharesCalls();
    }

    @Override
    public Optional<Residuals> residuals() {
        return Optional.ofNullable(residuals);
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        System.arraycopy(stated.variables().lower(), 0, lower, 0, size);
        System.arraycopy(stated.variables().upper(), 0, upper, 0, size);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        for (int i = 0; i < constraintCount(); i++) {
            lower[i] = stated.rows().get(i).lower();
            upper[i] = stated.rows().get(i).upper();
        }
    }

    @Override
    public void start(double[] x) {
        System.arraycopy(stated.variables().start(), 0, x, 0, size);
    }

    @Override
    public double objective(double[] x) {
        return residuals != null ? ResidualSums.objective(residuals, x) : value(OBJECTIVE, x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        for (int i = 0; i < constraintCount(); i++) {
            values[i] = value(i, x);
        }
    }

    @Override
    public void differencedConstraints(double[] x, double[] values) {
        for (int i = 0; i < constraintCount(); i++) {
            values[i] = hasSlopes(i) ? 0 : value(i, x);
        }
    }

    private double value(int index, double[] x) {
        Term term = term(index);
        if (term instanceof Term.Linear linear) {
            return linear.valueAt(x);
        }
        if (term instanceof Term.Output output) {
            return calls(output.source()).values(x)[output.index()];
        }
        return ((Term.Callback) term).value().applyAsDouble(x.clone());
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Term term = stated.objective();
        Arrays.fill(gradient, 0, size, 0);
        if (residuals != null) {
            ResidualSums.gradient(residuals, x, 1, gradient);
        } else if (term instanceof Term.Linear linear) {
            for (int k = 0; k < linear.columns().length; k++) {
                gradient[linear.columns()[k]] = linear.coefficients()[k];
            }
        } else if (term instanceof Term.Output output) {
            VectorCalls source = calls(output.source());
            Sparsity layout = source.pattern();
            double[] entries = source.entries(x);
            for (int entry = layout.start(output.index()); entry < layout.end(output.index()); entry++) {
                gradient[layout.column(entry)] = entries[entry];
            }
        } else {
            copySlopes(OBJECTIVE, x, gradient, 0);
        }
    }

    @Override
    public Sparsity jacobianSparsity() {
        if (pattern == null) {
            pattern = stated.jacobianSparsity();
        }
        return pattern;
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        for (int i = 0; i < constraintCount(); i++) {
            if (hasSlopes(i)) {
                copySlopes(i, x, values, jacobianSparsity().start(i));
            }
        }
    }

    /** Writes the slopes that a function's pattern has, one after the other. */
    private void copySlopes(int index, double[] x, double[] target, int offset) {
        Term term = term(index);
        if (term instanceof Term.Linear linear) {
            System.arraycopy(linear.coefficients(), 0, target, offset, linear.coefficients().length);
        } else if (term instanceof Term.Output output) {
            VectorCalls source = calls(output.source());
            int first = source.pattern().start(output.index());
            System.arraycopy(
                    source.entries(x), first, target, offset, source.pattern().end(output.index()) - first);
        } else {
            double[] gradient = Objects.requireNonNull(((Term.Callback) term).gradient(), "no gradient was given")
                    .apply(x.clone());
            if (gradient.length != size) {
                throw wrongLength("gradient", index, gradient.length);
            }
            System.arraycopy(gradient, 0, target, offset, size);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        addHessian(OBJECTIVE, x, objectiveWeight, values);
        for (int i = 0; i < constraintCount(); i++) {
            addHessian(i, x, weights[i], values);
        }
    }

    private void addHessian(int index, double[] x, double weight, double[] values) {
        if (weight == 0 || isLinear(index)) {
            return;
        }
        double[][] hessian = Objects.requireNonNull(
                        term(index) instanceof Term.Callback callback ? callback.hessian() : null,
                        "no Hessian was given")
                .apply(x.clone());
        if (hessian.length != size) {
            throw wrongLength("Hessian", index, hessian.length);
        }
        int entry = 0;
        for (int row = 0; row < size; row++) {
            if (hessian[row].length <= row) {
                throw wrongLength("Hessian's row " + row, index, hessian[row].length);
            }
            for (int column = 0; column <= row; column++) {
                values[entry++] += weight * hessian[row][column];
            }
        }
    }

    @Override
    public String variableName(int variable) {
        return stated.variables().names().isEmpty()
                ? Problem.super.variableName(variable)
                : stated.variables().names().get(variable);
    }

    @Override
    public String constraintName(int constraint) {
        String name = stated.rows().get(constraint).name();
        return name != null ? name : Problem.super.constraintName(constraint);
    }

    @Override
    public double objectiveNoise(double value) {
        return residuals != null ? 0 : constraintNoise(OBJECTIVE, value);
    }

    @Override
    public double constraintNoise(int constraint, double value) {
        Specification.Precision precision = stated.precision();
        return isLinear(constraint) ? 0 : precision.relativeNoise() * Math.abs(value) + precision.absoluteNoise();
    }

    @Override
    public double differenceStep(int variable) {
        return stated.precision().steps()[variable];
    }

    @Override
    public Optional<Executor> differenceExecutor() {
        return Optional.ofNullable(stated.precision().executor());
    }

    private Term term(int index) {
        return index == OBJECTIVE
                ? stated.objective()
                : stated.rows().get(index).term();
    }

    private boolean hasSlopes(int index) {
        return term(index).derivatives() != Derivatives.NONE;
    }

    private VectorCalls calls(VectorFunction function) {
        VectorCalls known = calls.get(function);
        if (known == null) {
            known = new VectorCalls(function, size, inSolve);
            calls.put(function, known);
        }
        return known;
    }

    private IllegalArgumentException wrongLength(String what, int index, int length) {
        String owner = index == OBJECTIVE
                ? "the objective"
                : "constraint "
                        + Objects.requireNonNullElse(stated.rows().get(index).name(), String.valueOf(index));
        return new IllegalArgumentException("the " + what + " of " + owner + " has length " + length
                + "; it must have one entry per variable, " + size);
    }
}

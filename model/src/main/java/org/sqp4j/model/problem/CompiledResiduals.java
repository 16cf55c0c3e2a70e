package org.sqp4j.model.problem;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Residuals;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.evaluation.Evaluation;

/** One solve's view of an objective's squares. */
final class CompiledResiduals implements Residuals {
    private final Squares squares;
    private final double[] parameters;
    private @Nullable Evaluation evaluation;

    CompiledResiduals(Squares squares, double[] parameters) {
        this.squares = squares;
        this.parameters = parameters;
    }

    @Override
    public int count() {
        return squares.scales.length;
    }

    @Override
    public boolean isWholeObjective() {
        return squares.isWholeObjective;
    }

    @Override
    public void values(double[] x, double[] values) {
        evaluation().values(x, values);
        for (int row = 0; row < squares.scales.length; row++) {
            values[row] *= squares.scales[row];
        }
    }

    @Override
    public Sparsity jacobianSparsity() {
        return squares.bases.get().jacobianPattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        evaluation().jacobian(x, values);
        Sparsity pattern = jacobianSparsity();
        for (int row = 0; row < squares.scales.length; row++) {
            double scale = squares.scales[row];
            for (int k = pattern.start(row); scale != 1 && k < pattern.end(row); k++) {
                values[k] *= scale;
            }
        }
    }

    private Evaluation evaluation() {
        if (evaluation == null) {
            evaluation = new Evaluation(squares.bases.get(), parameters);
        }
        return evaluation;
    }
}

package org.sqp4j;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/** What a {@link ProblemBuilder} was told, which all solves of its problem share. Never changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Specification(Sense sense, Term objective, List<Row> rows, Variables variables, Precision precision) {
    record Row(
            Term term, double lower, double upper, @Nullable String name) {}

    record Variables(double[] lower, double[] upper, double[] start, List<String> names) {}

    record Precision(
            double relativeNoise,
            double absoluteNoise,
            double[] steps,
            @Nullable Executor executor) {}

    int variableCount() {
        return variables.start.length;
    }

    /** Returns the derivatives that every function has. */
    Derivatives derivatives() {
        Derivatives least = objective.derivatives();
        for (Row row : rows) {
            least = row.term.derivatives().compareTo(least) < 0 ? row.term.derivatives() : least;
        }
        return least;
    }

    /** Returns true if the objective and some row come from one call. */
    boolean sharesCalls() {
        VectorFunction source = objective instanceof Term.Output output
                ? output.source()
                : objective instanceof Term.SumOfSquares squares ? squares.source() : null;
        for (int i = 0; source != null && i < rows.size(); i++) {
            if (rows.get(i).term instanceof Term.Output output
                    && output.source().equals(source)) {
                return true;
            }
        }
        return false;
    }

    Sparsity jacobianSparsity() {
        if (rows.stream().noneMatch(row -> isSparse(row.term))) {
            return Sparsity.dense(rows.size(), variableCount());
        }
        return Sparsity.ofRows(
                variableCount(), rows.stream().map(row -> columnsOf(row.term)).toArray(int[][]::new));
    }

    private static boolean isSparse(Term term) {
        return term instanceof Term.Linear || (term instanceof Term.Output output && output.source().sparsity != null);
    }

    private int[] columnsOf(Term term) {
        if (term instanceof Term.Linear linear) {
            return linear.columns();
        }
        if (term instanceof Term.Output output && output.source().sparsity != null) {
            Sparsity pattern = output.source().sparsity;
            return IntStream.range(pattern.start(output.index()), pattern.end(output.index()))
                    .map(pattern::column)
                    .toArray();
        }
        return IntStream.range(0, variableCount()).toArray();
    }
}

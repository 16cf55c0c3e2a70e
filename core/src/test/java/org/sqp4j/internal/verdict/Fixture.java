package org.sqp4j.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.Problem;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/** A point with given values and derivatives, and scales taken from it alone. No function is ever called. */
final class Fixture implements Problem {
    static final double INF = Double.POSITIVE_INFINITY;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(double lower, double value, double upper, double[] slopes) {}

    final double[] x;
    final double[] lower;
    final double[] upper;
    final List<Row> rows = new ArrayList<>();
    boolean linear;
    Statement statement;
    Sample sample;
    Scales scales;

    Fixture(double... x) {
        this.x = x;
        lower = Statement.filled(x.length, -INF);
        upper = Statement.filled(x.length, INF);
    }

    Fixture row(double lower, double value, double upper, double... slopes) {
        rows.add(new Row(lower, value, upper, slopes));
        return this;
    }

    Fixture bounds(int j, double lower, double upper) {
        this.lower[j] = lower;
        this.upper[j] = upper;
        return this;
    }

    Fixture linear() {
        linear = true;
        return this;
    }

    /** Completes the point with the objective's value and gradient. */
    Fixture at(double objective, double... gradient) {
        statement = new Statement(this, false);
        sample = new Sample(statement);
        scales = new Scales(statement);
        sample.moveTo(x);
        sample.objective = objective;
        System.arraycopy(gradient, 0, sample.gradient, 0, gradient.length);
        Arrays.setAll(scales.sizes, j -> Math.abs(x[j]));
        Arrays.setAll(scales.lengths, j -> Math.max(1, Math.abs(x[j])));
        for (int i = 0; i < rows.size(); i++) {
            sample.constraints[i] = rows.get(i).value;
            System.arraycopy(rows.get(i).slopes, 0, sample.jacobian.values(), i * x.length, x.length);
            scales.rowTerms[i] = statement.rowTerms(sample, i);
            scales.rowSlopes[i] = statement.rowSlope(sample, i, scales.lengths);
        }
        return this;
    }

    Fixture curvatures(double... curvatures) {
        System.arraycopy(curvatures, 0, scales.curvatures, 0, curvatures.length);
        return this;
    }

    Feasibility feasibility() {
        return new Feasibility(statement, 1e-7, 1e-7);
    }

    @Override
    public int variableCount() {
        return x.length;
    }

    @Override
    public int constraintCount() {
        return rows.size();
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        System.arraycopy(this.lower, 0, lower, 0, x.length);
        System.arraycopy(this.upper, 0, upper, 0, x.length);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        Arrays.setAll(lower, i -> rows.get(i).lower);
        Arrays.setAll(upper, i -> rows.get(i).upper);
    }

    @Override
    public boolean isLinear(int constraint) {
        return linear;
    }

    @Override
    public double objective(double[] point) {
        throw new AssertionError("a test of a point evaluates nothing");
    }
}

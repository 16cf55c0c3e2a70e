package org.sqp4j.internal.assessment;

import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Noise;
import org.sqp4j.internal.problem.History;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Scales;

/** Keeps the {@link Scales} of the verdicts up to date, from the points that a solve visits. */
public final class Gauge {
    public final Scales scales;
    public final History history;
    private final Statement statement;
    private final Evaluator evaluator;
    private double[] variableScales;

    public Gauge(Statement statement, Evaluator evaluator) {
        this.statement = statement;
        this.evaluator = evaluator;
        scales = new Scales(statement);
        history = new History(statement);
        variableScales = scales.lengths.clone();
    }

    public void useScales(double[] variables) {
        variableScales = variables;
    }

    /** Takes what is known at a sample, and keeps the last sample's measures for the rest. */
    public void follow(Sample sample) {
        if (sample.jacobianState != Sample.State.DEFINED) {
            return;
        }
        boolean whole = sample.gradientState == Sample.State.DEFINED;
        Noise noise = evaluator.noiseAt(sample, whole);
        for (int i = 0; i < statement.rowCount; i++) {
            double terms = noise.rowTerms[i];
            history.rowTerms[i] = terms > history.rowTerms[i] ? terms : history.rowTerms[i];
            scales.rowTerms[i] = terms;
            scales.largestRowTerms[i] = history.rowTerms[i];
            scales.rowStarts[i] = Double.isNaN(history.firstRows[i]) ? 0 : history.firstRows[i];
            scales.rowNoise[i] = noise.levels[i];
        }
        if (whole) {
            history.note(sample);
            scales.objectiveNoise = noise.objective();
            scales.objectiveFall = history.highestObjective - sample.objective;
            scales.objectiveRange = Math.abs(history.firstObjective - sample.objective);
        }
        for (int j = 0; j < statement.variableCount; j++) {
            // A variable that has shrunk may be on its way to zero, and keeps the size that it had, up to its scale.
            double former = history.largest[j] < variableScales[j] ? history.largest[j] : variableScales[j];
            double size = Math.abs(sample.x[j]);
            scales.sizes[j] = size > former ? size : former;
            scales.lengths[j] = size > variableScales[j] ? size : variableScales[j];
            double travel = Math.abs(sample.x[j] - history.first[j]);
            scales.travel[j] = travel < size ? travel : size;
            scales.steepest[j] = history.steepest[j];
            scales.curvatures[j] = 0;
        }
        for (int i = 0; i < statement.rowCount; i++) {
            scales.rowSlopes[i] = statement.rowSlope(sample, i, scales.lengths);
        }
        System.arraycopy(sample.amplification, 0, scales.amplification, 0, sample.amplification.length);
    }

    /**
     * Adds the curvatures of {@code objectiveWeight} f - y'c, which may cost an evaluation of derivatives.
     *
     * @param widely whether to move the variables that have stayed near zero too, which may swamp a tiny one
     */
    public void measureCurvature(Sample sample, double objectiveWeight, double[] multipliers, boolean widely) {
        double[] sizes = widely ? scales.lengths : scales.sizes;
        if (evaluator.curvature.diagonal(sample, objectiveWeight, multipliers, sizes, scales.curvatures)) {
            return;
        }
        // A feasible method may have no room to look around in. The slope fell from its steepest along the way.
        for (int j = 0; j < statement.variableCount; j++) {
            scales.curvatures[j] = objectiveWeight * history.steepest[j] / scales.lengths[j];
        }
    }
}

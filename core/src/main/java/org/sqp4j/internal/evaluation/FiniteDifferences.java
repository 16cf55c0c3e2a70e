package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sqp4j.internal.problem.Curvatures;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/**
 * First derivatives from function values, for the functions that have none of their own.
 *
 * <ol>
 *   <li>At the first point, measure the noise, and guess steps that suit it.
 *   <li>Take central differences, choose each variable's step from them, and repeat those whose step was far off.
 *   <li>At later points take forward differences, at half the cost, while the noise stays as it was.
 *   <li>Once the solver asks for accuracy, use 2 at every point.
 * </ol>
 */
final class FiniteDifferences {
    /** A difference is repeated if its step should have been this many times as long or as short. */
    private static final double FAR_OFF = 5;

    private static final int MAX_ROUNDS = 8;

    /** A forward difference is best where its second difference is about four times the noise. */
    private static final double FORWARD_SHARE = 2 / Math.sqrt(StepChoice.SIGNAL);

    /** Forward differences keep their steps while the noise stays within this factor. */
    private static final double NOISE_DRIFT = 1e4;

    private final Statement statement;
    private final Callbacks callbacks;
    private final boolean hasExactRows;
    private final Noise noise;
    private final Stencil stencil;
    private final StepChoice choice;
    private final double[] steps;
    private final double[] pending;
    private final double[] longest;
    private final double[] noiseWhenChosen;

    /** In this calibration some step has shrunk and then had to grow again, as when noise is taken for curvature. */
    private boolean hasTurned;

    private boolean begun;
    private boolean accurate;

    FiniteDifferences(Statement statement, Callbacks callbacks, Stencil stencil, Noise noise) {
        this.statement = statement;
        this.noise = noise;
        this.callbacks = callbacks;
        this.stencil = stencil;
        hasExactRows = !IntStream.range(0, statement.rowCount).allMatch(statement::isDifferenced);
        choice = new StepChoice(statement, stencil, noise);
        steps = new double[statement.variableCount];
        pending = new double[steps.length];
        longest = new double[steps.length];
        noiseWhenChosen = new double[noise.levels.length];
    }

    /** Returns each variable's central step. */
    double[] steps() {
        return steps;
    }

    void becomeAccurate() {
        accurate = true;
    }

    /** Notes the multipliers at a sample, and returns true if its central steps are far too short for them. */
    boolean price(Sample sample, double[] multipliers) {
        choice.price(sample, multipliers);
        if (sample.rough || multipliers.length == 0) {
            return false;
        }
        boolean tooShort = false;
        choice.weigh(sample);
        for (int j = 0; j < steps.length; j++) {
            if (stencil.moves(j) && statement.differenceStep(j) == 0) {
                tooShort |= choice.better(sample, j) > FAR_OFF * steps[j];
            }
        }
        return tooShort;
    }

    /** Fills an evaluated sample's Jacobian, and its gradient if asked. */
    boolean differentiate(Sample sample, boolean withObjective) {
        if (!differentiateExactParts(sample, withObjective)) {
            return false;
        }
        if (!begun) {
            begin(sample, withObjective);
        }
        sample.rough = begun && !accurate && !noise.isLoud() && !hasNoiseDrifted();
        begun = true;
        for (int j = 0; j < steps.length; j++) {
            boolean shortened = sample.rough && statement.differenceStep(j) == 0;
            double step = Math.max(shortened ? FORWARD_SHARE * steps[j] : steps[j], StepChoice.least(sample.x[j]));
            pending[j] = stencil.moves(j) ? step : 0;
        }
        boolean defined = stencil.apply(sample, pending, sample.rough, withObjective);
        if (defined) {
            noise.track(sample, withObjective);
        }
        return defined && (sample.rough || !withObjective || calibrate(sample));
    }

    /**
     * Fills the derivatives at a point beside one that has central differences. They are forward differences at the same
     * steps, less the error that the curvature at the origin predicts.
     */
    boolean differentiateBeside(Sample origin, Sample point, boolean withObjective) {
        Arrays.setAll(pending, j -> stencil.moves(j) ? Math.max(steps[j], StepChoice.least(point.x[j])) : 0);
        if (!differentiateExactParts(point, withObjective) || !stencil.apply(point, pending, true, withObjective)) {
            return false;
        }
        Curvatures curvatures = origin.curvatures();
        for (int j = 0; j < steps.length && withObjective && statement.differencesObjective; j++) {
            // Differenced residuals leave the curvature of J'J without error.
            double exact = stencil.differencesResiduals() ? 2 * Math.pow(origin.residuals().columnNorms[j], 2) : 0;
            point.gradient[j] -= pending[j] == 0 ? 0 : 0.5 * stencil.taken[j] * (curvatures.objective[j] - exact);
        }
        double[] slopes = point.jacobian.values();
        for (int entry = 0; entry < slopes.length; entry++) {
            slopes[entry] -= 0.5
                    * stencil.taken[statement.jacobianPattern.column(entry)]
                    * curvatures.rows.values()[entry];
        }
        return true;
    }

    private boolean differentiateExactParts(Sample sample, boolean withObjective) {
        return (!hasExactRows || callbacks.jacobian(sample.x, sample.jacobian.values()))
                && (!withObjective || statement.differencesObjective || callbacks.gradient(sample));
    }

    private void begin(Sample sample, boolean withObjective) {
        for (int j = 0; j < steps.length; j++) {
            double stated = statement.differenceStep(j);
            steps[j] = stated > 0 ? stated : StepChoice.firstGuess(sample.x[j], statement.problem.variableScale(j));
        }
        if (withObjective) {
            noise.measure(sample, steps, true);
            double stretch = StepChoice.stretchFor(noise.leastShare(sample));
            for (int j = 0; j < steps.length; j++) {
                steps[j] *= statement.differenceStep(j) > 0 ? 1 : stretch;
            }
        }
    }

    /** A row's noise falls as it nears its side, which does no harm. */
    private boolean hasNoiseDrifted() {
        boolean drifted = statement.differencesObjective
                && noise.levels[statement.rowCount] * NOISE_DRIFT < noiseWhenChosen[statement.rowCount];
        for (int k = 0; k < noiseWhenChosen.length; k++) {
            drifted |= noise.isDifferenced(k) && noise.levels[k] > NOISE_DRIFT * noiseWhenChosen[k];
        }
        return drifted;
    }

    private boolean calibrate(Sample sample) {
        Arrays.fill(longest, 0);
        hasTurned = false;
        for (int round = 1; chooseSteps(sample) && round < MAX_ROUNDS; round++) {
            if (hasTurned && !noise.wasMeasuredNear(sample.x)) {
                noise.measure(sample, longest, true);
            }
            if (!stencil.apply(sample, pending, false, true)) {
                return retreat(sample);
            }
            noise.track(sample, true);
        }
        for (int j = 0; j < steps.length; j++) {
            sample.unresolved |= stencil.moves(j) && statement.differenceStep(j) == 0 && choice.overshoots(sample, j);
        }
        System.arraycopy(noise.levels, 0, noiseWhenChosen, 0, noiseWhenChosen.length);
        return true;
    }

    /** Returns true if any difference must be repeated. */
    private boolean chooseSteps(Sample sample) {
        choice.weigh(sample);
        boolean any = false;
        for (int j = 0; j < steps.length; j++) {
            if (pending[j] != 0 && statement.differenceStep(j) == 0) {
                steps[j] = choice.better(sample, j);
                hasTurned |= pending[j] < longest[j] && steps[j] > FAR_OFF * pending[j];
                longest[j] = Math.max(longest[j], pending[j]);
                boolean farOff = steps[j] > FAR_OFF * pending[j] || pending[j] > FAR_OFF * steps[j];
                pending[j] = farOff ? steps[j] : 0;
                any |= farOff;
            } else {
                pending[j] = 0;
            }
        }
        return any;
    }

    /** Longer steps left the functions' domain on both sides. */
    private boolean retreat(Sample sample) {
        for (int j = 0; j < steps.length; j++) {
            if (pending[j] != 0) {
                steps[j] = Math.max(1e-3 * steps[j], StepChoice.least(sample.x[j]));
                pending[j] = steps[j];
            }
        }
        return stencil.apply(sample, pending, false, true);
    }
}

package org.sqp4j.algorithms.methods.filtersqp;

import org.sqp4j.algorithms.parts.acceptance.SwitchingCondition;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.toolkit.RoundingSteps;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.TrustRegion;

/** Steps 3 and 4 of {@link FilterSqpIteration}: looks for an acceptable point along the step, and adapts the region. */
final class TrialPoints {
    private final Subproblem step;
    private final StepAcceptance.Rule rule;
    private final TrustRegion region;
    private final boolean corrects;
    private final boolean usesTensorSteps;
    private final SecondOrderCorrection correction;
    private final RoundingSteps rounding;
    private final TensorStep tensor;
    private final NonmonotoneMemory memory = new NonmonotoneMemory();
    private final Progress progress = new Progress();

    TrialPoints(Nlp problem, Subproblem step, StepAcceptance.Rule rule, TrustRegion region, boolean corrects) {
        this.step = step;
        this.rule = rule;
        this.region = region;
        this.corrects = corrects;
        usesTensorSteps = step.hessian().isExact() && !problem.isQuadraticProgram();
        correction = new SecondOrderCorrection(step);
        rounding = new RoundingSteps(step);
        tensor = new TensorStep(problem, step);
    }

    /**
     * Returns true if the trial is now an accepted point, differentiated and with its multipliers.
     *
     * @param trial on entry, the iterate before the current one
     */
    boolean findFrom(Iterate current, Iterate trial) {
        if (!tryTensorStep(current, trial) && !tryNewtonStep(current, trial)) {
            tensor.forget();
            return false;
        }
        if (current.violation() < TrustRegionStep.ROUNDING) {
            memory.add(current.objective());
        } else {
            memory.clear();
        }
        if (usesTensorSteps) {
            tensor.leave();
        }
        return true;
    }

    /** Notes that the last step was undone. */
    void forgetLastStep() {
        tensor.forget();
    }

    /** Notes that the iterate moved by other means than a step. */
    void forgetAllSteps() {
        tensor.forget();
        memory.clear();
    }

    private boolean tryTensorStep(Iterate current, Iterate trial) {
        boolean accepted = !region.isReachedBy(step.length())
                && tensor.place(current, trial)
                && trial.evaluate()
                && isAcceptable(current, trial)
                && trial.differentiate();
        if (accepted) {
            region.accept(step.length(), reductionRatio(current, trial));
        }
        return accepted;
    }

    private boolean tryNewtonStep(Iterate current, Iterate trial) {
        trial.moveTo(current.x(), 1, step.direction());
        boolean defined = trial.evaluate();
        boolean accepted = defined && (isAcceptable(current, trial) || tryCorrection(current, trial));
        double ratio = defined ? reductionRatio(current, trial) : Double.NEGATIVE_INFINITY;
        if (!accepted || !trial.differentiate()) {
            region.reject(step.length(), ratio);
            return false;
        }
        region.accept(step.length(), ratio);
        step.giveMultipliersTo(trial);
        return true;
    }

    private boolean isAcceptable(Iterate current, Iterate trial) {
        progress.from(current.violation(), referenceObjective(current))
                .to(trial.violation(), trial.objective())
                .predicting(current.violation(), step.predictedDecrease());
        return rule.accepts(progress) || rounding.excuses(current, trial, step.predictedDecrease());
    }

    /** Only a step of positive curvature may be nonmonotone: any other ends where the region does. */
    private double referenceObjective(Iterate current) {
        return step.curvature() > 0 ? memory.worst(current.objective()) : current.objective();
    }

    private boolean tryCorrection(Iterate current, Iterate trial) {
        if (!corrects || !correction.isPromising(trial) || !correction.solve(trial)) {
            return false;
        }
        trial.moveTo(trial.x(), 1, correction.direction());
        return trial.evaluate() && isAcceptable(current, trial);
    }

    /** The actual over the predicted reduction, in the measure that the step was mainly for. */
    private double reductionRatio(Iterate current, Iterate trial) {
        double predicted = step.predictedDecrease();
        if (SwitchingCondition.holds(predicted, current.violation())) {
            return (current.objective() - correction.estimateObjective(trial)) / predicted;
        }
        return current.violation() > 0 ? 1 - trial.violation() / current.violation() : 1;
    }
}

package org.sqp4j.spi;

/** The measures by which a trial point is judged. An algorithm fills one object again for each trial. */
public final class Progress {
    private double violation;
    private double objective;
    private double trialViolation;
    private double trialObjective;
    private double predictedViolationDecrease;
    private double predictedObjectiveDecrease;

    /** Creates measures that are all zero. */
    public Progress() {}

    /** Sets the measures of the current iterate. */
    public Progress from(double violation, double objective) {
        this.violation = violation;
        this.objective = objective;
        return this;
    }

    /** Sets the measures of the trial point. */
    public Progress to(double violation, double objective) {
        trialViolation = violation;
        trialObjective = objective;
        return this;
    }

    /** Sets the decreases that the algorithm's model predicts for the trial point. */
    public Progress predicting(double violationDecrease, double objectiveDecrease) {
        predictedViolationDecrease = violationDecrease;
        predictedObjectiveDecrease = objectiveDecrease;
        return this;
    }

    /** Returns the current constraint violation. */
    public double violation() {
        return violation;
    }

    /** Returns the current objective, or the algorithm's stand-in for it, such as a barrier function. */
    public double objective() {
        return objective;
    }

    /** Returns the violation at the trial point. */
    public double trialViolation() {
        return trialViolation;
    }

    /** Returns the objective at the trial point. */
    public double trialObjective() {
        return trialObjective;
    }

    /** Returns the predicted decrease in violation. */
    public double predictedViolationDecrease() {
        return predictedViolationDecrease;
    }

    /** Returns the predicted decrease in objective, which is negative for a predicted rise. */
    public double predictedObjectiveDecrease() {
        return predictedObjectiveDecrease;
    }
}

package org.sqp4j.algorithms.parts.acceptance;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.StepAcceptance;

/** Asks for a sufficient decrease of objective plus penalty times violation. */
@AutoService(StepAcceptance.class)
public final class MeritAcceptance implements StepAcceptance {
    @Override
    public String id() {
        return "merit";
    }

    @Override
    public String description() {
        return "Accepts a sufficient decrease of one merit value that weighs violation against objective";
    }

    @Override
    public boolean isMeritBased() {
        return true;
    }

    @Override
    public Rule create(Resources resources) {
        return new Penalty();
    }

    private static final class Penalty implements Rule {
        private double penalty;
        private double restorationViolation;

        @Override
        public void reset(double violation) {
            penalty = 1;
        }

        @Override
        public boolean accepts(Progress progress) {
            double objectiveGain = progress.predictedObjectiveDecrease();
            double violationGain = progress.predictedViolationDecrease();
            // At least half of the predicted gain in violation must survive a predicted rise in the objective.
            double needed = violationGain > 0 ? -2 * objectiveGain / violationGain : 0;
            double weight = Math.max(penalty, needed);
            boolean accepted = ObjectiveStep.meetsArmijo(
                    progress.objective() + weight * progress.violation(),
                    progress.trialObjective() + weight * progress.trialViolation(),
                    Math.max(0, objectiveGain + weight * violationGain));
            if (accepted) {
                penalty = weight;
            }
            return accepted;
        }

        @Override
        public void beginRestoration(double violation, double objective) {
            restorationViolation = violation;
        }

        @Override
        public boolean endsRestoration(double violation, double objective) {
            boolean ends = violation <= 0.9 * restorationViolation;
            if (ends) {
                // The old weight let the iterates stray, so they would only stray again.
                penalty *= 2;
            }
            return ends;
        }
    }
}

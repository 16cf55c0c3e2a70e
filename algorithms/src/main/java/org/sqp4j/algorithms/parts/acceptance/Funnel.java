package org.sqp4j.algorithms.parts.acceptance;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.StepAcceptance;

/**
 * A filter reduced to one number: a bound on the violation. A step must either deliver the objective decrease that it
 * promised, inside the bound, or be clearly inside the bound, which then narrows.
 */
@AutoService(StepAcceptance.class)
public final class Funnel implements StepAcceptance {
    @Override
    public String id() {
        return "funnel";
    }

    @Override
    public String description() {
        return "Accepts a point inside a bound on the violation that narrows as the solve goes on";
    }

    @Override
    public Rule create(Resources resources) {
        return new Width();
    }

    private static final class Width implements Rule {
        private static final double CLEARLY_INSIDE = 0.99;

        private double width;

        @Override
        public void reset(double violation) {
            width = ObjectiveStep.ceiling(violation);
        }

        @Override
        public boolean accepts(Progress progress) {
            if (ObjectiveStep.isFType(progress)) {
                return progress.trialViolation() <= width && ObjectiveStep.meetsArmijo(progress);
            }
            return narrowsTo(progress.trialViolation());
        }

        @Override
        public void beginRestoration(double violation, double objective) {
            if (violation > 0) {
                width = Math.min(width, violation);
            }
        }

        @Override
        public boolean endsRestoration(double violation, double objective) {
            return narrowsTo(violation);
        }

        private boolean narrowsTo(double violation) {
            if (violation > CLEARLY_INSIDE * width) {
                return false;
            }
            width = 0.5 * (width + violation);
            return true;
        }
    }
}

package org.sqp4j.algorithms.parts.acceptance;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.StepAcceptance;

/**
 * Fletcher and Leyffer's filter: a point is acceptable if, against each remembered iterate, it is better in either
 * violation or objective. No penalty parameter has to weigh one against the other, so most full steps are taken.
 */
@AutoService(StepAcceptance.class)
public final class Filter implements StepAcceptance {
    @Override
    public String id() {
        return "filter";
    }

    @Override
    public String description() {
        return "Accepts a point that no remembered iterate beats in both violation and objective";
    }

    @Override
    public Rule create(Resources resources) {
        return new Entries();
    }

    private static final class Entries implements Rule {
        /** The margins by which a point must be better, as shares of the violation. */
        private static final double VIOLATION_MARGIN = 1e-3;

        private static final double OBJECTIVE_MARGIN = 1e-5;

        private double[] violations = new double[16];
        private double[] objectives = new double[16];
        private int count;
        private double ceiling;
        private double restorationViolation;

        @Override
        public void reset(double violation) {
            count = 0;
            ceiling = ObjectiveStep.ceiling(violation);
        }

        @Override
        public boolean accepts(Progress progress) {
            double violation = progress.trialViolation();
            double objective = progress.trialObjective();
            if (!passes(violation, objective)) {
                return false;
            }
            if (ObjectiveStep.isFType(progress)) {
                return ObjectiveStep.meetsArmijo(progress);
            }
            if (!improves(violation, objective, progress.violation(), progress.objective())) {
                return false;
            }
            add(progress.violation(), progress.objective());
            return true;
        }

        @Override
        public void beginRestoration(double violation, double objective) {
            add(violation, objective);
            restorationViolation = violation;
        }

        @Override
        public boolean endsRestoration(double violation, double objective) {
            return violation < restorationViolation && passes(violation, objective);
        }

        private boolean passes(double violation, double objective) {
            for (int k = 0; k < count; k++) {
                if (!improves(violation, objective, violations[k], objectives[k])) {
                    return false;
                }
            }
            return violation <= ceiling;
        }

        private static boolean improves(double violation, double objective, double oldViolation, double oldObjective) {
            return violation < (1 - VIOLATION_MARGIN) * oldViolation
                    || objective <= oldObjective - OBJECTIVE_MARGIN * violation;
        }

        /** A feasible entry would bar every return to feasibility, so it is not kept. Dominated entries go. */
        private void add(double violation, double objective) {
            if (violation == 0) {
                return;
            }
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (violations[k] < violation || objectives[k] < objective) {
                    violations[kept] = violations[k];
                    objectives[kept++] = objectives[k];
                }
            }
            if (kept == violations.length) {
                violations = Arrays.copyOf(violations, 2 * kept);
                objectives = Arrays.copyOf(objectives, 2 * kept);
            }
            violations[kept] = violation;
            objectives[kept] = objective;
            count = kept + 1;
        }
    }
}

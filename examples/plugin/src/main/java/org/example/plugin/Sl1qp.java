package org.example.plugin;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.toolkit.RoundingSteps;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.TrustRegion;

/**
 * Fletcher's Sl1QP: a trust-region method on the exact penalty f + c h, where h is the sum of the violations. Its model
 * of that function is the elastic subproblem, which is never infeasible, so it needs no restoration.
 */
@AutoService(Algorithm.class)
public final class Sl1qp implements Algorithm {
    /** For the service loader. */
    public Sl1qp() {}

    @Override
    public String id() {
        return "sl1qp";
    }

    @Override
    public String description() {
        return "Trust-region SQP on the l1 penalty function";
    }

    @Override
    public Method configure(Configuration configuration) {
        SubproblemParts parts = SubproblemParts.withBounds(configuration, "sl1qp states its trust region as bounds");
        return run -> {
            SubproblemParts.Chosen chosen = parts.choose(run.shape());
            run.describe(chosen.describe(id()));
            return new PenaltyIteration(run, chosen).solve();
        };
    }

    private static final class PenaltyIteration {
        private static final double LARGEST_PENALTY = 1e8;

        /** The share of a possible or predicted reduction that is enough. */
        private static final double ENOUGH = 0.1;

        private final Run run;
        private final Iterate current;
        private final Iterate trial;
        private final Subproblem step;
        private final SecondOrderCorrection correction;
        private final RoundingSteps rounding;
        private final TrustRegion region = new TrustRegion(1);
        private double penalty = 1;

        PenaltyIteration(Run run, SubproblemParts.Chosen parts) {
            this.run = run;
            Nlp problem = run.prepare(Run.Preparation.SCALED);
            current = run.start();
            trial = new Iterate(problem);
            step = new Subproblem(run, problem, parts, current);
            correction = new SecondOrderCorrection(step);
            rounding = new RoundingSteps(step);
        }

        Outcome solve() {
            if (!step.begin(current)) {
                return Outcome.UNDEFINED;
            }
            while (!region.hasCollapsed()) {
                step.linearizeAt(current, region.radius());
                if (!solveAndSteerPenalty()) {
                    return Outcome.stalled("the subproblem could not be solved");
                }
                if (step.isNearlyStationary() && run.check(current.x(), step.multipliers())) {
                    return Outcome.CONVERGED;
                }
                double ratio = tryStep();
                step.giveMultipliersTo(trial);
                if (ratio < ENOUGH || !trial.differentiate() || !step.hessian().update(current, trial)) {
                    region.reject(step.length(), ratio);
                    continue;
                }
                region.accept(step.length(), ratio);
                current.copyFrom(trial);
                if (run.report(current.x(), current.multipliers(), 1)) {
                    return Outcome.CONVERGED;
                }
            }
            return run.isFeasible(current.x()) ? Outcome.stalled("the trust region collapsed") : Outcome.INFEASIBLE;
        }

        /** Raises c until the step gains a fair share of the feasibility that any step could. */
        private boolean solveAndSteerPenalty() {
            boolean solved = step.solveElastic(penalty) == Verdict.SOLVED;
            if (!solved || step.predictedViolation() <= 1e-10) {
                return solved;
            }
            step.solveElastic(LARGEST_PENALTY);
            double least = step.predictedViolation();
            double target = 1e-10 + (least <= 1e-10 ? 0 : current.violation() - ENOUGH * (current.violation() - least));
            while (step.solveElastic(penalty) == Verdict.SOLVED) {
                if (step.predictedViolation() <= target || penalty >= LARGEST_PENALTY) {
                    return true;
                }
                penalty *= 10;
            }
            return false;
        }

        /** Places the trial, with a correction if it needs one, and returns its ratio. */
        private double tryStep() {
            trial.moveTo(current.x(), 1, step.direction());
            if (!trial.evaluate()) {
                return Double.NEGATIVE_INFINITY;
            }
            if (ratio() < ENOUGH && correction.solve(trial)) {
                trial.moveTo(trial.x(), 1, correction.direction());
                return trial.evaluate() ? ratio() : Double.NEGATIVE_INFINITY;
            }
            return ratio();
        }

        /** Returns the actual reduction of f + c h over the predicted one. */
        private double ratio() {
            double predicted = step.predictedDecrease() + penalty * (current.violation() - step.predictedViolation());
            double actual =
                    current.objective() - trial.objective() + penalty * (current.violation() - trial.violation());
            if (predicted > 0 && actual >= ENOUGH * predicted) {
                return actual / predicted;
            }
            return rounding.excuses(current, trial, predicted) && !rounding.isExhaustedBy(trial) ? ENOUGH : 0;
        }
    }
}

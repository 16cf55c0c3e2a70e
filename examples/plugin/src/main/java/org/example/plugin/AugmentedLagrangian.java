package org.example.plugin;

import com.google.auto.service.AutoService;
import org.sqp4j.BuiltIn;
import org.sqp4j.Status;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.toolkit.NewObjectiveNlp;

/** The method of multipliers of Hestenes, Powell and Rockafellar. Another algorithm solves its subproblems. */
@AutoService(Algorithm.class)
public final class AugmentedLagrangian implements Algorithm {
    /** For the service loader. */
    public AugmentedLagrangian() {}

    @Override
    public String id() {
        return "method-of-multipliers";
    }

    @Override
    public String description() {
        return "Minimizes an augmented Lagrangian by line-search-sqp, and updates its multipliers";
    }

    @Override
    public Method configure(Configuration configuration) {
        Method inner = configuration.delegate(
                configuration.installed(ComponentKind.ALGORITHM, BuiltIn.Algorithms.LINE_SEARCH_SQP));
        return run -> {
            run.describe(id());
            return solve(run, inner);
        };
    }

    private static Outcome solve(Run run, Method inner) {
        Nlp problem = run.prepare(Run.Preparation.SCALED);
        Iterate current = run.start();
        Merit merit = new Merit(problem, current.multipliers().clone());
        Iterate point = new Iterate(merit);
        double[] y = merit.multipliers;
        double lastChange = Double.POSITIVE_INFINITY;
        for (double tolerance = 1e-3; merit.penalty < 1e12; tolerance = Math.max(1e-12, tolerance / 10)) {
            // Step 1: minimize over x, more accurately each time.
            System.arraycopy(current.x(), 0, point.x(), 0, point.x().length);
            if (run.solveNested(inner, merit, point, tolerance, 200).status() == Status.EVALUATION_ERROR) {
                return Outcome.UNDEFINED;
            }
            // Step 2: update the multipliers, and test the point.
            current.copyFrom(point);
            merit.objective(current.x());
            double change = 0;
            for (int i = 0; i < y.length; i++) {
                change = Math.max(change, Math.abs(merit.updated[i] - y[i]) / merit.penalty);
                y[i] = merit.updated[i];
                current.multipliers()[i] += y[i];
            }
            if (run.report(current.x(), current.multipliers(), 1)) {
                return Outcome.CONVERGED;
            }
            // Step 3: raise the penalty unless the rows' residuals fell fast enough.
            merit.penalty *= change > 0.25 * lastChange && change > 1e-10 ? 10 : 1;
            lastChange = change;
        }
        return Outcome.INFEASIBLE;
    }

    /** The augmented Lagrangian of the nonlinear rows, whose sides it removes. Linear rows and bounds stay. */
    private static final class Merit extends NewObjectiveNlp {
        final double[] multipliers;
        final double[] updated;
        double penalty = 100;
        private final double[] lower;
        private final double[] upper;
        private final Iterate at;

        Merit(Nlp problem, double[] multipliers) {
            super(problem);
            this.multipliers = multipliers;
            updated = new double[multipliers.length];
            lower = problem.constraintLower().clone();
            upper = problem.constraintUpper().clone();
            at = new Iterate(problem);
            for (int i = 0; i < lower.length; i++) {
                lower[i] = isLinear(i) ? lower[i] : Double.NEGATIVE_INFINITY;
                upper[i] = isLinear(i) ? upper[i] : Double.POSITIVE_INFINITY;
            }
        }

        /** Also finds the updated multipliers y - c h, with h a row's distance from the best value within its sides. */
        @Override
        public double objective(double[] x) {
            System.arraycopy(x, 0, at.x(), 0, at.x().length);
            double sum = at.evaluate() ? at.objective() : Double.NaN;
            for (int i = 0; i < updated.length; i++) {
                double value = at.constraints()[i];
                double within = Math.max(original().constraintLower()[i], value - multipliers[i] / penalty);
                double h = isLinear(i) ? 0 : value - Math.min(original().constraintUpper()[i], within);
                updated[i] = isLinear(i) ? 0 : multipliers[i] - penalty * h;
                sum += h * (0.5 * penalty * h - multipliers[i]);
            }
            return sum;
        }

        @Override
        public boolean gradient(double[] x, double[] gradient) {
            boolean defined = !Double.isNaN(objective(x)) && at.differentiate();
            at.lagrangianGradient(updated, gradient);
            return defined;
        }

        @Override
        public boolean hasHessian() {
            return false;
        }

        @Override
        public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
            return false;
        }

        @Override
        public double[] constraintLower() {
            return lower;
        }

        @Override
        public double[] constraintUpper() {
            return upper;
        }
    }
}

package org.sqp4j.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.OptimizationData;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;
import org.sqp4j.Problem;

/**
 * Hipparchus's SQPOptimizerS on one problem, with the same compiled functions, exact first derivatives and start as
 * sqp4j gets. The problem is translated once, outside the timed solve.
 */
final class HipparchusSolver {
    /** Its default of 1e-9 would make it work for more digits than sqp4j is asked for. */
    private static final double TOLERANCE = 1e-6;

    /** It has no limit of its own, and some solves never end. */
    static final int MAX_ITERATIONS = 200;

    private final Problem problem;
    private final OptimizationData[] data;
    private final boolean accepted;
    private int evaluations;

    HipparchusSolver(Problem shared) {
        problem = shared.forSolve();
        HipparchusRows equalities = new HipparchusRows(problem, true);
        HipparchusRows inequalities = new HipparchusRows(problem, false);
        accepted = equalities.count() < problem.variableCount() && equalities.count() + inequalities.count() > 0;
        SQPOption settings = new SQPOption();
        settings.setEps(TOLERANCE);
        List<OptimizationData> parts = new ArrayList<>(List.of(
                new ObjectiveFunction(new Objective()),
                new InitialGuess(Sides.start(problem)),
                new MaxIter(MAX_ITERATIONS),
                settings));
        if (equalities.count() > 0) {
            parts.add(equalities.asEqualities());
        }
        if (inequalities.count() > 0) {
            parts.add(inequalities.asInequalities());
        }
        data = parts.toArray(OptimizationData[]::new);
    }

    /** It needs a constraint or bound, and fewer equalities than variables. */
    boolean accepts() {
        return accepted;
    }

    double[] solve() {
        evaluations = 0;
        return HipparchusRows.array(new SQPOptimizerS().optimize(data).getX());
    }

    /** Returns how often the latest solve evaluated the objective. */
    int evaluations() {
        return evaluations;
    }

    private final class Objective extends TwiceDifferentiableFunction {
        @Override
        public int dim() {
            return problem.variableCount();
        }

        @Override
        public double value(RealVector x) {
            evaluations++;
            return problem.objective(HipparchusRows.array(x));
        }

        @Override
        public RealVector gradient(RealVector x) {
            double[] gradient = new double[dim()];
            problem.gradient(HipparchusRows.array(x), gradient);
            return new ArrayRealVector(gradient, false);
        }

        @Override
        public RealMatrix hessian(RealVector x) {
            throw new UnsupportedOperationException("SQPOptimizerS asks for a Hessian only with useFunHessian");
        }
    }
}

package org.example.plugin;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sqp4j.BuiltIn;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.Convexification;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.SubproblemSteps;

/**
 * SLP-EQP, after Fletcher and Sainz de la Maza (1989). A linear program with a proximal term guesses the active set, and
 * an equality QP on that set gives Newton's step. The step runs from the first towards the second, as far as it may.
 */
@AutoService(StepModel.class)
public final class SlpEqp implements StepModel {
    /** For the service loader. */
    public SlpEqp() {}

    @Override
    public String id() {
        return "slp-eqp";
    }

    @Override
    public String description() {
        return "A linear program for the active set, and an equality QP on it";
    }

    @Override
    public Factory configure(Configuration configuration) {
        SubproblemParts parts = SubproblemParts.withBounds(configuration, "slp-eqp states its region as bounds");
        QpSolver solver = configuration.component(ComponentKind.QP_SOLVER, BuiltIn.QpSolvers.GOLDFARB_IDNANI);
        return run -> new TwoPhases(run, parts.choose(run.shape()), solver);
    }

    private static final class TwoPhases extends SubproblemSteps {
        private final SymmetricMatrix hessian = subproblem().hessian().matrix();
        private final int n = problem().variableCount();
        private final int m = problem().constraintCount();
        private final QuadraticProgram linear = new QuadraticProgram(
                new SymmetricMatrix(Sparsity.diagonal(n)),
                new SparseMatrix(problem().jacobianSparsity()));
        private final QpSolution guess = new QpSolution(linear);
        private final Convexification convexification = new Convexification();
        private final double[] primal = new double[n];
        private final double[] dual = new double[m];
        private final double[] side = new double[n + m];
        private final double[] newton = new double[n + m];
        private final QpSolver.Workspace workspace;
        private final KktSystem system;
        private double proximity = 1;

        TwoPhases(Run run, SubproblemParts.Chosen parts, QpSolver solver) {
            super(run, run.prepare(Run.Preparation.SCALED), parts);
            workspace = solver.create(linear, run);
            system = new KktSystem(
                    run.sparseBackend(), hessian.pattern(), linear.rows().pattern(), run::checkpoint);
        }

        @Override
        protected Verdict propose(Iterate at, double radius) {
            linearize(at, linear, radius);
            linear.hessian().setShift(proximity);
            Verdict verdict = workspace.solve(guess);
            if (verdict == Verdict.SOLVED) {
                double[] d = guess.x();
                hessian.multiply(d, side);
                // With the model's curvature along it, the proximal step is a Cauchy step.
                double curvature = Vectors.dot(d, side, n) / Vectors.dot(d, d, n);
                if (curvature > 1.5 * proximity) {
                    proximity = Math.max(curvature, 2 * proximity);
                    return propose(at, radius);
                }
                proximity = Math.max(1e-8, curvature > proximity / 2 ? proximity : proximity / 2);
                solveEqualities(at);
                Vectors.addScaled(room(), newton, d, n);
                Arrays.setAll(
                        dual, i -> -newton[n + i] * guess.multipliers()[i] >= 0 || isEquality(i) ? -newton[n + i] : 0);
                setStep(at, d, dual);
            }
            return verdict;
        }

        private boolean isEquality(int i) {
            return linear.rowLower()[i] == linear.rowUpper()[i];
        }

        /** Finds the move from the guess to the model's minimum on the bounds and rows that hold the guess. */
        private void solveEqualities(Iterate at) {
            Arrays.setAll(dual, i -> guess.multipliers()[i] != 0 || isEquality(i) ? 1e-12 : Double.POSITIVE_INFINITY);
            Arrays.setAll(side, k -> k < n ? -at.gradient()[k] - side[k] : 0);
            convexification.begin(0);
            do {
                Convexification.shift(hessian, 1, convexification.strength(), primal);
                Arrays.setAll(primal, j -> guess.boundMultipliers()[j] != 0 ? Double.POSITIVE_INFINITY : primal[j]);
            } while (system.factor(hessian, primal, at.jacobian(), dual) != KktSystem.Inertia.CORRECT
                    && convexification.increase());
            convexification.succeed();
            system.solve(side, newton);
        }

        /** Returns the share of that move which the other bounds and rows allow. */
        private double room() {
            double room = 1;
            for (int k = 0; k < n + m; k++) {
                double value = k < n ? guess.x()[k] : linear.rows().rowDot(k - n, guess.x());
                double move = k < n
                        ? newton[k]
                        : Double.isFinite(dual[k - n]) ? 0 : linear.rows().rowDot(k - n, newton);
                double lower = k < n ? linear.lower()[k] : linear.rowLower()[k - n];
                double upper = k < n ? linear.upper()[k] : linear.rowUpper()[k - n];
                room = move == 0 ? room : Math.min(room, ((move > 0 ? upper : lower) - value) / move);
            }
            return Math.max(0, room);
        }
    }
}

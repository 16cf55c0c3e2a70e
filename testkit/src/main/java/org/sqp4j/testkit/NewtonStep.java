package org.sqp4j.testkit;

import java.util.Arrays;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.Step;

/** The SQP step with the exact Hessian, for a problem with equalities only. */
final class NewtonStep implements Step {
    private final double[] direction;
    private final double[] multipliers;
    private final double[] predictedConstraints;
    private final double curvature;

    NewtonStep(Nlp problem, Iterate at, Resources resources) {
        int n = problem.variableCount();
        int m = problem.constraintCount();
        SymmetricMatrix hessian = new SymmetricMatrix(problem.hessianSparsity());
        problem.hessian(at.x(), 1, negated(at.multipliers()), hessian.values());
        KktSystem system =
                new KktSystem(resources.sparseBackend(), hessian.pattern(), problem.jacobianSparsity(), () -> {});
        system.factor(hessian, new double[n], at.jacobian(), new double[m]);

        predictedConstraints = problem.constraintLower().clone();
        double[] rightSide = Arrays.copyOf(negated(at.gradient()), n + m);
        for (int i = 0; i < m; i++) {
            rightSide[n + i] = predictedConstraints[i] - at.constraints()[i];
        }
        double[] solution = new double[n + m];
        system.solve(rightSide, solution);
        direction = Arrays.copyOf(solution, n);
        multipliers = negated(Arrays.copyOfRange(solution, n, n + m));

        double[] product = new double[n];
        hessian.multiply(direction, product);
        curvature = Vectors.dot(direction, product, n);
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    @Override
    public double[] direction() {
        return direction;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public double[] predictedConstraints() {
        return predictedConstraints;
    }

    @Override
    public double curvature() {
        return curvature;
    }
}

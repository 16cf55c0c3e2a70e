package org.sqp4j;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.sqp4j.linalg.Sparsity;

/** A sum of squares under a {@link Loss}. All but the objective is the plain problem's. */
final class RobustProblem extends ForwardingProblem {
    final Problem plain;
    final Loss loss;
    private final Residuals roots;

    RobustProblem(Problem plain, Loss loss, boolean inSolve) {
        super(plain);
        this.plain = plain;
        this.loss = loss;
        roots = new RobustResiduals(plain.residuals().orElseThrow(), loss, plain.variableCount(), inSolve);
    }

    @Override
    public Problem forSolve() {
        return new RobustProblem(plain.forSolve(), loss, true);
    }

    @Override
    public Optional<Residuals> residuals() {
        return Optional.of(roots);
    }

    @Override
    public double objective(double[] x) {
        return sign() * ResidualSums.objective(roots, x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        ResidualSums.gradient(roots, x, sign(), gradient);
    }

    @Override
    public boolean hasQuadraticObjective() {
        return false;
    }

    @Override
    public double objectiveNoise(double value) {
        return 0;
    }

    private double sign() {
        return sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    @Override
    public Derivatives derivatives() {
        return plain.derivatives() == Derivatives.NONE ? Derivatives.NONE : Derivatives.FIRST;
    }
}

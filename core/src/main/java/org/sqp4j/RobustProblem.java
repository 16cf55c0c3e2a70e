package org.sqp4j;

import java.util.Optional;

/** A sum of squares under a {@link Loss}. All but the objective is the plain problem's. */
final class RobustProblem extends ForwardingProblem {
    private final Problem plain;
    private final Loss loss;
    private final Residuals roots;

    RobustProblem(Problem plain, Loss loss, boolean inSolve) {
        super(plain);
        this.plain = plain;
        this.loss = loss;
        roots = new RobustResiduals(plain.residuals().orElseThrow(), loss, plain.variableCount(), inSolve);
    }

    @Override
    public void differencedConstraints(double[] x, double[] values) {
        delegate().differencedConstraints(x, values);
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

    /** A restatement serves only if it leaves the squares as they are. */
    @Override
    public Optional<Reformulation> reformulation() {
        return plain.reformulation()
                .filter(restated -> restated.problem()
                        .residuals()
                        .filter(squares -> squares.isWholeObjective() && squares.count() == roots.count())
                        .isPresent())
                .map(restated -> new Restated(restated, loss.appliedTo(restated.problem())));
    }

    private record Restated(Reformulation plain, Problem problem) implements Reformulation {
        @Override
        public void complete(double[] x) {
            plain.complete(x);
        }
    }

    private double sign() {
        return sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    @Override
    public Derivatives derivatives() {
        return plain.derivatives() == Derivatives.NONE ? Derivatives.NONE : Derivatives.FIRST;
    }
}

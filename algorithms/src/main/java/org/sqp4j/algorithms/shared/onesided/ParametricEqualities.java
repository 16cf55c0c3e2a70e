package org.sqp4j.algorithms.shared.onesided;

/** Lets a method for inequalities take equalities, by raising the weight of their gaps before each of its iterations. */
final class ParametricEqualities implements Stepper {
    private static final double MARGIN = 1;
    private static final double LEAST_RAISE = 1;

    private final Projection projection;
    private final Stepper method;

    ParametricEqualities(OneSidedIterate iterate, Stepper.Factory factory) {
        projection = new Projection(iterate);
        raiseWeight();
        method = factory.create(iterate);
    }

    private void raiseWeight() {
        projection.estimateMultipliers();
        projection.raiseEqualityWeight(MARGIN, LEAST_RAISE);
    }

    @Override
    public boolean findDirection() {
        raiseWeight();
        return method.findDirection();
    }

    @Override
    public boolean isStationary() {
        return method.isStationary();
    }

    @Override
    public double takeStep() {
        return method.takeStep();
    }

    @Override
    public boolean restart() {
        return method.restart();
    }
}

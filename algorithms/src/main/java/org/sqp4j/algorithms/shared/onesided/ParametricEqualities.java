package org.sqp4j.algorithms.shared.onesided;

/** Lets a method for inequalities take equalities, by raising the weight of their residuals before each of its iterations. */
final class ParametricEqualities implements Stepper {
    private final Projection projection;
    private final Stepper method;

    ParametricEqualities(OneSidedIterate iterate, Stepper.Factory factory) {
        projection = new Projection(iterate);
        raiseWeight();
        method = factory.create(iterate);
    }

    /** Step 1 of {@code parametric-eqp}, with c0 = &epsilon; = 1. */
    private void raiseWeight() {
        projection.estimateMultipliers();
        projection.raiseEqualityWeight(1, 1);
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

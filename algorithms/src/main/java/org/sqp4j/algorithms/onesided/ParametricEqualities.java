package org.sqp4j.algorithms.onesided;

/** Lets a method for inequalities take equalities, by raising the weight of their gaps before each of its iterations. */
final class ParametricEqualities implements Stepper {
    private final Projection projection;
    private final Stepper method;

    ParametricEqualities(Position position, Stepper.Factory factory) {
        projection = new Projection(position);
        raiseWeight();
        method = factory.create(position);
    }

    private void raiseWeight() {
        projection.estimateMultipliers();
        projection.raiseEqualityWeight();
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

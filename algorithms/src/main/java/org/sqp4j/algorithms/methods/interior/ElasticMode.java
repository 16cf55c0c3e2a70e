package org.sqp4j.algorithms.methods.interior;

import java.util.Optional;
import org.sqp4j.spi.Outcome;

/**
 * The rest of a solve whose multipliers diverged. The nonlinear rows may now be missed at a price, which is the exact
 * l1 penalty. That problem always has an interior, and no multiplier exceeds the price.
 *
 * <ol>
 *   <li>Move off the bounds, and let the elastic variables take up the violation.
 *   <li>Take a Newton step towards the central path. If there is none, let them take up the violation again.
 *   <li>If they are in use and the violation has stopped falling, raise the price (Leyffer, López-Calva and Nocedal,
 *       2006). Go to 2.
 * </ol>
 */
final class ElasticMode {
    /** The largest slope that scaling leaves the objective. */
    static final double FIRST_PRICE = 1e2;

    /** At this price the objective is lost beside the violation, so what is left of that is a local minimum. */
    private static final double LAST_PRICE = 1e9;

    /** The steps in which the violation should fall by a tenth. */
    private static final int WINDOW = 8;

    private static final int MAX_FRESH_STARTS = 20;

    private final Parts parts;
    private final Elastics elastics;
    private final PathFollower path;
    private final double[] violations = new double[WINDOW];
    private int stepsAtPrice;
    private int freshStarts;

    ElasticMode(Parts parts) {
        this.parts = parts;
        elastics = Elastics.forNonlinearRows(parts.problem());
        elastics.price = FIRST_PRICE;
        path = new PathFollower(parts, elastics);
    }

    Outcome solve(BarrierPoint from) {
        if (!Initialization.pushInside(path.bounds, path.point(), from.iterate.x(), Initialization.COLD_MARGIN)) {
            return Outcome.UNDEFINED;
        }
        double meanCost = elastics.price * path.point().iterate.violation() / path.bounds.rowCount;
        Optional<Outcome> end = absorbViolation(0.1 * Math.max(1, meanCost));
        path.search.start(path.point());
        while (end.isEmpty()) {
            end = path.step() ? path.report() : recover();
            if (end.isEmpty() && isPriceTooLow()) {
                end = raisePrice();
            }
        }
        return end.get();
    }

    private Optional<Outcome> recover() {
        return freshStarts++ < MAX_FRESH_STARTS
                ? absorbViolation(path.mu.value())
                : Optional.of(Outcome.stalled("no step improved the point, even with elastic rows"));
    }

    /** Puts the elastic variables, their rows' multipliers and all duals on the central path for this x. */
    private Optional<Outcome> absorbViolation(double mu) {
        BarrierPoint point = path.point();
        for (int e = 0; e < elastics.count; e++) {
            double value = centredValue(point, e, mu / elastics.price);
            point.primal[elastics.first + e] = value;
            point.iterate.multipliers()[elastics.row[e]] = elastics.sign[e] * (elastics.price - mu / value);
        }
        point.measure();
        point.centreDuals(mu, 2 * elastics.price);
        return path.resume(mu);
    }

    /** Minimizes the price and the logarithms of the two quantities that share a row's residual, in closed form. */
    private double centredValue(BarrierPoint point, int e, double muPerPrice) {
        Bounds bounds = path.bounds;
        int slack = bounds.variableCount + elastics.row[e];
        double sign = elastics.sign[e];
        double rowValue = point.iterate.constraints()[elastics.row[e]];
        if (Double.isFinite(bounds.upper[slack] - bounds.lower[slack])) {
            // Its partner is the row's other elastic variable.
            return 0.5 * muPerPrice + smoothedPositivePart(sign * (point.primal[slack] - rowValue), muPerPrice);
        }
        // Its partner is the slack's gap.
        double side = sign > 0 ? bounds.lower[slack] : bounds.upper[slack];
        double value = muPerPrice + smoothedPositivePart(sign * (side - rowValue), 2 * muPerPrice);
        point.primal[slack] = bounds.clip(slack, rowValue + sign * value);
        return value;
    }

    private static double smoothedPositivePart(double value, double width) {
        double root = Math.hypot(value, width);
        return 0.5 * (value > 0 ? value + root : width * width / (root - value));
    }

    private boolean isPriceTooLow() {
        BarrierPoint point = path.point();
        double before = violations[stepsAtPrice % WINDOW];
        violations[stepsAtPrice++ % WINDOW] = point.iterate.violation();
        return stepsAtPrice > WINDOW
                && point.iterate.violation() > 0.9 * before
                && isAnyInUse(point)
                && !parts.run().isFeasible(point.iterate.x());
    }

    /** The barrier alone holds an elastic variable at about mu over the price. */
    private boolean isAnyInUse(BarrierPoint point) {
        double idle = 10 * Math.max(path.mu.value(), point.complementarity()) / elastics.price;
        for (int e = 0; e < elastics.count; e++) {
            if (point.primal[elastics.first + e] > idle) {
                return true;
            }
        }
        return false;
    }

    /** All prices rise together, which is the same as a lighter objective, and keeps the point as central as it was. */
    private Optional<Outcome> raisePrice() {
        if (elastics.price >= LAST_PRICE) {
            return Optional.of(Outcome.INFEASIBLE);
        }
        stepsAtPrice = 0;
        elastics.price *= 10;
        path.point().scaleDuals(10);
        return path.resume(10 * path.mu.value());
    }
}

package org.sqp4j.algorithms.steps.barrier;

import java.util.Optional;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.StepAcceptance;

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
final class ElasticSteps extends BarrierSteps {
    /** The largest slope that scaling leaves the objective. */
    static final double FIRST_PRICE = 1e2;

    /** At this price the objective is lost beside the violation, so what is left of that is a local minimum. */
    private static final double LAST_PRICE = 1e9;

    /** The steps in which the violation should fall by a tenth. */
    private static final int WINDOW = 8;

    private static final int MAX_FRESH_STARTS = 20;

    private final Elastics elastics;

    private final double[] violations = new double[WINDOW];
    private int stepsAtPrice;
    private int freshStarts;

    ElasticSteps(Parts parts, Iterate from) {
        super(parts, from, Elastics.forNonlinearRows(parts.problem()));

        elastics = bounds.elastics;
        elastics.price = FIRST_PRICE;
    }

    @Override
    public Optional<Outcome> begin(Iterate start) {
        BarrierPoint point = problem.current;
        if (!Initialization.pushInside(bounds, point, point.iterate.x().clone(), Initialization.COLD_MARGIN)) {
            return Optional.of(Outcome.UNDEFINED);
        }
        double meanCost = elastics.price * point.iterate.violation() / bounds.rowCount;
        return absorbViolation(start, 0.1 * Math.max(1, meanCost)) ? Optional.empty() : Optional.of(Outcome.UNDEFINED);
    }

    @Override
    public Verdict solve(Iterate at, double radius) {
        if (isPriceTooLow(pointOf(at))) {
            if (elastics.price >= LAST_PRICE) {
                freshStarts = MAX_FRESH_STARTS;
                return Verdict.INFEASIBLE;
            }
            if (!raisePrice(at)) {
                return Verdict.FAILED;
            }
        }
        return super.solve(at, radius);
    }

    @Override
    public boolean restart(Iterate at) {
        pointOf(at);
        return absorbViolation(at, mu.value());
    }

    @Override
    public Optional<Outcome> restore(Iterate at, StepAcceptance.Rule rule, double radius) {
        if (freshStarts++ >= MAX_FRESH_STARTS) {
            return Optional.of(
                    elastics.price >= LAST_PRICE
                            ? Outcome.INFEASIBLE
                            : Outcome.stalled("no step improved the point, even with elastic rows"));
        }
        boolean defined = restart(at);
        rule.reset(at.violation());
        return defined ? Optional.empty() : Optional.of(Outcome.UNDEFINED);
    }

    /** Puts the elastic variables, their rows' multipliers and all duals on the central path for this x. */
    private boolean absorbViolation(Iterate at, double barrier) {
        BarrierPoint point = problem.current;
        for (int e = 0; e < elastics.count; e++) {
            double value = centredValue(point, e, barrier / elastics.price);
            point.primal[elastics.first + e] = value;
            point.iterate.multipliers()[elastics.row[e]] = elastics.sign[e] * (elastics.price - barrier / value);
        }
        point.measure();
        point.centreDuals(barrier, 2 * elastics.price);
        mu.startHeld(barrier);
        return resume(at);
    }

    /** Minimizes the price and the logarithms of the two quantities that share a row's residual, in closed form. */
    private double centredValue(BarrierPoint point, int e, double muPerPrice) {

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

    private boolean isPriceTooLow(BarrierPoint point) {
        double before = violations[stepsAtPrice % WINDOW];
        violations[stepsAtPrice++ % WINDOW] = point.iterate.violation();
        return stepsAtPrice > WINDOW
                && point.iterate.violation() > 0.9 * before
                && isAnyInUse(point)
                && !run.isFeasible(point.iterate.x());
    }

    /** The barrier alone holds an elastic variable at about mu over the price. */
    private boolean isAnyInUse(BarrierPoint point) {
        double idle = 10 * Math.max(mu.value(), point.complementarity()) / elastics.price;
        for (int e = 0; e < elastics.count; e++) {
            if (point.primal[elastics.first + e] > idle) {
                return true;
            }
        }
        return false;
    }

    /** All prices rise together, which is the same as a lighter objective, and keeps the point as central as it was. */
    private boolean raisePrice(Iterate at) {
        stepsAtPrice = 0;
        elastics.price *= 10;
        problem.current.scaleDuals(10);
        mu.startHeld(10 * mu.value());
        return resume(at);
    }
}

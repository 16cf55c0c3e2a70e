package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;

import org.sqp4j.model.Expression;

/** Hock-Schittkowski problems 84 to 99. */
final class Hs084To099 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 84 -> hs084();
            case 86 -> hs086();
            case 88 -> hs088();
            case 89 -> hs089();
            case 90 -> hs090();
            case 91 -> hs091();
            case 92 -> hs092();
            case 93 -> hs093();
            case 95 -> hs095();
            case 96 -> hs096();
            case 97 -> hs097();
            case 98 -> hs098();
            case 99 -> hs099();
            default -> {}
        }
    }

    private void hs084() {
        start(2.52, 2, 37.5, 9.25, 6.8);
        minimize(timesFirst(-8720288.849, 150512.5253, -156.6950325, 476470.3222, 729482.8271)
                .subtractedFrom(24345));
        subjectTo(
                timesFirst(-145421.402, 2931.1506, -40.427932, 5106.192, 15711.36)
                        .between(0, 294_000),
                timesFirst(-155011.1084, 4360.53352, 12.9492344, 10236.884, 13176.786)
                        .between(0, 294_000),
                timesFirst(-326669.5104, 7390.68412, -27.8986976, 16643.076, 30988.146)
                        .between(0, 277_200));
        lowerBounds(0, 1.2, 20, 9, 6.5);
        upperBounds(1000, 2.4, 60, 9.3, 7);
        optimum(-5280335.1332);
    }

    /** Returns x1 (a1 + a2 x2 + ... + a5 x5). */
    private Expression timesFirst(double a1, double a2, double a3, double a4, double a5) {
        return x(1).times(linear(0, a2, a3, a4, a5).plus(a1));
    }

    private void hs086() {
        start(0, 0, 0, 0, 1);
        minimize(sum(linear(Colville.E), Colville.quadratic(this::x), Colville.cubic(this::x)));
        for (int i = 0; i < 10; i++) {
            subjectTo(linear(Colville.A[i]).atLeast(Colville.B[i]));
        }
        bounds(0, NONE);
        optimum(-32.348678966, CONVEX);
    }

    private void hs088() {
        heatedRod(2);
        optimum(1.3626568149);
    }

    private void hs089() {
        heatedRod(3);
        optimum(1.3626568149);
    }

    private void hs090() {
        heatedRod(4);
        optimum(1.3626568149);
    }

    private void hs091() {
        heatedRod(5);
        optimum(1.3626568149);
    }

    private void hs092() {
        heatedRod(6);
        optimum(1.3626568149);
    }

    /**
     * A rod is heated and cooled by turns, for the times x1^2, x2^2 and so on, until its temperature is within 0.01 of
     * (1 - s^2) / 2 in the mean square. The temperature is a series of 30 orthogonal modes cos(mu s).
     */
    private void heatedRod(int switches) {
        for (int i = 0; i < switches; i++) {
            start(i % 2 == 0 ? 0.5 : -0.5);
        }
        Expression[] timeLeft = new Expression[switches];
        for (int i = switches - 1; i >= 0; i--) {
            timeLeft[i] = i == switches - 1 ? x(i + 1).square() : timeLeft[i + 1].plus(x(i + 1).square());
        }
        minimize(timeLeft[0]);
        subjectTo(sum(0, 30, mode -> modeError(frequency(mode), timeLeft))
                .plus(2.0 / 15)
                .atMost(1e-4));
        bounds(-10, 10);
    }

    private Expression modeError(double mu, Expression[] timeLeft) {
        Expression response = constant(timeLeft.length % 2 == 0 ? -1 : 1);
        for (int i = 0; i < timeLeft.length; i++) {
            response = response.plus(exp(timeLeft[i].times(-mu * mu)).times(i == 0 ? -1 : i % 2 == 0 ? -2 : 2));
        }
        double sin = StrictMath.sin(mu);
        double cos = StrictMath.cos(mu);
        double squaredNorm = (mu + sin * cos) / (2 * mu);
        double overlapWithTarget = (sin - mu * cos) / (mu * mu * mu);
        Expression amplitude = response.times(sin / (mu * squaredNorm));
        return amplitude.times(amplitude.times(squaredNorm).minus(2 * overlapWithTarget));
    }

    /** Solves mu tan(mu) = 1 by an iteration that contracts by at least 0.6 near each root. */
    private static double frequency(int mode) {
        double mu = mode * Math.PI + 1;
        for (int i = 0; i < 80; i++) {
            mu = mode * Math.PI + StrictMath.atan(1 / mu);
        }
        return mu;
    }

    private void hs093() {
        start(5.54, 4.4, 12.02, 11.82, 0.702, 0.852);
        Expression first = x(1).times(x(4)).times(linear(1, 1, 1));
        Expression second = x(2).times(x(3)).times(linear(1, 1.57, 0, 1));
        minimize(first.times(term(0.0607, 5, 5).plus(0.0204))
                .plus(second.times(term(0.0437, 6, 6).plus(0.0187))));
        subjectTo(
                term(0.001, 1, 2, 3, 4, 5, 6).atLeast(2.07),
                first.times(term(0.00062, 5, 5))
                        .plus(second.times(term(0.00058, 6, 6)))
                        .atMost(1));
        bounds(0, NONE);
        optimum(135.07596283);
    }

    private void hs095() {
        bilinearDemands(4.97, -1.88, -29.08, -78.02);
        optimum(0.015619525242);
    }

    private void hs096() {
        bilinearDemands(4.97, -1.88, -69.08, -118.02);
        optimum(0.015619525242);
    }

    private void hs097() {
        bilinearDemands(32.97, 25.12, -29.08, -78.02);
        optimum(3.1358091228);
        otherOptima(4.0712463565);
    }

    private void hs098() {
        bilinearDemands(32.97, 25.12, -124.08, -173.02);
        optimum(3.1358091228);
        otherOptima(4.0712463565);
    }

    private void bilinearDemands(double b1, double b2, double b3, double b4) {
        startAll(6, 0);
        minimize(linear(4.3, 31.8, 63.3, 15.8, 68.5, 4.7));
        subjectTo(
                sum(
                                linear(17.1, 38.2, 204.2, 212.3, 623.4, 1495.5),
                                term(-169, 1, 3),
                                term(-3580, 3, 5),
                                term(-3810, 4, 5),
                                term(-18_500, 4, 6),
                                term(-24_300, 5, 6))
                        .atLeast(b1),
                sum(
                                linear(17.9, 36.8, 113.9, 169.7, 337.8, 1385.2),
                                term(-139, 1, 3),
                                term(-2450, 4, 5),
                                term(-16_600, 4, 6),
                                term(-17_200, 5, 6))
                        .atLeast(b2),
                linear(0, -273, 0, -70, -819).plus(term(26_000, 4, 5)).atLeast(b3),
                linear(159.9, -311, 0, 587, 391, 2198).plus(term(-14_000, 1, 6)).atLeast(b4));
        bounds(0, NONE);
        upperBounds(0.31, 0.046, 0.068, 0.042, 0.028, 0.0134);
    }

    private void hs099() {
        double[] thrust = {50, 50, 75, 75, 75, 100, 100};
        double[] duration = {25, 25, 50, 50, 50, 90, 90};
        double gravity = 32;
        startAll(7, 0.5);
        Expression speed = constant(0);
        Expression climb = constant(0);
        Expression height = constant(0);
        for (int i = 0; i < 7; i++) {
            Expression lift = sin(x(i + 1)).times(thrust[i]).minus(gravity);
            height = height.plus(climb.plus(lift.times(duration[i] / 2)).times(duration[i]));
            climb = climb.plus(lift.times(duration[i]));
            speed = speed.plus(cos(x(i + 1)).times(thrust[i] * duration[i]));
        }
        minimize(speed.square().negate());
        subjectTo(height.equalTo(1e5), climb.equalTo(1e3));
        bounds(0, 1.58);
        optimum(-831079891.51);
    }
}

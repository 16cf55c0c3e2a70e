package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import org.sqp4j.model.Expression;
import org.sqp4j.model.Relation;

/** Hock-Schittkowski problems 100 to 108. */
final class Hs100To108 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 100 -> hs100();
            case 101 -> hs101();
            case 102 -> hs102();
            case 103 -> hs103();
            case 104 -> hs104();
            case 106 -> hs106();
            case 107 -> hs107();
            case 108 -> hs108();
            default -> {}
        }
    }

    private void hs100() {
        start(1, 2, 0, 4, 0, 1, 1);
        minimize(sum(
                x(1).minus(10).square(),
                x(2).minus(12).square().times(5),
                x(3).pow(4),
                x(4).minus(11).square().times(3),
                x(5).pow(6).times(10),
                term(7, 6, 6),
                x(7).pow(4),
                term(-4, 6, 7),
                term(-10, 6),
                term(-8, 7)));
        subjectTo(
                sum(term(2, 1, 1), x(2).pow(4).times(3), x(3), term(4, 4, 4), term(5, 5))
                        .atMost(127),
                linear(7, 3, 0, 1, -1).plus(term(10, 3, 3)).atMost(282),
                sum(term(23, 1), x(2).square(), term(6, 6, 6), term(-8, 7)).atMost(196),
                sum(squares(4, 1, 2), term(-3, 1, 2), term(5, 6), term(-11, 7)).atMost(0));
        optimum(680.63005737);
    }

    private void hs101() {
        geometricProgram(-0.25);
        optimum(1809.7647656);
    }

    private void hs102() {
        geometricProgram(0.125);
        optimum(911.88057143);
    }

    private void hs103() {
        geometricProgram(0.5);
        optimum(543.66795847);
    }

    private void geometricProgram(double a) {
        startAll(7, 6);
        Expression cost = sum(
                monomial(10, 1, -1, 0, 2, 0, -3, a),
                monomial(15, -1, -2, 1, 1, -1, 0, -0.5),
                monomial(20, -2, 1, 0, -1, -2, 1, 0),
                monomial(25, 2, 2, -1, 0, 0.5, -2, 1));
        minimize(cost);
        subjectTo(
                sum(
                                monomial(0.5, 0.5, 0, -1, 0, 0, -2, 1),
                                monomial(0.7, 3, 1, -2, 0, 0, 1, 0.5),
                                monomial(0.2, 0, -1, 1, -0.5, 0, 2.0 / 3, 0.25))
                        .atMost(1),
                sum(
                                monomial(1.3, -0.5, 1, -1, 0, -1, 1, 0),
                                monomial(0.8, 0, 0, 1, -1, -1, 2, 0),
                                monomial(3.1, -1, 0.5, 0, -2, -1, 1.0 / 3, 0))
                        .atMost(1),
                sum(
                                monomial(2, 1, 0, -1.5, 0, 1, -1, 1.0 / 3),
                                monomial(0.1, 0, 1, -0.5, 0, 1, -1, -0.5),
                                monomial(1, -1, 1, 0.5, 0, 1, 0, 0),
                                monomial(0.65, 0, -2, 1, 0, 1, -1, 1))
                        .atMost(1),
                sum(
                                monomial(0.2, -2, 1, 0, -1, 0.5, 0, 1.0 / 3),
                                monomial(0.3, 0.5, 2, 1, 1.0 / 3, -2.0 / 3, 0, 0.25),
                                monomial(0.4, -3, -2, 1, 0, 1, 0, 0.75),
                                monomial(0.5, 0, 0, -2, 1, 0, 0, 0.5))
                        .atMost(1),
                cost.between(100, 3000));
        bounds(0.1, 10);
        x(7).lowerBound(0.01);
    }

    /** Returns the coefficient times x1^e1 x2^e2 ... */
    private Expression monomial(double coefficient, double... exponents) {
        Expression product = constant(coefficient);
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != 0) {
                product = product.times(x(i + 1).pow(exponents[i]));
            }
        }
        return product;
    }

    private void hs104() {
        start(6, 3, 0.4, 0.2, 6, 6, 1, 0.5);
        Expression cost = x(1).dividedBy(x(7))
                .pow(0.67)
                .plus(x(2).dividedBy(x(8)).pow(0.67))
                .times(0.4)
                .plus(10)
                .minus(x(1).plus(x(2)));
        minimize(cost);
        subjectTo(
                term(0.0588, 5, 7).plus(linear(0.1)).atMost(1),
                term(0.0588, 6, 8).plus(linear(0.1, 0.1)).atMost(1));
        for (int i = 3; i <= 4; i++) {
            subjectTo(sum(
                            x(i).times(4).dividedBy(x(i + 2)),
                            x(i).pow(-0.71).times(2).dividedBy(x(i + 2)),
                            x(i).pow(-1.3).times(0.0588).times(x(i + 4)))
                    .atMost(1));
        }
        subjectTo(cost.between(1, 4.2));
        bounds(0.1, 10);
        optimum(3.9511634401);
    }

    private void hs106() {
        start(5000, 5000, 5000, 200, 350, 150, 225, 425);
        minimize(linear(1, 1, 1));
        subjectTo(
                x(4).plus(x(6)).times(0.0025).atMost(1),
                x(5).plus(x(7)).minus(x(4)).times(0.0025).atMost(1),
                x(8).minus(x(5)).times(0.01).atMost(1),
                sum(term(1, 1, 6), term(-833.33252, 4), term(-100, 1)).atLeast(-83333.333),
                sum(term(1, 2, 7), term(-1250, 5), term(-1, 2, 4), term(1250, 4))
                        .atLeast(0),
                sum(term(1, 3, 8), term(-1, 3, 5), term(2500, 5)).atLeast(1_250_000));
        bounds(10, 1000);
        upperBounds(10_000, 10_000, 10_000);
        lowerBounds(100, 1000, 1000);
        optimum(7049.2480205);
    }

    private void hs107() {
        double c = 48.4 / 50.176 * StrictMath.sin(0.25);
        double d = 48.4 / 50.176 * StrictMath.cos(0.25);
        start(0.8, 0.8, 0.2, 0.2, 1.0454, 1.0454, 1.0454, 0, 0);
        minimize(sum(linear(3000, 2000), term(1000, 1, 1, 1), term(666.667, 2, 2, 2)));
        subjectTo(
                outflow(5, c, d).minus(x(1)).equalTo(-0.4),
                outflow(6, c, d).minus(x(2)).equalTo(-0.4),
                outflow(7, c, d).equalTo(-0.8),
                outflow(5, d, -c).minus(x(3)).equalTo(-0.2),
                outflow(6, d, -c).minus(x(4)).equalTo(-0.2),
                outflow(7, d, -c).equalTo(0.337));
        lowerBounds(0, 0);
        for (int i = 5; i <= 7; i++) {
            x(i).bounds(0.90909, 1.0909);
        }
        optimum(5055.0118035);
    }

    /** Returns the power leaving one of three buses, whose voltages are x5 to x7 and whose angles are 0, x8 and x9. */
    private Expression outflow(int bus, double inPhase, double outOfPhase) {
        Expression[] angle = {constant(0), x(8), x(9)};
        Expression power = term(2 * inPhase, bus, bus);
        for (int other = 5; other <= 7; other++) {
            if (other != bus) {
                Expression phase = angle[bus - 5].minus(angle[other - 5]);
                power = power.plus(term(1, bus, other)
                        .times(sin(phase).times(outOfPhase).minus(cos(phase).times(inPhase))));
            }
        }
        return power;
    }

    private void hs108() {
        startAll(9, 1);
        Expression[] areas = {
            cross(1, 4, 2, 3), x(3).times(x(9)), x(5).times(x(9)).negate(), cross(5, 8, 6, 7)
        };
        minimize(sum(areas).times(-0.5));
        subjectTo(
                x(3).square().plus(x(4).square()).atMost(1),
                x(9).square().atMost(1),
                x(5).square().plus(x(6).square()).atMost(1),
                x(1).square().plus(x(2).minus(x(9)).square()).atMost(1),
                withinOne(1, 5),
                withinOne(1, 7),
                withinOne(3, 5),
                withinOne(3, 7),
                x(7).square().plus(x(8).minus(x(9)).square()).atMost(1));
        for (Expression area : areas) {
            subjectTo(area.atLeast(0));
        }
        x(9).lowerBound(0);
        optimum(-Math.sqrt(3) / 2);
        otherOptima(-0.67498144293, -0.5);
    }

    /** States that the points (xi, xi+1) and (xj, xj+1) are at most 1 apart. */
    private Relation withinOne(int i, int j) {
        return x(i).minus(x(j)).square().plus(x(i + 1).minus(x(j + 1)).square()).atMost(1);
    }
}

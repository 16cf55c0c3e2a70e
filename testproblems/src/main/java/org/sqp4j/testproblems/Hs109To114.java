package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sqp4j.model.Expression;

/** Hock-Schittkowski problems 109 to 114. */
final class Hs109To114 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 109 -> hs109();
            case 110 -> hs110();
            case 111 -> hs111();
            case 112 -> hs112();
            case 113 -> hs113();
            case 114 -> hs114();
            default -> {}
        }
    }

    private void hs109() {
        double a = 50.176;
        double b = StrictMath.sin(0.25);
        double c = StrictMath.cos(0.25);
        startAll(9, 0);
        minimize(sum(linear(3, 2), term(1e-6, 1, 1, 1), term(0.522074e-6, 2, 2, 2)));
        subjectTo(
                x(4).minus(x(3)).atLeast(-0.55),
                x(3).minus(x(4)).atLeast(-0.55),
                x(1).square().plus(x(8).square()).atMost(2_250_000),
                x(2).square().plus(x(9).square()).atMost(2_250_000));
        Expression[] angle = {constant(0), x(3), x(4)};
        Expression[] active = {x(1).minus(400), x(2).minus(400), constant(-881.779)};
        Expression[] reactive = {x(8).minus(200), x(9).minus(200), constant(-22.938)};
        for (int i = 0; i < 3; i++) {
            Expression sines = term(2 * b, i + 5, i + 5);
            Expression cosines = term(0.7533e-3 * a - 2 * c, i + 5, i + 5);
            for (int j : new int[] {(i + 1) % 3, (i + 2) % 3}) {
                Expression phase = angle[i].minus(angle[j]).minus(0.25);
                sines = sines.plus(term(1, i + 5, j + 5).times(sin(phase)));
                cosines = cosines.plus(term(1, i + 5, j + 5).times(cos(phase)));
            }
            subjectTo(sines.equalTo(active[i].times(a)), cosines.equalTo(reactive[i].times(-a)));
        }
        lowerBounds(0, 0, -0.55, -0.55, 196, 196, 196, -400, -400);
        upperBounds(NONE, NONE, 0.55, 0.55, 252, 252, 252, 800, 800);
        optimum(5362.0691811);
    }

    private void hs110() {
        startAll(10, 9);
        minimize(sum(
                        1,
                        11,
                        i -> log(x(i).minus(2))
                                .square()
                                .plus(log(x(i).subtractedFrom(10)).square()))
                .minus(term(1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10).pow(0.2)));
        bounds(2.001, 9.999);
        optimum(-45.778469707);
    }

    private void hs111() {
        startAll(10, -2.3);
        chemicalEquilibrium(i -> exp(x(i)), this::x);
        bounds(-100, 100);
        optimum(-47.761090859);
    }

    private void hs112() {
        startAll(10, 0.1);
        chemicalEquilibrium(this::x, i -> log(x(i)));
        bounds(1e-6, NONE);
        optimum(-47.761090859, CONVEX);
    }

    /** Minimizes the free energy of ten compounds of three elements, given their amounts and the logarithms of those. */
    private void chemicalEquilibrium(IntFunction<Expression> amount, IntFunction<Expression> logAmount) {
        double[] energy = {-6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179};
        Expression[] amounts = new Expression[10];
        Arrays.setAll(amounts, i -> amount.apply(i + 1));
        Expression logTotal = log(sum(amounts));
        minimize(sum(
                0,
                10,
                i -> amounts[i].times(logAmount.apply(i + 1).minus(logTotal).plus(energy[i]))));
        subjectTo(
                dot(new double[] {1, 2, 2, 0, 0, 1, 0, 0, 0, 1}, amounts).equalTo(2),
                dot(new double[] {0, 0, 0, 1, 2, 1, 1, 0, 0, 0}, amounts).equalTo(1),
                dot(new double[] {0, 0, 1, 0, 0, 0, 1, 1, 2, 1}, amounts).equalTo(1));
    }

    private void hs113() {
        start(2, 3, 5, 5, 1, 2, 7, 3, 6, 10);
        minimize(sum(
                squares(1, 1),
                term(1, 1, 2),
                linear(-14, -16),
                around(1, 3, 10),
                around(4, 4, 5),
                around(1, 5, 3),
                around(2, 6, 1),
                term(5, 7, 7),
                around(7, 8, 11),
                around(2, 9, 10),
                around(1, 10, 7),
                constant(45)));
        subjectTo(
                linear(4, 5, 0, 0, 0, 0, -3, 9).atMost(105),
                linear(10, -8, 0, 0, 0, 0, -17, 2).atMost(0),
                linear(-8, 2, 0, 0, 0, 0, 0, 0, 5, -2).atMost(12),
                sum(around(3, 1, 2), around(4, 2, 3), term(2, 3, 3), term(-7, 4))
                        .atMost(120),
                sum(term(5, 1, 1), term(8, 2), around(1, 3, 6), term(-2, 4)).atMost(40),
                sum(around(0.5, 1, 8), around(2, 2, 4), term(3, 5, 5), term(-1, 6))
                        .atMost(30),
                sum(term(1, 1, 1), around(2, 2, 2), term(-2, 1, 2), term(14, 5), term(-6, 6))
                        .atMost(0),
                sum(linear(-3, 6), around(12, 9, 8), term(-7, 10)).atMost(0));
        optimum(24.306209068, CONVEX);
    }

    /** Returns weight (xi - centre)^2. */
    private Expression around(double weight, int i, double centre) {
        return x(i).minus(centre).square().times(weight);
    }

    private void hs114() {
        start(1745, 12_000, 110, 3048, 1974, 89.2, 92.8, 8, 3.6, 145);
        minimize(linear(5.04, 0.035, 10, 0, 3.36).minus(term(0.063, 4, 7)));
        nearly(term(-0.222, 10).plus(35.82), x(9), 0.9);
        nearly(term(3, 7).minus(133), x(10), 0.99);
        nearly(sum(term(1.12, 1), term(0.13167, 1, 8), term(-0.00667, 1, 8, 8)), x(4), 0.99);
        nearly(sum(constant(57.425), term(1.098, 8), term(-0.038, 8, 8), term(0.325, 6)), x(7), 0.99);
        subjectTo(
                term(1.22, 4).equalTo(x(1).plus(x(5))),
                term(98_000, 3).dividedBy(term(1, 4, 9).plus(term(1000, 3))).equalTo(x(6)),
                x(2).plus(x(5)).dividedBy(x(1)).equalTo(x(8)));
        lowerBounds(1e-5, 1e-5, 1e-5, 1e-5, 1e-5, 85, 90, 3, 1.2, 145);
        upperBounds(2000, 16_000, 120, 5000, 2000, 93, 95, 12, 4, 162);
        optimum(-1768.8069637);
    }

    /** States that a fitted formula lies between ratio and 1 / ratio times the quantity that it predicts. */
    private void nearly(Expression formula, Expression quantity, double ratio) {
        subjectTo(formula.atLeast(quantity.times(ratio)), formula.atMost(quantity.dividedBy(ratio)));
    }
}

package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;
import static org.sqp4j.testproblems.Trait.DEGENERATE;

/** Hock-Schittkowski problems 46 to 61. */
final class Hs046To061 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 46 -> hs046();
            case 47 -> hs047();
            case 48 -> hs048();
            case 49 -> hs049();
            case 50 -> hs050();
            case 51 -> hs051();
            case 52 -> hs052();
            case 53 -> hs053();
            case 55 -> hs055();
            case 56 -> hs056();
            case 57 -> hs057();
            case 59 -> hs059();
            case 60 -> hs060();
            case 61 -> hs061();
            default -> {}
        }
    }

    private void hs046() {
        start(Math.sqrt(0.5), 1.75, 0.5, 2, 2);
        minimize(risingPowers());
        subjectTo(
                term(1, 1, 1, 4).plus(sin(x(4).minus(x(5)))).equalTo(1),
                x(2).plus(x(3).pow(4).times(x(4).square())).equalTo(2));
        optimum(0);
        otherOptima(0.021088928627, 3.95024704);
    }

    private void hs047() {
        start(2, Math.sqrt(2), -1, 2 - Math.sqrt(2), 0.5);
        minimize(sum(
                x(1).minus(x(2)).square(),
                x(2).minus(x(3)).pow(3),
                x(3).minus(x(4)).pow(4),
                x(4).minus(x(5)).pow(4)));
        subjectTo(
                sum(x(1), x(2).square(), x(3).pow(3)).equalTo(3),
                x(2).minus(x(3).square()).plus(x(4)).equalTo(1),
                x(1).times(x(5)).equalTo(1));
        optimum(-0.026714182694);
        otherOptima(0, 10.069910284, 275.76197355);
    }

    private void hs048() {
        start(3, 5, -3, 2, -2);
        minimize(sum(
                x(1).minus(1).square(),
                x(2).minus(x(3)).square(),
                x(4).minus(x(5)).square()));
        subjectTo(linear(1, 1, 1, 1, 1).equalTo(5), linear(0, 0, 1, -2, -2).equalTo(-3));
        optimum(0, CONVEX);
    }

    private void hs049() {
        start(10, 7, 2, -3, 0.8);
        minimize(risingPowers());
        subjectTo(linear(1, 1, 1, 4).equalTo(7), linear(0, 0, 1, 0, 5).equalTo(6));
        optimum(0, CONVEX);
    }

    private void hs050() {
        start(35, -31, 11, 5, -5);
        minimize(sum(
                x(1).minus(x(2)).square(),
                x(2).minus(x(3)).square(),
                x(3).minus(x(4)).pow(4),
                x(4).minus(x(5)).square()));
        subjectTo(
                linear(1, 2, 3).equalTo(6),
                linear(0, 1, 2, 3).equalTo(6),
                linear(0, 0, 1, 2, 3).equalTo(6));
        optimum(0, CONVEX);
    }

    private void hs051() {
        start(2.5, 0.5, 2, -1, 0.5);
        fourSquares(1, 4);
        optimum(0, CONVEX);
    }

    private void hs052() {
        start(2, 2, 2, 2, 2);
        fourSquares(4, 0);
        optimum(1859.0 / 349, CONVEX);
    }

    private void hs053() {
        start(2, 2, 2, 2, 2);
        fourSquares(1, 0);
        bounds(-10, 10);
        optimum(176.0 / 43, CONVEX);
    }

    /** Problems 51 to 53 differ in two numbers. */
    private void fourSquares(double weightOfFirst, double firstSide) {
        minimize(sum(
                linear(weightOfFirst, -1).square(),
                x(2).plus(x(3)).minus(2).square(),
                x(4).minus(1).square(),
                x(5).minus(1).square()));
        subjectTo(linear(1, 3).equalTo(firstSide), linear(0, 0, 1, 1, -2).equalTo(0), x(2).equalTo(x(5)));
    }

    private void hs055() {
        start(1, 2, 0, 0, 0, 2);
        minimize(linear(1, 2, 0, 0, 4).plus(exp(x(1).times(x(4)))));
        subjectTo(
                linear(1, 2, 0, 0, 5).equalTo(6),
                linear(1, 1, 1).equalTo(3),
                linear(0, 0, 0, 1, 1, 1).equalTo(2),
                x(1).plus(x(4)).equalTo(1),
                x(2).plus(x(5)).equalTo(2),
                x(3).plus(x(6)).equalTo(2));
        bounds(0, NONE);
        x(1).upperBound(1);
        x(4).upperBound(1);
        optimum(19.0 / 3, DEGENERATE);
        otherOptima(20.0 / 3);
    }

    private void hs056() {
        double a = StrictMath.asin(Math.sqrt(1 / 4.2));
        start(1, 1, 1, a, a, a, StrictMath.asin(Math.sqrt(5 / 7.2)));
        minimize(term(-1, 1, 2, 3));
        for (int i = 1; i <= 3; i++) {
            subjectTo(x(i).equalTo(sin(x(i + 3)).square().times(4.2)));
        }
        subjectTo(linear(1, 2, 2).equalTo(sin(x(7)).square().times(7.2)));
        optimum(-3.456);
    }

    private void hs057() {
        double[] a = {
            8, 8, 10, 10, 10, 10, 12, 12, 12, 12, 14, 14, 14, 16, 16, 16, 18, 18, 20, 20, 20, 22, 22, 22, 24, 24, 24,
            26, 26, 26, 28, 28, 30, 30, 30, 32, 32, 34, 36, 36, 38, 38, 40, 42
        };
        double[] b = {
            0.49, 0.49, 0.48, 0.47, 0.48, 0.47, 0.46, 0.46, 0.45, 0.43, 0.45, 0.43, 0.43, 0.44, 0.43, 0.43, 0.46, 0.45,
            0.42, 0.42, 0.43, 0.41, 0.41, 0.40, 0.42, 0.40, 0.40, 0.41, 0.40, 0.41, 0.41, 0.40, 0.40, 0.40, 0.38, 0.41,
            0.40, 0.40, 0.41, 0.38, 0.40, 0.40, 0.39, 0.39
        };
        start(0.42, 5);
        minimize(sum(
                0,
                a.length,
                i -> x(1).plus(x(1).subtractedFrom(0.49).times(exp(x(2).times(8 - a[i]))))
                        .minus(b[i])
                        .square()));
        subjectTo(x(1).subtractedFrom(0.49).times(x(2)).atLeast(0.09));
        lowerBounds(0.4, -4);
        optimum(0.028459669723);
        otherOptima(0.030647619048);
    }

    private void hs059() {
        start(90, 10);
        minimize(sum(
                constant(-75.196),
                linear(3.8112, 6.8306),
                squares(-0.12694, -0.25645),
                term(0.0020567, 1, 1, 1),
                term(-1.0345e-5, 1, 1, 1, 1),
                term(-0.030234, 1, 2),
                term(1.28134e-3, 1, 1, 2),
                term(-3.5256e-5, 1, 1, 1, 2),
                term(2.266e-7, 1, 1, 1, 1, 2),
                term(0.0034604, 2, 2, 2),
                term(-1.3514e-5, 2, 2, 2, 2),
                constant(28.106).dividedBy(x(2).plus(1)),
                term(5.2375e-6, 1, 1, 2, 2),
                term(6.3e-8, 1, 1, 1, 2, 2),
                term(-7e-10, 1, 1, 1, 2, 2, 2),
                term(-3.405e-4, 1, 2, 2),
                term(1.6638e-6, 1, 2, 2, 2),
                exp(term(0.0005, 1, 2)).times(2.8673)));
        subjectTo(
                x(1).times(x(2)).atLeast(700),
                x(2).atLeast(x(1).square().dividedBy(125)),
                x(2).minus(50).square().atLeast(x(1).minus(55).times(5)));
        bounds(0, NONE);
        upperBounds(75, 65);
        optimum(-7.8027894715);
        otherOptima(-6.7495052737);
    }

    private void hs060() {
        start(2, 2, 2);
        minimize(sum(
                x(1).minus(1).square(),
                x(1).minus(x(2)).square(),
                x(2).minus(x(3)).pow(4)));
        subjectTo(x(2).square().plus(1).times(x(1)).plus(x(3).pow(4)).equalTo(4 + 3 * Math.sqrt(2)));
        bounds(-10, 10);
        optimum(0.032568200255);
        otherOptima(2.1896605876);
    }

    private void hs061() {
        start(0, 0, 0);
        minimize(squares(4, 2, 2).plus(linear(-33, 16, -24)));
        subjectTo(
                linear(3).minus(term(2, 2, 2)).equalTo(7),
                linear(4).minus(x(3).square()).equalTo(11));
        optimum(-143.6461422);
        otherOptima(-81.919096095);
    }
}

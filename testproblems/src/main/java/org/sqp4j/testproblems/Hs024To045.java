package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.product;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;
import static org.sqp4j.testproblems.Trait.DEGENERATE;

/** Hock-Schittkowski problems 24 to 45. */
final class Hs024To045 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 24 -> hs024();
            case 25 -> hs025();
            case 26 -> hs026();
            case 27 -> hs027();
            case 28 -> hs028();
            case 29 -> hs029();
            case 30 -> hs030();
            case 31 -> hs031();
            case 32 -> hs032();
            case 33 -> hs033();
            case 34 -> hs034();
            case 35 -> hs035();
            case 36 -> hs036();
            case 37 -> hs037();
            case 38 -> hs038();
            case 39 -> hs039();
            case 40 -> hs040();
            case 41 -> hs041();
            case 42 -> hs042();
            case 43 -> hs043();
            case 44 -> hs044();
            case 45 -> hs045();
            default -> {}
        }
    }

    private void hs024() {
        double root3 = Math.sqrt(3);
        start(1, 0.5);
        minimize(x(1).minus(3).square().minus(9).times(x(2).pow(3)).dividedBy(27 * root3));
        subjectTo(
                linear(1 / root3, -1).atLeast(0),
                linear(1, root3).atLeast(0),
                linear(1, root3).atMost(6));
        bounds(0, NONE);
        optimum(-1);
    }

    private void hs025() {
        start(100, 12.5, 3);
        minimize(sum(1, 100, i -> {
            double u = 25 + StrictMath.pow(-50 * StrictMath.log(0.01 * i), 2.0 / 3);
            return exp(x(2).subtractedFrom(u).pow(x(3)).dividedBy(x(1)).negate())
                    .minus(0.01 * i)
                    .square();
        }));
        lowerBounds(0.1, 0, 0);
        upperBounds(100, 25.6, 5);
        optimum(0);
        otherOptima(32.835);
    }

    private void hs026() {
        start(-2.6, 2, 2);
        minimize(x(1).minus(x(2)).square().plus(x(2).minus(x(3)).pow(4)));
        subjectTo(x(2).square().plus(1).times(x(1)).plus(x(3).pow(4)).equalTo(3));
        optimum(0);
    }

    private void hs027() {
        start(2, 2, 2);
        minimize(x(1).minus(1)
                .square()
                .times(0.01)
                .plus(x(2).minus(x(1).square()).square()));
        subjectTo(x(1).plus(x(3).square()).equalTo(-1));
        optimum(0.04);
    }

    private void hs028() {
        start(-4, 1, 1);
        minimize(x(1).plus(x(2)).square().plus(x(2).plus(x(3)).square()));
        subjectTo(linear(1, 2, 3).equalTo(1));
        optimum(0, CONVEX);
    }

    private void hs029() {
        start(1, 1, 1);
        minimize(term(-1, 1, 2, 3));
        subjectTo(squares(1, 2, 4).atMost(48));
        optimum(-16 * Math.sqrt(2));
    }

    private void hs030() {
        start(1, 1, 1);
        minimize(squares(1, 1, 1));
        subjectTo(squares(1, 1).atLeast(1));
        lowerBounds(1, -10, -10);
        upperBounds(10, 10, 10);
        optimum(1, DEGENERATE);
    }

    private void hs031() {
        start(1, 1, 1);
        minimize(squares(9, 1, 9));
        subjectTo(x(1).times(x(2)).atLeast(1));
        lowerBounds(-10, 1, -10);
        upperBounds(10, 10, 1);
        optimum(6);
    }

    private void hs032() {
        start(0.1, 0.7, 0.2);
        minimize(linear(1, 3, 1).square().plus(x(1).minus(x(2)).square().times(4)));
        subjectTo(linear(0, 6, 4).minus(x(1).pow(3)).atLeast(3), linear(1, 1, 1).equalTo(1));
        bounds(0, NONE);
        optimum(1, CONVEX);
    }

    private void hs033() {
        start(0, 0, 3);
        minimize(product(x(1).minus(1), x(1).minus(2), x(1).minus(3)).plus(x(3)));
        subjectTo(squares(-1, -1, 1).atLeast(0), squares(1, 1, 1).atLeast(4));
        bounds(0, NONE);
        x(3).upperBound(5);
        optimum(Math.sqrt(2) - 6);
        otherOptima(-4);
    }

    private void hs034() {
        exponentialChain();
        minimize(x(1).negate());
        optimum(-Math.log(Math.log(10)), CONVEX);
    }

    private void hs035() {
        start(0.5, 0.5, 0.5);
        minimize(sum(constant(9), linear(-8, -6, -4), squares(2, 2, 1), term(2, 1, 2), term(2, 1, 3)));
        subjectTo(linear(1, 1, 2).atMost(3));
        bounds(0, NONE);
        optimum(1.0 / 9, CONVEX);
    }

    private void hs036() {
        start(10, 10, 10);
        minimize(term(-1, 1, 2, 3));
        subjectTo(linear(1, 2, 2).atMost(72));
        bounds(0, NONE);
        upperBounds(20, 11, 42);
        optimum(-3300);
    }

    private void hs037() {
        start(10, 10, 10);
        minimize(term(-1, 1, 2, 3));
        subjectTo(linear(1, 2, 2).atMost(72), linear(1, 2, 2).atLeast(0));
        bounds(0, 42);
        optimum(-3456);
    }

    private void hs038() {
        start(-3, -1, -3, -1);
        minimize(sum(
                rosenbrock(),
                x(4).minus(x(3).square()).square().times(90),
                x(3).minus(1).square(),
                x(2).minus(1).square().plus(x(4).minus(1).square()).times(10.1),
                x(2).minus(1).times(x(4).minus(1)).times(19.8)));
        bounds(-10, 10);
        optimum(0);
    }

    private void hs039() {
        start(2, 2, 2, 2);
        minimize(x(1).negate());
        subjectTo(x(2).equalTo(x(1).pow(3).plus(x(3).square())), x(1).square().equalTo(x(2).plus(x(4).square())));
        optimum(-1);
    }

    private void hs040() {
        start(0.8, 0.8, 0.8, 0.8);
        minimize(term(-1, 1, 2, 3, 4));
        subjectTo(
                x(1).pow(3).plus(x(2).square()).equalTo(1),
                x(1).square().times(x(4)).equalTo(x(3)),
                x(4).square().equalTo(x(2)));
        optimum(-0.25);
    }

    private void hs041() {
        start(2, 2, 2, 2);
        minimize(term(-1, 1, 2, 3).plus(2));
        subjectTo(linear(1, 2, 2, -1).equalTo(0));
        bounds(0, 1);
        x(4).upperBound(2);
        optimum(52.0 / 27);
    }

    private void hs042() {
        start(1, 1, 1, 1);
        minimize(squaredDistance(1, 2, 3, 4));
        subjectTo(x(1).equalTo(2), squares(0, 0, 1, 1).equalTo(2));
        optimum(28 - 10 * Math.sqrt(2));
    }

    private void hs043() {
        start(0, 0, 0, 0);
        minimize(squares(1, 1, 2, 1).plus(linear(-5, -5, -21, 7)));
        subjectTo(
                squares(1, 1, 1, 1).plus(linear(1, -1, 1, -1)).atMost(8),
                squares(1, 2, 1, 2).plus(linear(-1, 0, 0, -1)).atMost(10),
                squares(2, 1, 1).plus(linear(2, -1, 0, -1)).atMost(5));
        optimum(-44, CONVEX);
    }

    private void hs044() {
        start(0, 0, 0, 0);
        minimize(sum(linear(1, -1, -1), term(-1, 1, 3), term(1, 1, 4), term(1, 2, 3), term(-1, 2, 4)));
        subjectTo(
                linear(1, 2).atMost(8),
                linear(4, 1).atMost(12),
                linear(3, 4).atMost(12),
                linear(0, 0, 2, 1).atMost(8),
                linear(0, 0, 1, 2).atMost(8),
                linear(0, 0, 1, 1).atMost(5));
        bounds(0, NONE);
        optimum(-15);
        otherOptima(-13);
    }

    private void hs045() {
        start(2, 2, 2, 2, 2);
        minimize(term(-1.0 / 120, 1, 2, 3, 4, 5).plus(2));
        bounds(0, NONE);
        upperBounds(1, 2, 3, 4, 5);
        optimum(1);
    }
}

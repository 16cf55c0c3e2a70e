package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;

/** Hock-Schittkowski problems. */
final class Hs001To025 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 1 -> hs001();
            case 6 -> hs006();
            case 7 -> hs007();
            case 10 -> hs010();
            case 12 -> hs012();
            case 14 -> hs014();
            case 22 -> hs022();
            case 28 -> hs028();
            case 35 -> hs035();
            case 43 -> hs043();
            case 71 -> hs071();
            case 76 -> hs076();
            default -> {}
        }
    }

    private void hs001() {
        start(-2, 1);
        minimize(x(2).minus(x(1).square()).square().times(100).plus(x(1).minus(1).square()));
        x(2).lowerBound(-1.5);
        optimum(0);
    }

    private void hs006() {
        start(-1.2, 1);
        minimize(x(1).minus(1).square());
        subjectTo(x(2).minus(x(1).square()).times(10).equalTo(0));
        optimum(0);
    }

    private void hs007() {
        start(2, 2);
        minimize(log(x(1).square().plus(1)).minus(x(2)));
        subjectTo(x(1).square().plus(1).square().plus(x(2).square()).equalTo(4));
        optimum(-Math.sqrt(3));
    }

    private void hs010() {
        start(-10, 10);
        minimize(x(1).minus(x(2)));
        subjectTo(sum(term(-3, 1, 1), term(2, 1, 2), term(-1, 2, 2)).atLeast(-1));
        optimum(-1, CONVEX);
    }

    private void hs012() {
        start(0, 0);
        minimize(sum(squares(0.5, 1), term(-1, 1, 2), linear(-7, -7)));
        subjectTo(squares(4, 1).atMost(25));
        optimum(-30, CONVEX);
    }

    private void hs014() {
        start(2, 2);
        minimize(x(1).minus(2).square().plus(x(2).minus(1).square()));
        subjectTo(squares(0.25, 1).atMost(1), linear(1, -2).equalTo(-1));
        optimum(9 - 2.875 * Math.sqrt(7), CONVEX);
    }

    private void hs022() {
        start(2, 2);
        minimize(x(1).minus(2).square().plus(x(2).minus(1).square()));
        subjectTo(linear(1, 1).atMost(2), x(2).atLeast(x(1).square()));
        optimum(1, CONVEX);
    }

    private void hs028() {
        start(-4, 1, 1);
        minimize(x(1).plus(x(2)).square().plus(x(2).plus(x(3)).square()));
        subjectTo(linear(1, 2, 3).equalTo(1));
        optimum(0, CONVEX);
    }

    private void hs035() {
        start(0.5, 0.5, 0.5);
        minimize(sum(constant(9), linear(-8, -6, -4), squares(2, 2, 1), term(2, 1, 2), term(2, 1, 3)));
        subjectTo(linear(1, 1, 2).atMost(3));
        bounds(0, NONE);
        optimum(1.0 / 9, CONVEX);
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

    private void hs071() {
        start(1, 5, 5, 1);
        minimize(x(1).times(x(4)).times(linear(1, 1, 1)).plus(x(3)));
        subjectTo(term(1, 1, 2, 3, 4).atLeast(25), squares(1, 1, 1, 1).equalTo(40));
        bounds(1, 5);
        optimum(17.0140172892);
    }

    private void hs076() {
        start(0.5, 0.5, 0.5, 0.5);
        minimize(sum(squares(1, 0.5, 1, 0.5), term(-1, 1, 3), term(1, 3, 4), linear(-1, -3, 1, -1)));
        subjectTo(linear(1, 2, 1, 1).atMost(5), linear(3, 1, 2, -1).atMost(4), linear(0, 1, 4).atLeast(1.5));
        bounds(0, NONE);
        optimum(-103.0 / 22, CONVEX);
    }
}

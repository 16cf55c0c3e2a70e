package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;
import static org.sqp4j.testproblems.Trait.DEGENERATE;
import static org.sqp4j.testproblems.Trait.NO_KKT_POINT;

/** Hock-Schittkowski problems 1 to 23. */
final class Hs001To023 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 1 -> hs001();
            case 2 -> hs002();
            case 3 -> hs003();
            case 4 -> hs004();
            case 5 -> hs005();
            case 6 -> hs006();
            case 7 -> hs007();
            case 8 -> hs008();
            case 9 -> hs009();
            case 10 -> hs010();
            case 11 -> hs011();
            case 12 -> hs012();
            case 13 -> hs013();
            case 14 -> hs014();
            case 15 -> hs015();
            case 16 -> hs016();
            case 17 -> hs017();
            case 18 -> hs018();
            case 19 -> hs019();
            case 20 -> hs020();
            case 21 -> hs021();
            case 22 -> hs022();
            case 23 -> hs023();
            default -> {}
        }
    }

    private void hs001() {
        start(-2, 1);
        minimize(rosenbrock());
        x(2).lowerBound(-1.5);
        optimum(0);
    }

    private void hs002() {
        start(-2, 1);
        minimize(rosenbrock());
        x(2).lowerBound(1.5);
        optimum(0.050426187894);
        otherOptima(4.941229318);
    }

    private void hs003() {
        start(10, 1);
        minimize(x(2).plus(x(2).minus(x(1)).square().times(1e-5)));
        x(2).lowerBound(0);
        optimum(0, CONVEX);
    }

    private void hs004() {
        start(1.125, 0.125);
        minimize(x(1).plus(1).pow(3).dividedBy(3).plus(x(2)));
        lowerBounds(1, 0);
        optimum(8.0 / 3, CONVEX);
    }

    private void hs005() {
        start(0, 0);
        minimize(sum(sin(x(1).plus(x(2))), x(1).minus(x(2)).square(), linear(-1.5, 2.5))
                .plus(1));
        lowerBounds(-1.5, -3);
        upperBounds(4, 3);
        optimum(-Math.sqrt(3) / 2 - Math.PI / 3);
        otherOptima(2 * Math.PI / 3 - Math.sqrt(3) / 2);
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

    private void hs008() {
        start(2, 1);
        minimize(constant(-1));
        subjectTo(squares(1, 1).equalTo(25), x(1).times(x(2)).equalTo(9));
        optimum(-1);
    }

    private void hs009() {
        start(0, 0);
        minimize(sin(x(1).times(Math.PI / 12)).times(cos(x(2).times(Math.PI / 16))));
        subjectTo(linear(4, -3).equalTo(0));
        optimum(-0.5);
    }

    private void hs010() {
        start(-10, 10);
        minimize(x(1).minus(x(2)));
        subjectTo(squares(-3, -1).plus(term(2, 1, 2)).atLeast(-1));
        optimum(-1, CONVEX);
    }

    private void hs011() {
        start(4.9, 0.1);
        minimize(x(1).minus(5).square().plus(x(2).square()).minus(25));
        subjectTo(x(2).atLeast(x(1).square()));
        optimum(-8.4984642232, CONVEX);
    }

    private void hs012() {
        start(0, 0);
        minimize(sum(squares(0.5, 1), term(-1, 1, 2), linear(-7, -7)));
        subjectTo(squares(4, 1).atMost(25));
        optimum(-30, CONVEX);
    }

    private void hs013() {
        start(-2, -2);
        minimize(x(1).minus(2).square().plus(x(2).square()));
        subjectTo(x(1).subtractedFrom(1).pow(3).atLeast(x(2)));
        bounds(0, NONE);
        optimum(1, DEGENERATE, NO_KKT_POINT);
    }

    private void hs014() {
        start(2, 2);
        minimize(squaredDistance(2, 1));
        subjectTo(squares(0.25, 1).atMost(1), linear(1, -2).equalTo(-1));
        optimum(9 - 2.875 * Math.sqrt(7), CONVEX);
    }

    private void hs015() {
        start(-2, 1);
        minimize(rosenbrock());
        subjectTo(x(1).times(x(2)).atLeast(1), x(1).plus(x(2).square()).atLeast(0));
        x(1).upperBound(0.5);
        optimum(306.5);
        otherOptima(360.37976717);
    }

    private void hs016() {
        start(-2, 1);
        minimize(rosenbrock());
        subjectTo(x(1).plus(x(2).square()).atLeast(0), x(1).square().plus(x(2)).atLeast(0));
        x(1).bounds(-0.5, 0.5);
        x(2).upperBound(1);
        optimum(0.25);
        otherOptima(23.144660941);
    }

    private void hs017() {
        start(-2, 1);
        minimize(rosenbrock());
        subjectTo(x(2).square().atLeast(x(1)), x(1).square().atLeast(x(2)));
        x(1).bounds(-0.5, 0.5);
        x(2).upperBound(1);
        optimum(1);
    }

    private void hs018() {
        start(2, 2);
        minimize(squares(0.01, 1));
        subjectTo(x(1).times(x(2)).atLeast(25), squares(1, 1).atLeast(25));
        lowerBounds(2, 0);
        upperBounds(50, 50);
        optimum(5);
    }

    private void hs019() {
        start(20.1, 5.84);
        minimize(x(1).minus(10).pow(3).plus(x(2).minus(20).pow(3)));
        subjectTo(squaredDistance(5, 5).atLeast(100), squaredDistance(6, 5).atMost(82.81));
        lowerBounds(13, 0);
        upperBounds(100, 100);
        optimum(-6961.8138756);
    }

    private void hs020() {
        start(-2, 1);
        minimize(rosenbrock());
        subjectTo(
                x(1).plus(x(2).square()).atLeast(0),
                x(1).square().plus(x(2)).atLeast(0),
                squares(1, 1).atLeast(1));
        x(1).bounds(-0.5, 0.5);
        optimum(81.5 - 25 * Math.sqrt(3));
        otherOptima(83.5 - 25 * Math.sqrt(3));
    }

    private void hs021() {
        start(-1, -1);
        minimize(squares(0.01, 1).minus(100));
        subjectTo(linear(10, -1).atLeast(10));
        lowerBounds(2, -50);
        upperBounds(50, 50);
        optimum(-99.96, CONVEX);
    }

    private void hs022() {
        start(2, 2);
        minimize(squaredDistance(2, 1));
        subjectTo(linear(1, 1).atMost(2), x(2).atLeast(x(1).square()));
        optimum(1, CONVEX);
    }

    private void hs023() {
        start(3, 1);
        minimize(squares(1, 1));
        subjectTo(
                linear(1, 1).atLeast(1),
                squares(1, 1).atLeast(1),
                squares(9, 1).atLeast(9),
                x(1).square().atLeast(x(2)),
                x(2).square().atLeast(x(1)));
        bounds(-50, 50);
        optimum(2);
        otherOptima(5 + 2 * Math.sqrt(5));
    }
}

package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.product;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sqrt;
import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;

import org.sqp4j.model.Expression;

/** Hock-Schittkowski problems 62 to 83. */
final class Hs062To083 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 62 -> hs062();
            case 63 -> hs063();
            case 64 -> hs064();
            case 65 -> hs065();
            case 66 -> hs066();
            case 71 -> hs071();
            case 72 -> hs072();
            case 73 -> hs073();
            case 74 -> hs074();
            case 75 -> hs075();
            case 76 -> hs076();
            case 77 -> hs077();
            case 78 -> hs078();
            case 79 -> hs079();
            case 80 -> hs080();
            case 81 -> hs081();
            case 83 -> hs083();
            default -> {}
        }
    }

    private void hs062() {
        start(0.7, 0.2, 0.1);
        minimize(sum(
                        log(linear(1, 1, 1)
                                        .plus(0.03)
                                        .dividedBy(linear(0.09, 1, 1).plus(0.03)))
                                .times(255),
                        log(linear(0, 1, 1)
                                        .plus(0.03)
                                        .dividedBy(linear(0, 0.07, 1).plus(0.03)))
                                .times(280),
                        log(x(3).plus(0.03).dividedBy(x(3).times(0.13).plus(0.03)))
                                .times(290))
                .times(-32.174));
        subjectTo(linear(1, 1, 1).equalTo(1));
        bounds(0, 1);
        optimum(-26272.514487);
    }

    private void hs063() {
        start(2, 2, 2);
        minimize(sum(constant(1000), squares(-1, -2, -1), term(-1, 1, 2), term(-1, 1, 3)));
        subjectTo(linear(8, 14, 7).equalTo(56), squares(1, 1, 1).equalTo(25));
        bounds(0, NONE);
        optimum(961.71517213);
    }

    private void hs064() {
        start(1, 1, 1);
        minimize(linear(5, 20, 10).plus(reciprocals(50_000, 72_000, 144_000)));
        subjectTo(reciprocals(4, 32, 120).atMost(1));
        bounds(1e-5, NONE);
        optimum(6299.8424279, CONVEX);
    }

    private void hs065() {
        start(-5, 5, 0);
        minimize(sum(
                x(1).minus(x(2)).square(),
                x(1).plus(x(2)).minus(10).square().dividedBy(9),
                x(3).minus(5).square()));
        subjectTo(squares(1, 1, 1).atMost(48));
        bounds(-4.5, 4.5);
        x(3).bounds(-5, 5);
        optimum(0.9535288568, CONVEX);
    }

    private void hs066() {
        exponentialChain();
        minimize(linear(-0.8, 0, 0.2));
        optimum(0.51816327418, CONVEX);
    }

    private void hs071() {
        start(1, 5, 5, 1);
        minimize(x(1).times(x(4)).times(linear(1, 1, 1)).plus(x(3)));
        subjectTo(
                product(x(1), x(2), x(3), x(4)).atLeast(25), squares(1, 1, 1, 1).equalTo(40));
        bounds(1, 5);
        optimum(17.014017289);
        otherOptima(27.146428199, 30.696938457);
    }

    private void hs072() {
        start(1, 1, 1, 1);
        minimize(linear(1, 1, 1, 1).plus(1));
        subjectTo(
                reciprocals(4, 2.25, 1, 0.25).atMost(0.0401),
                reciprocals(0.16, 0.36, 0.64, 0.64).atMost(0.010085));
        bounds(0.001, NONE);
        upperBounds(4e5, 3e5, 2e5, 1e5);
        optimum(727.67935779, CONVEX);
    }

    /** Returns a1 / x1 + a2 / x2 + ... */
    private Expression reciprocals(double... numerators) {
        return sum(0, numerators.length, i -> constant(numerators[i]).dividedBy(x(i + 1)));
    }

    private void hs073() {
        start(1, 1, 1, 1);
        minimize(linear(24.55, 26.75, 39, 40.5));
        subjectTo(
                linear(2.3, 5.6, 11.1, 1.3).atLeast(5),
                linear(12, 11.9, 41.8, 52.1)
                        .minus(sqrt(squares(0.28, 0.19, 20.5, 0.62)).times(1.645))
                        .atLeast(21),
                linear(1, 1, 1, 1).equalTo(1));
        bounds(0, NONE);
        optimum(29.894378159, CONVEX);
    }

    private void hs074() {
        powerDispatch(0.55);
        optimum(5126.4981096);
    }

    private void hs075() {
        powerDispatch(0.48);
        optimum(5174.4126954);
    }

    private void powerDispatch(double maxAngle) {
        start(0, 0, 0, 0);
        minimize(sum(linear(3, 2), term(1e-6, 1, 1, 1), term(2e-6 / 3, 2, 2, 2)));
        subjectTo(
                x(4).minus(x(3)).between(-maxAngle, maxAngle),
                flow(x(3).negate()).plus(flow(x(4).negate())).plus(894.8).equalTo(x(1)),
                flow(x(3)).plus(flow(x(3).minus(x(4)))).plus(894.8).equalTo(x(2)),
                flow(x(4)).plus(flow(x(4).minus(x(3)))).equalTo(-1294.8));
        lowerBounds(0, 0, -maxAngle, -maxAngle);
        upperBounds(1200, 1200, maxAngle, maxAngle);
    }

    private static Expression flow(Expression angle) {
        return sin(angle.minus(0.25)).times(1000);
    }

    private void hs076() {
        start(0.5, 0.5, 0.5, 0.5);
        minimize(sum(squares(1, 0.5, 1, 0.5), term(-1, 1, 3), term(1, 3, 4), linear(-1, -3, 1, -1)));
        subjectTo(
                linear(1, 2, 1, 1).atMost(5),
                linear(3, 1, 2, -1).atMost(4),
                linear(0, 1, 4).atLeast(1.5));
        bounds(0, NONE);
        optimum(-103.0 / 22, CONVEX);
    }

    private void hs077() {
        start(2, 2, 2, 2, 2);
        minimize(x(1).minus(1).square().plus(risingPowers()));
        subjectTo(
                term(1, 1, 1, 4).plus(sin(x(4).minus(x(5)))).equalTo(2 * Math.sqrt(2)),
                x(2).plus(x(3).pow(4).times(x(4).square())).equalTo(8 + Math.sqrt(2)));
        optimum(0.24150512879);
        otherOptima(4.6025615121, 5.5333572786);
    }

    private void hs078() {
        start(-2, 1.5, 2, -1, -1);
        minimize(term(1, 1, 2, 3, 4, 5));
        powellConstraints();
        optimum(-2.919700409);
    }

    private void hs079() {
        start(2, 2, 2, 2, 2);
        minimize(sum(
                x(1).minus(1).square(),
                x(1).minus(x(2)).square(),
                x(2).minus(x(3)).square(),
                x(3).minus(x(4)).pow(4),
                x(4).minus(x(5)).pow(4)));
        subjectTo(
                sum(x(1), x(2).square(), x(3).pow(3)).equalTo(2 + 3 * Math.sqrt(2)),
                x(2).minus(x(3).square()).plus(x(4)).equalTo(2 * Math.sqrt(2) - 2),
                x(1).times(x(5)).equalTo(2));
        optimum(0.078776820871);
        otherOptima(13.9668249, 27.521961454);
    }

    private void hs080() {
        start(-2, 2, 2, -1, -1);
        minimize(exp(term(1, 1, 2, 3, 4, 5)));
        powellConstraints();
        lowerBounds(-2.3, -2.3, -3.2, -3.2, -3.2);
        upperBounds(2.3, 2.3, 3.2, 3.2, 3.2);
        optimum(0.05394984777);
        otherOptima(0.43885121994);
    }

    private void hs081() {
        hs080();
        minimize(exp(term(1, 1, 2, 3, 4, 5))
                .minus(x(1).pow(3).plus(x(2).pow(3)).plus(1).square().times(0.5)));
    }

    private void powellConstraints() {
        subjectTo(
                squares(1, 1, 1, 1, 1).equalTo(10),
                term(1, 2, 3).equalTo(term(5, 4, 5)),
                x(1).pow(3).plus(x(2).pow(3)).equalTo(-1));
    }

    private void hs083() {
        start(78, 33, 27, 27, 27);
        minimize(sum(term(5.3578547, 3, 3), term(0.8356891, 1, 5), term(37.293239, 1))
                .minus(40792.141));
        subjectTo(
                sum(constant(85.334407), term(0.0056858, 2, 5), term(0.0006262, 1, 4), term(-0.0022053, 3, 5))
                        .between(0, 92),
                sum(constant(80.51249), term(0.0071317, 2, 5), term(0.0029955, 1, 2), term(0.0021813, 3, 3))
                        .between(90, 110),
                sum(constant(9.300961), term(0.0047026, 3, 5), term(0.0012547, 1, 3), term(0.0019085, 3, 4))
                        .between(20, 25));
        lowerBounds(78, 33, 27, 27, 27);
        upperBounds(102, 45, 45, 45, 45);
        optimum(-30665.538672);
    }
}

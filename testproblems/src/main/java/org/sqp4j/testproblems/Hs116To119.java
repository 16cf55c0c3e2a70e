package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.sum;
import static org.sqp4j.testproblems.Trait.CONVEX;
import static org.sqp4j.testproblems.Trait.DEGENERATE;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sqp4j.model.Expression;

/** Hock-Schittkowski problems 116 to 119. */
final class Hs116To119 extends Page {
    @Override
    void write(int number) {
        switch (number) {
            case 116 -> hs116();
            case 117 -> hs117();
            case 118 -> hs118();
            case 119 -> hs119();
            default -> {}
        }
    }

    private void hs116() {
        start(0.5, 0.8, 0.9, 0.1, 0.14, 0.5, 489, 80, 650, 450, 150, 150, 150);
        Expression area = sum(x(11), x(12), x(13));
        minimize(area);
        subjectTo(
                x(3).atLeast(x(2)),
                x(2).atLeast(x(1)),
                x(7).minus(x(8)).times(0.002).atMost(1),
                area.between(50, 250));
        for (int i = 1; i <= 3; i++) {
            subjectTo(
                    x(i + 10).atLeast(term(1.262626, i + 7).minus(term(1.231059, i, i + 7))),
                    x(i + 3).atLeast(sum(term(0.03475, i), term(0.975, i, i + 3), term(-0.00975, i, i))));
        }
        subjectTo(
                cross(5, 7, 1, 8).minus(cross(4, 7, 4, 8)).atLeast(0),
                cross(2, 9, 1, 8)
                        .plus(cross(5, 8, 6, 9))
                        .times(0.002)
                        .plus(x(5))
                        .plus(x(6))
                        .atMost(1),
                cross(2, 9, 3, 10)
                        .plus(cross(2, 10, 6, 9))
                        .atLeast(x(2).minus(x(6)).times(500)),
                x(2).minus(cross(2, 10, 3, 10).times(0.002)).atLeast(0.9));
        lowerBounds(0.1, 0.1, 0.1, 1e-4, 0.1, 0.1, 0.1, 0.1, 500, 0.1, 1, 1e-4, 1e-4);
        upperBounds(1, 1, 1, 0.1, 0.9, 0.9, 1000, 1000, 1000, 500, 150, 150, 150);
        optimum(97.587509558, DEGENERATE);
        otherOptima(97.591034664);
    }

    private void hs117() {
        startAll(15, 0.001);
        x(7).start(60);
        IntFunction<Expression> primal = j -> x(10 + j);
        minimize(
                Colville.quadratic(primal).plus(Colville.cubic(primal).times(2)).minus(linear(Colville.B)));
        for (int j = 0; j < 5; j++) {
            int column = j;
            Expression slope = Colville.row(j, primal).times(2).plus(term(3 * Colville.D[j], 11 + j, 11 + j));
            subjectTo(slope.minus(linear(Arrays.stream(Colville.A)
                            .mapToDouble(row -> row[column])
                            .toArray()))
                    .atLeast(-Colville.E[j]));
        }
        bounds(0, NONE);
        optimum(32.348678966);
    }

    private void hs118() {
        start(20, 55, 15, 20, 60, 20, 20, 60, 20, 20, 60, 20, 20, 60, 20);
        double[] price = {2.3, 1.7, 2.2};
        double[] curvature = {1e-4, 1e-4, 1.5e-4};
        double[] rise = {6, 7, 6};
        double[] capacity = {90, 120, 60};
        double[] demand = {60, 50, 70, 85, 100};
        minimize(sum(0, 15, i -> term(price[i % 3], i + 1).plus(term(curvature[i % 3], i + 1, i + 1))));
        for (int i = 3; i < 15; i++) {
            subjectTo(x(i + 1).minus(x(i - 2)).between(-7, rise[i % 3]));
            x(i + 1).bounds(0, capacity[i % 3]);
        }
        for (int k = 0; k < 5; k++) {
            subjectTo(sum(3 * k + 1, 3 * k + 4, this::x).atLeast(demand[k]));
        }
        lowerBounds(8, 43, 3);
        upperBounds(21, 57, 16);
        optimum(664.82045, CONVEX);
    }

    private void hs119() {
        int[][] partners = {
            {1, 4, 7, 8, 16},
            {2, 3, 7, 10},
            {3, 7, 9, 10, 14},
            {4, 7, 11, 15},
            {5, 6, 10, 12, 16},
            {6, 8, 15},
            {7, 11, 13},
            {8, 10, 15},
            {9, 12, 16},
            {10, 14},
            {11, 13},
            {12, 14},
            {13, 14},
            {14},
            {15},
            {16}
        };
        startAll(16, 10);
        IntFunction<Expression> factor = i -> x(i).square().plus(x(i)).plus(1);
        minimize(sum(
                0, 16, i -> factor.apply(i + 1).times(sum(0, partners[i].length, k -> factor.apply(partners[i][k])))));
        subjectTo(
                linear(0.22, 0.2, 0.19, 0.25, 0.15, 0.11, 0.12, 0.13).plus(x(9)).equalTo(2.5),
                linear(-1.46, 0, -1.3, 1.82, -1.15, 0, 0.8).plus(x(10)).equalTo(1.1),
                linear(1.29, -0.89, 0, 0, -1.16, -0.96, 0, -0.49).plus(x(11)).equalTo(-3.1),
                linear(-1.1, -1.06, 0.95, -0.54, 0, -1.78, -0.41).plus(x(12)).equalTo(-3.5),
                linear(0, 0, 0, -1.43, 1.51, 0.59, -0.33, -0.43).plus(x(13)).equalTo(1.3),
                linear(0, -1.72, -0.33, 0, 1.62, 1.24, 0.21, -0.26).plus(x(14)).equalTo(2.1),
                linear(1.12, 0, 0, 0.31, 0, 0, 1.12, 0, -0.36).plus(x(15)).equalTo(2.3),
                linear(0, 0.45, 0.26, -1.1, 0.58, 0, -1.03, 0.1).plus(x(16)).equalTo(-1.5));
        bounds(0, 5);
        optimum(244.89969752);
    }
}

package org.example.applications;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.Random;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/**
 * Fits the level of a drug in the blood, a (exp(-e t) - exp(-k t)), to noisy samples by least squares. The area under
 * the curve is known from the dose, and absorption k must be faster than elimination e.
 */
public final class CurveFit {
    static final double[] HOURS = {0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24};

    record Curve(double amplitude, double elimination, double absorption) {
        double at(double hour) {
            return amplitude * (Math.exp(-elimination * hour) - Math.exp(-absorption * hour));
        }

        double area() {
            return amplitude * (1 / elimination - 1 / absorption);
        }

        /** Returns simulated samples. */
        double[] measure(double noise) {
            Random random = new Random(1);
            return Arrays.stream(HOURS)
                    .map(hour -> at(hour) + noise * random.nextGaussian())
                    .toArray();
        }
    }

    private CurveFit() {}

    static Curve fit(double[] samples, double area) {
        Model model = new Model();
        Variable amplitude = model.variable("amplitude").lowerBound(0).start(5);
        // Bounds hold at every evaluation, so the reciprocals below are always defined.
        Variable elimination = model.variable("elimination").bounds(0.001, 10).start(0.1);
        Variable absorption = model.variable("absorption").bounds(0.001, 10).start(1);

        model.minimize(sum(0, HOURS.length, i -> {
            Expression shape = exp(elimination.times(-HOURS[i])).minus(exp(absorption.times(-HOURS[i])));
            return amplitude.times(shape).minus(samples[i]).square();
        }));
        Expression areaPerAmplitude = elimination.reciprocal().minus(absorption.reciprocal());
        model.constrain("area", amplitude.times(areaPerAmplitude).equalTo(area));
        model.constrain("order", absorption.atLeast(elimination));

        Result result = Solver.defaults().solve(model.problem());
        if (!result.isOptimal()) {
            throw new IllegalStateException(result.toString());
        }
        return new Curve(result.value(amplitude), result.value(elimination), result.value(absorption));
    }

    public static void main(String[] args) {
        Curve truth = new Curve(10, 0.2, 1.5);
        System.out.println("true   " + truth);
        System.out.println("fitted " + fit(truth.measure(0.2), truth.area()));
    }
}

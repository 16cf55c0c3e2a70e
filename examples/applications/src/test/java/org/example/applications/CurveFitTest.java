package org.example.applications;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.example.applications.CurveFit.Curve;
import org.junit.jupiter.api.Test;

class CurveFitTest {
    private final Curve truth = new Curve(10, 0.2, 1.5);

    @Test
    void exactSamplesGiveTheTrueCurve() {
        Curve fitted = CurveFit.fit(truth.measure(0), truth.area());

        assertEquals(10, fitted.amplitude(), 1e-4);
        assertEquals(0.2, fitted.elimination(), 1e-5);
        assertEquals(1.5, fitted.absorption(), 1e-5);
    }

    @Test
    void noisySamplesGiveACloserCurveOfTheSameArea() {
        double[] samples = truth.measure(0.2);
        Curve fitted = CurveFit.fit(samples, truth.area());

        assertEquals(truth.area(), fitted.area(), 1e-5);
        assertTrue(squaredError(fitted, samples) < squaredError(truth, samples));
    }

    private static double squaredError(Curve curve, double[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.pow(curve.at(CurveFit.HOURS[i]) - samples[i], 2))
                .sum();
    }
}

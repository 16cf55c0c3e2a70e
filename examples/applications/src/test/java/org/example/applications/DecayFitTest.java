package org.example.applications;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sqp4j.Covariance;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;

class DecayFitTest {
    @Test
    void theTruthLiesWithinSmallErrorsDespiteTheMisfires() {
        Problem problem = DecayFit.problem(DecayFit.measure());

        Result result = Solver.defaults().solve(problem);
        double[] errors = Covariance.ofFit(problem, result).standardErrors();

        for (int j = 0; j < errors.length; j++) {
            assertEquals(DecayFit.TRUTH[j], result.x()[j], 3 * errors[j]);
            assertTrue(errors[j] < 0.03 * DecayFit.TRUTH[j]);
        }
    }
}

package org.example.applications;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sqp4j.Result;

class BeamDesignTest {
    /** The sag is the sum of c/side^4 over the segments, so at the optimum each side goes as the sixth root of c. */
    @Test
    void theDesignIsThatOfBeamTheory() {
        double[] compliance = new double[BeamDesign.SEGMENTS];
        for (int i = 0; i < compliance.length; i++) {
            double far = (BeamDesign.SEGMENTS - i) * BeamDesign.SEGMENT_LENGTH;
            double near = far - BeamDesign.SEGMENT_LENGTH;
            compliance[i] = 4 * BeamDesign.LOAD * (Math.pow(far, 3) - Math.pow(near, 3)) / BeamDesign.STIFFNESS;
        }
        double factor = Math.pow(Arrays.stream(compliance).map(Math::cbrt).sum() / BeamDesign.MAX_SAG, 0.25);
        double[] sides = Arrays.stream(compliance)
                .map(c -> factor * Math.pow(c, 1.0 / 6))
                .toArray();

        Result result = BeamDesign.design();

        assertTrue(result.isOptimal(), result::toString);
        assertArrayEquals(sides, result.x(), 1e-5);
    }
}

package org.example.applications;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.example.applications.PredictiveControl.State;
import org.junit.jupiter.api.Test;

class PredictiveControlTest {
    @Test
    void warmStartsBringThePendulumUprightInFewerIterations() {
        PredictiveControl warm = new PredictiveControl();
        State state = new State(0.5, 0.3);
        int saved = 0;
        for (int tick = 0; tick < 80; tick++) {
            double torque = warm.control(state);
            PredictiveControl cold = new PredictiveControl();
            assertEquals(cold.control(state), torque, 1e-3);
            assertTrue(Math.abs(torque) <= PredictiveControl.MAX_TORQUE);
            saved += cold.iterations() - warm.iterations();
            state = state.after(torque);
        }
        assertEquals(0, state.angle(), 1e-3);
        assertTrue(saved > 0, "iterations saved: " + saved);
    }
}

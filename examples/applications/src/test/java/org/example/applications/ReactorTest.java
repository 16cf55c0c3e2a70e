package org.example.applications;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.sqp4j.Result;

class ReactorTest {
    @Test
    void noAllowedScheduleNearbyMakesMore() {
        Result result = Reactor.operate(ForkJoinPool.commonPool());

        assertTrue(result.isOptimal(), result::toString);
        assertArrayEquals(result.x(), Reactor.operate(Runnable::run).x());
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] other = result.x();
            for (int j = 0; j < other.length; j++) {
                other[j] += random.nextGaussian();
            }
            double[] shares = Reactor.simulate(other);
            boolean allowed = shares[1] <= Reactor.MAX_WASTE && other[0] - other[1] <= Reactor.MAX_COOLING;
            assertTrue(!allowed || shares[0] <= result.objective() + 1e-6);
        }
    }
}

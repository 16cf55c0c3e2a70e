package org.example.applications;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private final Portfolio.Allocation best = Portfolio.allocate(0.10);
    private final double[] shares =
            best.shares().stream().mapToDouble(Double::doubleValue).toArray();

    @Test
    void allTheMoneyAndAllTheRiskAreUsed() {
        double variance = 0;
        for (int i = 0; i < shares.length; i++) {
            assertTrue(shares[i] >= 0 && shares[i] <= Portfolio.LARGEST_SHARE);
            variance += shares[i] * covarianceWithPortfolio(i);
        }
        assertEquals(1, Arrays.stream(shares).sum(), 1e-7);
        assertEquals(0.10, Math.sqrt(variance), 1e-7);
    }

    /** The problem is convex, so this makes the allocation the best of all. */
    @Test
    void noShiftBetweenTwoAssetsPaysForItsRisk() {
        for (int from = 0; from < shares.length; from++) {
            for (int to = 0; to < shares.length; to++) {
                boolean possible = shares[from] > 1e-6 && shares[to] < Portfolio.LARGEST_SHARE - 1e-6;
                assertTrue(!possible || netReturn(to) <= netReturn(from) + 1e-5);
            }
        }
    }

    @Test
    void theMultiplierIsTheSlopeOfTheFrontier() {
        double rise = Portfolio.allocate(0.101).expectedReturn()
                - Portfolio.allocate(0.099).expectedReturn();
        assertEquals(rise / 0.002, best.priceOfRisk(), 1e-3);
    }

    private double netReturn(int asset) {
        return Portfolio.RETURNS[asset] - best.priceOfRisk() * covarianceWithPortfolio(asset) / 0.10;
    }

    private double covarianceWithPortfolio(int asset) {
        return IntStream.range(0, shares.length)
                .mapToDouble(j -> Portfolio.covariance(asset, j) * shares[j])
                .sum();
    }
}

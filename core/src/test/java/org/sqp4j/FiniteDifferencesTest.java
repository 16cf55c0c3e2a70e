package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

class FiniteDifferencesTest {
    /** The range includes both bounds, where the differences must turn one-sided and keep their order. */
    @Property(tries = 100, seed = "7")
    void eachRefinementIsMoreAccurateAndStaysInBounds(@ForAll @DoubleRange(min = -1, max = 2) double at) {
        Problem problem = Problem.builder(1)
                .minimize(x -> {
                    assertThat(x[0]).isBetween(-1.0, 2.0);
                    return Math.exp(x[0]);
                })
                .atLeast(x -> Math.sin(x[0]), 5)
                .bounds(0, -1, 2)
                .start(at)
                .build();

        Result result = Claim.solver(run -> {
                    run.prepare(Run.Preparation.UNSCALED);
                    Iterate start = run.start();
                    for (double accuracy : new double[] {1e-6, 2e-9, 5e-10}) {
                        assertThat(start.differentiate()).isTrue();
                        assertThat(start.gradient()[0]).isCloseTo(Math.exp(at), within(accuracy));
                        assertThat(start.jacobian().values()[0]).isCloseTo(Math.cos(at), within(accuracy));
                        run.refineDerivatives();
                    }
                    return Outcome.INFEASIBLE;
                })
                .solve(problem);

        assertThat(result.objectiveEvaluations()).isEqualTo(1 + 1 + 2 + 4);
    }
}

package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqp4j.Derivatives;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;

class AwkwardCasesTest {
    private static final Solver SOLVER = Solver.defaults();

    static Stream<Arguments> everyCaseWithEveryKindOfDerivative() {
        return Case.all().stream()
                .flatMap(c -> Stream.of(Derivatives.values())
                        .filter(d -> d != Derivatives.NONE || !c.needsGradient)
                        .map(d -> Arguments.of(c, d)));
    }

    static Stream<Case> everyCase() {
        return Case.all().stream();
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource
    void everyCaseWithEveryKindOfDerivative(Case expected, Derivatives derivatives) {
        Result result = SOLVER.solve(new Rescaled(expected.problem, derivatives));

        if (expected.needsHessian && derivatives != Derivatives.SECOND) {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.message()).contains("stationary", "saddle point cannot be ruled out");
        } else {
            assertAnswer(expected, result, derivatives);
        }
    }

    /** The model itself also says which of its functions are linear, which takes other paths. */
    @ParameterizedTest
    @MethodSource
    void everyCase(Case expected) {
        assertAnswer(expected, SOLVER.solve(expected.problem), Derivatives.SECOND);
    }

    @Test
    void differencesCannotGiveAFixedVariablesMultiplier() {
        Result result = SOLVER.solve(new Rescaled(Case.named("fixed-variable").problem, Derivatives.NONE));

        assertThat(result.boundMultipliers()[1]).isNaN();
        assertThat(result.boundMultipliers()[0]).isZero();
    }

    @Test
    void infeasibilityComesWithTheLeastViolationAndTheRowsAtFault() {
        Result result = SOLVER.solve(Case.named("infeasible-nonlinear").problem);

        // On x1 = 0 the violations x2^2 - 1 and 2 - x2 trade off between x2 = 1 and x2 = 2; nothing else does better.
        assertThat(result.violation()).isLessThanOrEqualTo(0.5 + 1e-6);
        assertThat(result.violatedConstraints()).contains(1);
        assertThat(result.message()).contains("Locally infeasible", "parabola", "below 2.0");
    }

    private static void assertAnswer(Case expected, Result result, Derivatives derivatives) {
        assertThat(result.status()).as("%s", result).isEqualTo(expected.status);
        if (expected.status == Status.OPTIMAL) {
            assertClose(new double[] {result.objective()}, new double[] {expected.objective});
            assertClose(result.x(), expected.x);
            assertClose(result.multipliers(), expected.y);
            if (derivatives != Derivatives.NONE || !expected.name.contains("fixed")) {
                assertClose(result.boundMultipliers(), expected.z);
            }
        }
    }

    private static void assertClose(double[] found, double[] wanted) {
        for (int k = 0; k < wanted.length; k++) {
            assertThat(found[k]).isCloseTo(wanted[k], within(wanted[k] == 0 ? 1e-5 : 1e-4 * Math.abs(wanted[k])));
        }
    }
}

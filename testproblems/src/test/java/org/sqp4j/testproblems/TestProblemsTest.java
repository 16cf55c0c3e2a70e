package org.sqp4j.testproblems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestProblemsTest {
    @Test
    void everyProblemIsFoundByItsName() {
        assertThat(TestProblems.hockSchittkowski()).hasSize(107);
        assertThat(TestProblems.all().stream().map(TestProblem::name))
                .doesNotHaveDuplicates()
                .allSatisfy(name -> assertThat(find(name).name()).isEqualTo(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hs000", "hs082", "hs999", "hs71", "HS071", "hs071.nl", "chain-100", "hanging-chain-"})
    void anUnknownNameFindsNothing(String name) {
        assertThat(TestProblems.find(name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimal-control-0", "hanging-chain-9", "boundary-control-99999999999"})
    void aSizeOutOfRangeIsRefused(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TestProblems.find(name))
                .withMessageContaining("between 10 and 10000000");
    }

    @Test
    void aSizeIsRoundedDownToTheGrid() {
        assertThat(find("optimal-control-1000").problem().variableCount()).isEqualTo(3 * 333);
        assertThat(find("hanging-chain-1001").problem().variableCount()).isEqualTo(2 * 500);
        assertThat(find("boundary-control-1000").problem().variableCount()).isEqualTo(31 * 31 - 4);
    }

    @Test
    void aLongChainApproachesTheCatenary() {
        // A catenary of length 1 with parameter a spans 2 a asinh(1 / 2a); this a makes that 0.75.
        double a = 1;
        for (int i = 0; i < 500; i++) {
            a = 0.375 / Math.log(0.5 / a + Math.hypot(1, 0.5 / a));
        }
        double meanHeight = 0.375 * a - Math.hypot(a, 0.5) / 2;
        int links = 2001;
        assertThat(TestProblems.hangingChain(4000).optimum() / links / links).isCloseTo(meanHeight, within(1e-6));
    }

    @Test
    void traitsAreReadOffTheProblem() {
        assertThat(find("hs071").traits())
                .containsExactly(Trait.EQUALITIES, Trait.INEQUALITIES, Trait.BOUNDS, Trait.NONLINEAR_CONSTRAINTS);
        assertThat(find("hs035").traits())
                .containsExactly(
                        Trait.INEQUALITIES,
                        Trait.BOUNDS,
                        Trait.QUADRATIC_OBJECTIVE,
                        Trait.FEASIBLE_START,
                        Trait.CONVEX);
        assertThat(find("hs046").has(Trait.FEASIBLE_START)).isTrue();
        assertThat(find("hs045").has(Trait.FEASIBLE_START)).isFalse();
    }

    @Test
    void aValueIsMatchedAgainstEveryLocalOptimum() {
        TestProblem test = find("hs044");
        assertThat(test.optimum()).isEqualTo(-15);
        assertThat(test.isLocalOptimum(-13.00001, 1e-6)).isTrue();
        assertThat(test.isLocalOptimum(-13.0001, 1e-6)).isFalse();
        assertThat(test.isLocalOptimum(Double.NaN, 1e-6)).isFalse();
    }

    private static TestProblem find(String name) {
        return TestProblems.find(name).orElseThrow();
    }
}

package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.lang.System.Logger;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqp4j.IterationLog;
import org.sqp4j.Options;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.testproblems.TestProblems;

/** Settings as people type them, and what a solve tells of itself. */
class SettingsTest {
    private static final Problem HS071 =
            TestProblems.find("hs071").orElseThrow().problem();

    @Test
    void keysAndIdsIgnoreCaseAndHyphens() {
        Result result = solve("Algorithm=Interior_Point", "MAX-ITERATIONS=2", "barrier-update=MONOTONE", "scaling=off");

        assertThat(result.methods().get(0)).startsWith("interior-point");
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(2);
    }

    @Test
    void theLastSpellingOfAKeyWins() {
        assertThat(solve("max_iterations=3", "Max-Iterations=2", "max_iterations=1")
                        .iterations())
                .isOne();
    }

    @Test
    void aNearIdIsSuggested() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve("algorithm=interior"))
                .withMessageEndingWith("did you mean interior-point?");
    }

    @ParameterizedTest
    @CsvSource({"30s, 30", "5m, 300", "1.5 H, 5400", "250ms, 0.25", "1e2, 100", "2 days, 172800", "Inf, Infinity"})
    void aTimeMayHaveAUnit(String text, double seconds) {
        assertThat(Options.TIME_LIMIT.parse(text)).isEqualTo(seconds);
    }

    @Test
    void aHugeCountMeansNoLimit() {
        assertThat(Options.MAX_ITERATIONS.parse("1e10")).isEqualTo(Integer.MAX_VALUE);
        assertThat(solve("max_iterations=inf", "max_evaluations=1e10").isOptimal())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lbfgs_memory=4 tolerance=1e-8                    | lbfgs_memory=4
            lbfgs_memory=4 hessian=lbfgs                     |
            sparse_backend=supernodal                        | sparse_backend=supernodal
            algorithm=interior-point backend=ejml            | backend=ejml
            initial_barrier=1 sparse_backend=supernodal      |
            initial_radius=1 scaling=yes                     |
            algorithm=parametric-eqp safeguards=no scaling=yes | scaling=yes
            """)
    void aSettingWithoutEffectIsReported(String settings, String unused) {
        Problem equalities = TestProblems.find("hs006").orElseThrow().problem();
        Result result =
                Solver.builder().options(settings.split(" ", -1)).build().solve(equalities);

        assertThat(result.unusedSettings()).isEqualTo(unused == null ? List.of() : List.of(unused));
    }

    @Test
    void methodsNameTheDenseBackendWhereOneRan() {
        assertThat(solve("algorithm=filter-sqp").methods().get(0)).endsWith(" backend=ejml");
        assertThat(solve("algorithm=interior-point").methods().get(0)).doesNotContain(" backend=");
    }

    @Test
    void iterationsGiveShadowPrices() {
        Problem problem = Problem.builder(2)
                .maximize(x -> 3 * x[0] + x[1] - x[1] * x[1] / 4)
                .atMost(x -> x[0] + x[1], 2)
                .bounds(0, 0, 1)
                .build();
        List<double[]> seen = new ArrayList<>();

        Solver.builder()
                .listener(at -> seen.add(new double[] {at.multipliers()[0], at.boundMultipliers()[0]}))
                .build()
                .solve(problem);

        assertThat(seen.get(seen.size() - 1)).containsExactly(new double[] {0.5, 2.5}, within(1e-4));
    }

    @Test
    void aLoggerGetsTheTableLineByLine() {
        StringBuilder table = new StringBuilder();
        Records logger = new Records(new ArrayList<>());

        Solver.builder()
                .listener(IterationLog.to(table))
                .listener(IterationLog.to(logger, Logger.Level.INFO))
                .listener(IterationLog.to(logger, Logger.Level.DEBUG))
                .build()
                .solve(HS071);

        assertThat(logger.lines)
                .hasSizeGreaterThan(2)
                .isEqualTo(table.toString().lines().toList());
    }

    private record Records(List<String> lines) implements Logger {
        @Override
        public String getName() {
            return "records";
        }

        @Override
        public boolean isLoggable(Level level) {
            return level == Level.INFO;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
            lines.add(message);
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
            lines.add(format);
        }
    }

    private static Result solve(String... settings) {
        return Solver.builder().options(settings).build().solve(HS071);
    }
}

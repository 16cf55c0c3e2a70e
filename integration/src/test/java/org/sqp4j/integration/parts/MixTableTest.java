package org.sqp4j.integration.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqp4j.Plugins;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** Runs every step model in both loops with every part that judges a point, and keeps the manual's table of them true. */
class MixTableTest {
    private static final Plugins PLUGINS = Plugins.discover();
    private static final Path GENERATED = Path.of("target/mix-table.md");

    /** In hs111 an exponential can fade until its slope is 1e-40, and the point is then stationary in doubles. */
    private static final Set<String> PLATEAUS = Set.of("hs111");

    private static Solver build(String settings) {
        return Solver.builder()
                .maxIterations(1000)
                .options(settings.split(" ", -1))
                .build();
    }

    private static Stream<String> settings(ComponentKind<?> kind) {
        return PLUGINS.list(kind).stream().map(part -> kind.key() + "=" + part.id());
    }

    @Test
    void everyAllowedMixSolvesAndTheManualHasItsCount() throws IOException {
        List<String> judges = Stream.concat(
                        settings(ComponentKind.ACCEPTANCE).filter(setting -> !setting.endsWith("=merit")),
                        settings(ComponentKind.MERIT))
                .toList();
        List<String> loops = Stream.concat(
                        Stream.of("algorithm=trust-region-loop"), settings(ComponentKind.LINE_SEARCH))
                .toList();
        List<String> table = new ArrayList<>();
        table.add("| step | loop | " + judges.stream().map(MixTableTest::value).collect(Collectors.joining(" | "))
                + " |");
        table.add("|---".repeat(2 + judges.size()) + "|");
        for (String step : settings(ComponentKind.STEP).toList()) {
            for (String loop : loops) {
                String mix = step + " " + (loop.startsWith("algorithm") ? "" : "algorithm=line-search-loop ") + loop;
                table.add("| " + value(step) + " | " + value(loop) + " | "
                        + judges.stream().map(judge -> cell(mix + " " + judge)).collect(Collectors.joining(" | "))
                        + " |");
            }
        }
        Files.write(GENERATED, table);
        assertManualHas(table);
    }

    private static String value(String setting) {
        return "`" + setting.substring(setting.indexOf('=') + 1) + "`";
    }

    private static String cell(String mix) {
        Solver solver;
        try {
            solver = build(mix);
        } catch (RefusedException refusal) {
            assertThat(refusal).hasMessageContaining("it compares merit values");
            return "refused";
        }
        int taken = 0;
        int solved = 0;
        for (TestProblem known : TestProblems.hockSchittkowski()) {
            if (!mix.contains("gauss-newton") || known.problem().residuals().isPresent()) {
                Result result = solver.solve(known.problem());
                taken++;
                solved += result.isOptimal() && known.isLocalOptimum(result.objective(), 1e-5) ? 1 : 0;
                assertThat(result.isOptimal()
                                && !known.isLocalOptimum(result.objective(), 1e-3)
                                && !PLATEAUS.contains(known.name()))
                        .as("a false claim of %s on %s: %s", mix, known.name(), result)
                        .isFalse();
            }
        }
        assertThat(solved).as(mix).isGreaterThanOrEqualTo(taken * 95 / 107);
        return String.valueOf(solved);
    }

    /** Counts differ by one or two between processors. */
    private static void assertManualHas(List<String> table) throws IOException {
        String renew = "docs/custom-solvers.md; to renew its table, copy integration/" + GENERATED;
        List<String> page = Files.readAllLines(Path.of("../docs/custom-solvers.md"));
        assertThat(page).as(renew).contains(table.get(0));
        Pattern bar = Pattern.compile(" ?\\| ?");
        for (int row = 2; row < table.size(); row++) {
            String[] measured = bar.split(table.get(row), -1);
            String[] printed = bar.split(page.get(page.indexOf(table.get(0)) + row), -1);
            assertThat(printed).as(renew).hasSameSizeAs(measured);
            for (int k = 0; k < measured.length; k++) {
                boolean counts = (measured[k] + " " + printed[k]).matches("\\d+ \\d+");
                assertThat(
                                counts
                                        ? Math.abs(Integer.parseInt(measured[k]) - Integer.parseInt(printed[k])) <= 2
                                        : measured[k].equals(printed[k]))
                        .as("%s: %s", renew, table.get(row))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "step=barrier line_search=armijo merit=max; hs071; line-search-loop step=barrier merit=max line_search=armijo",
                "step=gauss-newton acceptance=filter; hs065; trust-region-loop step=gauss-newton acceptance=filter",
                "algorithm=interior-point line_search=watchdog; hs071; interior-point merit=l1 line_search=watchdog",
                "algorithm=levenberg-marquardt merit=max; hs065; levenberg-marquardt merit=max",
                "algorithm=filter-sqp acceptance=merit merit=max; hs071; filter-sqp merit=max",
                "algorithm=line-search-sqp qp_solver=goldfarb-idnani regularization=modified-cholesky; hs071; line-search-sqp",
                "algorithm=interior-point regularization=modified-cholesky; hs071; interior-point"
            })
    void aMixRunsAsItIsWritten(String mix, String name, String account) {
        TestProblem known = TestProblems.find(name).orElseThrow();
        Result result = build(mix).solve(known.problem());
        assertThat(result.isOptimal() && known.isLocalOptimum(result.objective(), 1e-6))
                .as("%s", result)
                .isTrue();
        assertThat(result.methods()).singleElement().asString().startsWith(account);
        assertThat(result.unusedSettings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "algorithm=filter-sqp line_search=armijo; never searches along it",
                "acceptance=filter merit=max; never weighs one against the other",
                "step=barrier qp_solver=active-set; it solves a linear system",
                "step=gauss-newton hessian=sr1; damps J'J itself",
                "step=gauss-newton regularization=shift; its damping is one already",
                "algorithm=filter-sqp step=barrier; takes any step"
            })
    void aRefusalGivesItsReason(String mix, String reason) {
        assertThatThrownBy(() -> build(mix))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
    }
}

package org.sqp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.cli.Call.sqp4j;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void oneModelShowsATableAndASummary() {
        Call call = sqp4j("solve", "hs071");

        assertThat(call.exit()).isZero();
        assertThat(call.err()).isEmpty();
        assertThat(call.lines().get(0)).contains("iter", "objective", "violation");
        assertThat(call.out()).containsPattern("status +optimal").containsPattern("objective +17\\.0140");
    }

    @Test
    void severalModelsShowALineEach() throws IOException {
        Call call = sqp4j("solve", "hs071", Models.write(folder, "clash", Models.INFEASIBLE));

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.lines()).hasSize(4).last().isEqualTo("1 of 2 optimal");
        assertThat(call.lines().get(2)).contains("[2/2]", "clash", "infeasible");
    }

    @Test
    void anUnreadableModelStopsNoOther() throws IOException {
        Path cut = Models.write(folder, "cut", Models.MINIMIZE.substring(0, 100));
        Path good = Models.write(folder, "a b=1", Models.MINIMIZE);
        Path sols = folder.resolve("new/sols");

        Call call = sqp4j("solve", "--json", "--sol-dir", sols, cut, "missing.nl", "hs999", good, "hs071");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.lines()).hasSize(5).allMatch(line -> line.startsWith("{") && line.endsWith("}"));
        assertThat(call.field("problem")).containsExactly("cut", "missing", "hs999", "a b=1", "hs071");
        assertThat(call.field("status"))
                .containsExactly("unreadable", "unreadable", "unreadable", "optimal", "optimal");
        assertThat(call.err()).contains("cut.nl", "missing.nl", "hs999");
        assertThat(Double.parseDouble(call.field("objective").get(3))).isCloseTo(2.5, within(1e-5));
        assertThat(new Sol(sols.resolve("a b=1.sol")).primals).containsExactly(new double[] {1.5, 1.5}, within(1e-5));
        assertThat(new Sol(sols.resolve("hs071.sol")).primals).hasSize(4);
    }

    @Test
    void aSolutionThatCannotBeWrittenLosesNoOther() throws IOException {
        Files.createDirectories(folder.resolve("hs071.sol/occupied"));

        Call call = sqp4j("solve", "--json", "--sol-dir", folder, "hs071", "hs035");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("cannot write", "hs071.sol");
        assertThat(call.field("status")).containsExactly("optimal", "optimal");
        assertThat(folder.resolve("hs035.sol")).exists();
    }

    @Test
    void jsonHasNullForAnUndefinedNumberAndEscapesNames() throws IOException {
        Call call = sqp4j("solve", "--json", Models.write(folder, "undefined", Models.UNDEFINED));

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.field("status")).containsExactly("evaluation_error");
        assertThat(call.field("objective")).containsExactly("null");
        assertThat(Json.string("a\"b\\c\né")).isEqualTo("\"a\\\"b\\\\c\\u000a\\u00e9\"");
    }

    @Test
    void jsonHoldsTheSolutionOnRequest() throws IOException {
        Files.writeString(folder.resolve("m.col"), "a\nb\n");
        Call call =
                sqp4j("solve", "--json", "--solution", "lbfgs_memory=3", Models.write(folder, "m", Models.MINIMIZE));

        assertThat(call.out()).contains("\"variableNames\":[\"a\",\"b\"]", "this solve: lbfgs_memory=3");
        assertThat(call.numbers("x")).containsExactly(new double[] {1.5, 1.5}, within(1e-5));
        assertThat(call.numbers("multipliers")).containsExactly(new double[] {-1}, within(1e-5));
        assertThat(call.numbers("boundMultipliers")).containsExactly(new double[] {-2, 0}, within(1e-5));
        assertThat(sqp4j("solve", "--json", "--solution", Models.write(folder, "m", Models.INFEASIBLE))
                        .out())
                .contains("\"conflict\":{\"constraints\":[0],\"lowerBounds\":[0, 1]");
    }

    /** A rehearsal that stopped early would leave the class archive incomplete, and nothing else would show it. */
    @Test
    void theRehearsalSolvesItsModels() throws IOException {
        assertThat(Rehearsal.perform(folder)).containsOnly(0);
        assertThat(new Sol(folder.resolve("large.sol")).code).isZero();
    }

    @Test
    void aHyphenIsStandardInput() {
        InputStream in = new ByteArrayInputStream(Models.MINIMIZE.getBytes(StandardCharsets.UTF_8));
        Call call = Call.reading(in, new Interruption(), "solve", "--json", "-");

        assertThat(call.field("problem")).containsExactly("stdin");
        assertThat(Double.parseDouble(call.field("objective").get(0))).isCloseTo(2.5, within(1e-5));
    }

    @Test
    @Timeout(30)
    void readingEndsAtTheTimeLimitAndAtCtrlC() throws IOException {
        Interruption pressed = new Interruption();
        pressed.request();
        try (PipedOutputStream first = new PipedOutputStream();
                PipedOutputStream second = new PipedOutputStream()) {
            Call late = Call.reading(
                    new PipedInputStream(first),
                    new Interruption(),
                    "solve",
                    "--json",
                    "--sol-dir",
                    folder,
                    "time_limit=10ms",
                    "-",
                    "missing.nl");
            Call stopped = Call.reading(new PipedInputStream(second), pressed, "solve", "-");

            assertThat(late.field("status")).containsExactly("time_limit", "unreadable");
            assertThat(new Sol(folder.resolve("stdin.sol")).code).isEqualTo(401);
            assertThat(stopped.exit()).isEqualTo(1);
            assertThat(stopped.out()).contains("stopped", "Interrupted while reading");
        }
    }

    @Test
    void repeatReportsEachModelOnceWithTheSameResult() {
        Call once = sqp4j("solve", "--json", "hs071", "hs035");
        Call thrice = sqp4j("solve", "--json", "--repeat", 3, "hs071", "hs035");

        assertThat(thrice.field("problem")).containsExactly("hs071", "hs035");
        assertThat(thrice.field("objective")).isEqualTo(once.field("objective"));
        assertThat(thrice.field("objectiveEvaluations")).isEqualTo(once.field("objectiveEvaluations"));
        assertThat(sqp4j("solve", "--repeat", 3, "hs071").out()).containsOnlyOnce(" iter ");
    }

    @Test
    void settingsReachTheSolverFromAnyPosition() {
        Call call = sqp4j("solve", "hs071", "max_iterations=1", "--json");

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.field("status")).containsExactly("iteration_limit");
        assertThat(call.field("iterations")).containsExactly("1");
    }

    @Test
    void anInterruptedListBeginsNoFurtherModel() {
        Interruption interruption = new Interruption();
        interruption.request();

        Call call = Call.with(Map.of(), interruption, "solve", "--json", "--repeat", 2, "hs071", "hs035");

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.field("status")).containsExactly("stopped");
        assertThat(call.err()).contains("1 of 2 models were not begun");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve                                     | no model
            solve tolerance=1e-8                      | no model
            solve --jsn hs071                         | did you mean --json?
            solve --tolerance 1e-8 hs071              | write tolerance=1e-8
            solve --max-iterations=5 hs071            | write max_iterations=5
            solve tolerance 1e-8 hs071                | write tolerance=VALUE
            solve hs071 --sol-dir                     | needs a value
            solve --repeat 2 --repeat=3 hs071         | twice
            solve time_limit=1d hs071                 | 30s, 5m
            solve relax_integralty=on hs071           | did you mean relax_integrality?
            solve mu_strategy=fast hs071              | monotone or adaptive
            solve tol=0 hs071                         | option tol is '0'
            solve option_file_name=absent hs071       | absent
            compare -c hessian=guess hs071            | configuration #1 (hessian=guess)
            compare -c tol=1 --csv m.nl hs071         | .csv
            solve --repeat 0 hs071                    | at least 1
            solve --repeat many hs071                 | many
            solve tolerence=1 hs071                   | tolerence
            solve tolerance=1,5 hs071                 | 1,5
            solve =1 hs071                            | key=value
            solve algorithm=simplex hs071             | line-search-sqp
            solve --plugins nowhere hs071             | nowhere
            solve --sol-dir out a/m.nl b/m.nl         | m.sol
            solve --report m.nl hs071                 | .html
            solve --report r.html hs071 hs035         | one model
            compare hs071                             | --config
            compare -c scaling=no -c scaling=no hs071 | twice
            list everything                           | everything
            slove hs071                               | solve
            """)
    void badUsageIsOneLineThatNamesTheCause(String line, String cause) {
        Call call = sqp4j((Object[]) line.split(" ", -1));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("sqp4j: ").contains(cause).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleMakesNoDifference(String tag) throws IOException {
        Path report = folder.resolve("report.html");
        Object[] line = {"solve", "--report", report, "tolerance=0.5e-6", Models.write(folder, "m", Models.INFEASIBLE)};
        String time = "seconds(<dd>| +)[0-9]+\\.[0-9]+";
        String expected = sqp4j(line).out() + Files.readString(report);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            String found = sqp4j(line).out() + Files.readString(report);
            assertThat(found.replaceAll(time, "")).isEqualTo(expected.replaceAll(time, ""));
            assertThat(sqp4j("compare", "-c", "", "hs071").out()).contains("1 of 1", "1.000");
        } finally {
            Locale.setDefault(before);
        }
    }
}

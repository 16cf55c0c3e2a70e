package org.sqp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.cli.Call.sqp4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqp4j.Status;
import org.sqp4j.model.ampl.NlModel;

class AmplCommandTest {
    @TempDir
    Path folder;

    @Test
    void multipliersAreShadowPricesWhenMinimizing() throws IOException {
        Sol sol = solve(Models.MINIMIZE, "");

        assertThat(sol.code).isZero();
        assertThat(sol.message).startsWith("sqp4j ").contains("optimal");
        assertClose(sol.primals, 1.5, 1.5);
        assertClose(sol.duals, -1);
        assertClose(sol.suffixes.get("ipopt_zL_out"), 0, 0);
        assertClose(sol.suffixes.get("ipopt_zU_out"), -2, 0);
        assertClose(sol.suffixes.get("upper_bound_duals"), -2, 0);
    }

    @Test
    void multipliersChangeSignButNotSideWhenMaximizing() throws IOException {
        Sol sol = solve(Models.MAXIMIZE, "");

        assertClose(sol.duals, 1);
        assertClose(sol.suffixes.get("ipopt_zL_out"), 0, 0);
        assertClose(sol.suffixes.get("ipopt_zU_out"), 2, 0);
    }

    @Test
    void aLowerBoundHasItsOwnSuffixes() throws IOException {
        Sol sol = solve(Models.LOWER_BOUND, "");

        assertClose(sol.duals, -3);
        assertClose(sol.suffixes.get("ipopt_zL_out"), 2, 0);
        assertClose(sol.suffixes.get("lower_bound_duals"), 2, 0);
        assertClose(sol.suffixes.get("ipopt_zU_out"), 0, 0);
    }

    @Test
    void aStartWithItsMultipliersNeedsNoIteration() throws IOException {
        String guesses = "x2\n0 1.5\n1 1.5\nd1\n0 -1\nS4 1 ipopt_zU_in\n0 -2\n";

        assertThat(solve(Models.MINIMIZE + guesses, "", "max_iterations=0").code)
                .isZero();
    }

    @Test
    void multipliersOfZeroAreNoWarmStart() throws IOException {
        assertThat(instance("").start()).isNull();
        assertThat(instance("d1\n0 0\n").start()).isNull();
        assertThat(instance("d1\n0 -1\n").start()).isNotNull();
        assertThat(instance("S4 1 ipopt_zL_in\n0 1\n").start()).isNotNull();
    }

    @Test
    void everyOutcomeExitsZeroWithItsOwnCode() throws IOException {
        assertThat(solve(Models.INFEASIBLE, "").code).isEqualTo(200);
        assertThat(solve(Models.MINIMIZE, "", "time_limit=0").code).isEqualTo(401);
        assertThat(solve(Models.UNDEFINED, "").code).isEqualTo(501);
        assertThat(Arrays.stream(Status.values()).map(SolFile::code))
                .doesNotHaveDuplicates()
                .noneMatch(code -> code > 0 && code < 200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            max_iterations=0                          |                                 | 400
            max_iterations 0                          |                                 | 400
            outlev = 0   max_iterations ="0"          |                                 | 400
            scaling max_iterations= '0'               |                                 | 400
            max_iterations=0                          | max_iterations=100              | 0
            gradient="exact"                          | max_iterations;0                | 400
            scaling False                             | max_iterations 0;scaling=True   | 400
            scaling off                               | Max-Iterations;0                | 400
            scaling max_iter 0                        |                                 | 400
            wantsol=1                                 | gradient="exact";scaling        | 0
            """)
    void optionsComeFromTheVariableAndThenTheArguments(String variable, String arguments, int code) throws IOException {
        String[] words = arguments == null ? new String[0] : arguments.split(";", -1);

        assertThat(solve(Models.MINIMIZE, variable, words).code).isEqualTo(code);
    }

    @Test
    void valuesKeepTheirSpacesAndSigns() {
        List<Map.Entry<String, String>> expected =
                List.of(Map.entry("f", "a b"), Map.entry("g", "c=d"), Map.entry("h", "-1"));
        Keys keys = new Keys(new PluginFolders(List.of()), List.of());

        assertThat(AmplSettings.pairs(List.of("f=a b", "g=\"c=d\"", "h", "-1"), keys))
                .isEqualTo(expected);
        assertThat(AmplSettings.pairs(AmplSettings.words(" f=\"a b\"\tg='c=d'\nh -1"), keys))
                .isEqualTo(expected);
    }

    @Test
    void onlyTheLastExtensionIsReplacedAndItMayBeLeftOut() throws IOException {
        Models.write(folder, "tmp.nl.pyomo", Models.MINIMIZE);

        assertThat(sqp4j(folder.resolve("tmp.nl.pyomo"), "-AMPL").exit()).isZero();
        assertThat(folder.resolve("tmp.nl.pyomo.sol")).exists();
    }

    @Test
    void withoutTheFlagASolutionIsWrittenOnlyOnRequest() throws IOException {
        assertThat(sqp4j(Models.write(folder, "a", Models.MINIMIZE)).out()).contains("optimal");
        sqp4j("-s", Models.write(folder, "b", Models.MINIMIZE));
        sqp4j(Models.write(folder, "c", Models.MINIMIZE), "wantsol=1");
        Call printed = sqp4j(Models.write(folder, "d", Models.MINIMIZE), "wantsol=14");

        assertThat(folder.toFile().list((_folder, name) -> name.endsWith(".sol")))
                .containsOnly("b.sol", "c.sol");
        assertThat(printed.out()).contains("variable", "multiplier").doesNotContain("optimal");
    }

    @Test
    void badInputExitsTwoAndWritesNothing() throws IOException {
        Path model = Models.write(folder, "m", Models.MINIMIZE);
        Call quote = Call.with(Map.of("sqp4j_options", "gradient=\"exact"), new Interruption(), model, "-AMPL");
        Call option = sqp4j(model, "-AMPL", "max_iteration=3");
        Call range = sqp4j(model, "-AMPL", "wantsol=99");
        Call integer = sqp4j(Models.write(folder, "m", Models.INTEGER), "-AMPL");

        assertThat(List.of(quote, option, range, integer)).allMatch(call -> call.exit() == 2);
        assertThat(quote.err()).contains("quote");
        assertThat(option.err()).contains("max_iteration'", "did you mean max_iterations?");
        assertThat(range.err()).contains("wantsol");
        assertThat(integer.err()).contains("integer");
        assertThat(folder.resolve("m.sol")).doesNotExist();
    }

    @Test
    void theEndingMayBeInUpperCase() throws IOException {
        assertThat(sqp4j(Files.writeString(folder.resolve("M.NL"), Models.MINIMIZE), "-AMPL")
                        .exit())
                .isZero();
        assertThat(new Sol(folder.resolve("M.sol")).code).isZero();
    }

    @Test
    void anUnwritableSolutionIsFoundBeforeTheSolve() throws IOException {
        Files.createDirectory(folder.resolve("m.sol"));
        Path model = Models.write(folder, "m", Models.MINIMIZE);

        for (Call call : List.of(sqp4j(model, "-AMPL"), sqp4j("solve", "--sol-dir", folder, model))) {
            assertThat(call.exit()).isEqualTo(2);
            assertThat(call.out()).isEmpty();
            assertThat(call.err()).contains("cannot write", "m.sol");
        }
    }

    @Test
    void aRelaxationIsSolvedOnRequestAndSaysSo() throws IOException {
        Sol sol = solve(Models.INTEGER, "", "relax_integrality");

        assertClose(sol.primals, 1.5, 1.5);
        assertThat(sol.message).contains("continuous relaxation");
    }

    @Test
    void rowsWithoutNamesGetNoneThatCouldBeTheUsers() throws IOException {
        assertThat(solve(Models.INFEASIBLE, "").message)
                .contains(".nl row 1", ".nl column 2", "symbolic_solver_labels")
                .doesNotContain("c[", "x[");
    }

    @Test
    void answersTheCustomaryQuestions() {
        assertThat(sqp4j("-v").out()).matches("sqp4j \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(sqp4j("--version")).isEqualTo(sqp4j("-v"));
        assertThat(sqp4j("-=").out()).contains("wantsol=0", "tolerance=", "damped-bfgs");
        assertThat(sqp4j("-?").out()).contains("Usage", "-AMPL");
        assertThat(sqp4j().err()).contains("Usage");
        assertThat(sqp4j().exit()).isEqualTo(2);
    }

    private Instance instance(String segments) throws IOException {
        return Instance.of("m", NlModel.read(Models.write(folder, "m", Models.MINIMIZE + segments)));
    }

    private Sol solve(String model, String variable, String... arguments) throws IOException {
        List<Object> line = new ArrayList<>(List.of(Models.write(folder, "m", model), "-AMPL"));
        line.addAll(List.of(arguments));
        Call call = Call.with(Map.of("sqp4j_options", variable), new Interruption(), line.toArray());
        assertThat(call.exit()).as(call.err()).isZero();
        return new Sol(folder.resolve("m.sol"));
    }

    private static void assertClose(double[] found, double... expected) {
        assertThat(found).containsExactly(expected, within(1e-5));
    }
}

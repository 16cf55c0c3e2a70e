package org.sqp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.sqp4j.cli.Call.sqp4j;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IpoptOptionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tol=1d-8                                | {tolerance=1e-8}
            tol=1e-20                               | {tolerance=1e-15}
            constr_viol_tol=1e-4                    | {feasibility_tolerance=1e-4}
            max_iterations=5 MAX_ITER=7             | {max_iterations=7}
            max_cpu_time=30 max_wall_time=1m        | {time_limit=30.0}
            hessian_approximation=limited-memory    | {hessian=lbfgs}
            hessian_approximation=exact             | {}
            limited_memory_max_history=9            | {lbfgs_memory=9}
            mu_strategy=monotone mu_init=1e-2       | {barrier_update=monotone, initial_barrier=0.01}
            nlp_scaling_method=none                 | {scaling=false}
            nlp_scaling_method=gradient-based       | {scaling=true}
            """)
    void eachCommonOptionBecomesOursAndSolves(String typed, String ours) {
        assertThat(settings(typed.split(" ", -1)).forSolver()).hasToString(ours);
        assertThat(sqp4j((Object[]) ("solve hs035 " + typed).split(" ", -1)).exit())
                .isZero();
    }

    @Test
    void theOthersGetANoticeEach() {
        Call call = sqp4j("solve", "--json", "linear_solver=ma57", "ma57_pivtol=0.1", "linear_solver=ma57", "hs071");

        assertThat(call.exit()).isZero();
        assertThat(call.err()).hasLineCount(2).contains("linear_solver is an option of Ipopt", "ma57_pivtol");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings("watchdog_step=1"))
                .withMessageContaining("did you mean watchdog_steps?");
    }

    @Test
    void argumentsWinOverAnOptionFile() throws IOException {
        String text = "# tight\r\ntol 1e-9 # too tight?\r\n\r\nmax_iter\t3\r\nhessian \"sr1\"\r\nscaling = off";
        for (byte[] bytes : List.of(text.getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_16))) {
            Path file = Files.write(folder.resolve("my ipopt.opt"), bytes);

            assertThat(settings("max_iter=4", "option_file_name=\"" + file + "\"")
                            .forSolver())
                    .hasToString("{tolerance=1e-9, max_iterations=4, hessian=sr1, scaling=off}");
        }
        Path broken = Files.writeString(folder.resolve("broken.opt"), "tol 1e-9\nmax_iter\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings("option_file_name=" + broken))
                .withMessageContaining("line 2");
    }

    @Test
    void ipoptsOwnFileIsReadOnlyOnRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("ipopt.opt"), "max_iter 3\n");
        IpoptOptions unasked = settings().ipopt();
        IpoptOptions asked = settings("option_file_name=" + file).ipopt();

        unasked.noticeUnreadFile(folder);
        asked.noticeUnreadFile(folder);

        assertThat(unasked.notices()).singleElement().asString().contains("option_file_name=ipopt.opt");
        assertThat(asked.notices()).isEmpty();
    }

    @Test
    void noLineLooksLikeARowOfIpoptsTable() throws IOException {
        Path model = Models.write(folder, "m", Models.MINIMIZE);

        assertThat(sqp4j(model, "-AMPL").lines())
                .anyMatch(line -> line.contains("optimality  "))
                .anyMatch(line -> line.matches("Number of Iterations: \\d+"))
                .noneMatch(line -> line.matches("\\s*\\d.*"));
        assertThat(sqp4j(model, "-AMPL", "print_level=3").out())
                .contains("optimal")
                .doesNotContain("|");
        assertThat(sqp4j(model, "-AMPL", "print_level=0").out()).isEmpty();
    }

    @Test
    void initialMultipliersCanBeDeclined() throws IOException {
        Path model =
                Models.write(folder, "m", Models.MINIMIZE + "x2\n0 1.5\n1 1.5\nd1\n0 -1\nS4 1 ipopt_zU_in\n0 -2\n");

        assertThat(sqp4j("solve", "--json", "mu_init=1", "warm_start_init_point=yes", model)
                        .field("iterations"))
                .containsExactly("0");
        assertThat(sqp4j("solve", "--json", "mu_init=1", "warm_start_init_point=no", model)
                        .field("iterations"))
                .singleElement()
                .isNotEqualTo("0");
    }

    private static Settings settings(String... typed) {
        return new Settings(Operands.pairs(List.of(typed)), new Keys(new PluginFolders(List.of()), List.of()));
    }
}

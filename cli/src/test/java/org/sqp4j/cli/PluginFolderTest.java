package org.sqp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sqp4j.cli.Call.sqp4j;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest {
    private static final String SOURCE = """
            import org.sqp4j.*;
            import org.sqp4j.spi.*;

            public class Unruly implements Algorithm {
                enum Fault { REFUSE, THROW, EXHAUST, SPIN }

                static final Option<Fault> FAULT = Option.ofEnum("fault", Fault.SPIN, "What goes wrong.");

                public String id() { return "unruly"; }
                public String description() { return "Never succeeds"; }
                public java.util.List<Option<?>> options() { return java.util.List.of(FAULT); }

                public Method configure(Configuration configuration) {
                    Fault fault = configuration.option(FAULT);
                    return run -> {
                        switch (fault) {
                            case REFUSE: throw new RefusedException("not this one");
                            case THROW: throw new ArithmeticException("a slip");
                            case EXHAUST: throw new OutOfMemoryError();
                        }
                        run.prepare(Run.Preparation.UNSCALED);
                        run.report(new double[] {1.25, 0.5}, new double[1], 1);
                        while (true) {
                            run.checkpoint();
                        }
                    };
                }
            }
            """;

    @TempDir
    static Path root;

    static Path plugins;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildPlugin() throws IOException {
        Path classes = root.resolve("classes");
        Path source = Files.writeString(root.resolve("Unruly.java"), SOURCE);
        run("javac", "-proc:none", "-cp", Jvm.path(), "-d", classes.toString(), source.toString());
        plugins = Files.createDirectory(root.resolve("my plugins"));
        pack(classes, "Unruly", plugins.resolve("unruly.jar"));
    }

    @Test
    void aPluginIsListedWithItsOptions() {
        assertThat(sqp4j("list", "--plugins", plugins).out()).contains("unruly", "fault=spin", "line-search-sqp");
    }

    @Test
    void noFailureOfOneSolveStopsTheNext() throws IOException {
        assertEachFails("refuse", "refused", "not this one", 510);
        assertEachFails("throw", "error", "a slip", 520);
        assertEachFails("exhaust", "error", "out of memory", 520);
    }

    @Test
    void theProtocolTakesTheFolderAsAnOption() throws IOException {
        Path model = Models.write(folder, "m", Models.MINIMIZE);

        Call call = sqp4j(model, "-AMPL", "plugins=" + plugins, "algorithm=unruly", "fault=refuse");

        assertThat(call.exit()).isZero();
        assertThat(new Sol(folder.resolve("m.sol")).message).contains("not this one");
    }

    @Test
    void aBadJarIsNamed() throws IOException {
        Path jar = folder.resolve("bad.jar");
        pack(folder.resolve("classes"), "Absent", jar);
        Call absent = sqp4j("list", "--plugins", folder);
        Files.delete(jar);
        Files.writeString(jar, "not a jar");
        Call damaged = sqp4j("list", "--plugins", folder);

        assertThat(absent.exit()).isEqualTo(2);
        assertThat(absent.err()).contains("Absent", "bad.jar");
        assertThat(damaged.exit()).isEqualTo(2);
        assertThat(damaged.err()).contains("bad.jar");
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aSignalPrintsTheBestPointAndWritesTheSolution() throws IOException, InterruptedException {
        Path model = Models.write(folder, "m", Models.MINIMIZE);
        Process process = Jvm.onClassPath(model, "-AMPL", "plugins=" + plugins, "algorithm=unruly", "time_limit=50")
                .start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(out.lines().anyMatch(line -> line.matches("\\| +1 .*"))).isTrue();
            process.toHandle().destroy();

            assertThat(String.join("\n", out.lines().toList())).contains("stopped", "Interrupted", "1.250000000");
            assertThat(process.waitFor()).isZero();
        }
        Sol sol = new Sol(folder.resolve("m.sol"));
        assertThat(sol.code).isEqualTo(403);
        assertThat(sol.primals).containsExactly(1.25, 0.5);
    }

    private void assertEachFails(String fault, String status, String message, int code) throws IOException {
        Call call = sqp4j(
                "solve",
                "--json",
                "--plugins",
                plugins,
                "--sol-dir",
                folder,
                "algorithm=unruly",
                "fault=" + fault,
                "hs035",
                "hs071");

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.field("status")).containsExactly(status, status);
        assertThat(call.field("message")).allMatch(text -> text.contains(message));
        assertThat(new Sol(folder.resolve("hs071.sol")).code).isEqualTo(code);
    }

    private static void pack(Path classes, String provider, Path jar) throws IOException {
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.sqp4j.spi.Algorithm"), provider);
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    }

    private static void run(String tool, String... args) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }
}

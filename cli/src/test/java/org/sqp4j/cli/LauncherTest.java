package org.sqp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs bin/sqp4j in a mock checkout, with scripts in place of Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
    private static final String MAVEN = """
            echo built | tee -a builds
            [ ! -e broken ] || exit 1
            sleep 0.2
            mkdir -p cli/target/distribution/sqp4j/lib
            cd cli/target/distribution/sqp4j/lib
            touch jvm.options sqp4j-cli-1.2.3.jar
            """;

    @TempDir
    Path root;

    private Path home;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        home = root.resolve("a checkout");
        source = write(home.resolve("cli/src/main/Main.java"), "");
        write(home.resolve("cli/pom.xml"), "");
        write(home.resolve("pom.xml"), "<modelVersion>4.0.0</modelVersion>\n  <version>1.2.3</version>\n");
        write(home.resolve("bin/sqp4j"), Files.readString(Path.of("../bin/sqp4j")));
        write(root.resolve("tools/bin/mvn"), "#!/bin/sh\n" + MAVEN);
        write(root.resolve("tools/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        Files.createSymbolicLink(root.resolve("inner link"), Path.of("a checkout/bin/sqp4j"));
        Files.createSymbolicLink(root.resolve("tools/link"), root.resolve("inner link"));
    }

    @Test
    void twoAtOnceBuildOnceAndPassTheirArgumentsUnchanged() throws Exception {
        Process first = start("", "solve", "a b.nl", "*", "");
        Process second = start("", "list");

        assertThat(finish(first).lines())
                .endsWith("org.sqp4j.cli.Main", "solve", "a b.nl", "*", "")
                .doesNotContain("built");
        assertThat(finish(second).exit()).isZero();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void onlyAChangeOfTheSourcesRebuilds() throws Exception {
        finish(start("", "list"));
        assertThat(finish(start("", "list")).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        finish(start("", "list"));
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildRunsNothingAndLeavesNoLock() throws Exception {
        write(home.resolve("broken"), "");
        Call failed = finish(start("", "list"));
        Files.delete(home.resolve("broken"));

        assertThat(failed.exit()).isEqualTo(2);
        assertThat(failed.out()).isEmpty();
        assertThat(finish(start("", "list")).exit()).isZero();
    }

    @Test
    void theLockOfADeadProcessIsTakenOver() throws Exception {
        Process dead = start("", "-v");
        finish(dead);
        Path lock = Files.createDirectories(home.resolve("target/launcher")).resolve("lock");
        Files.createSymbolicLink(lock, Path.of(Long.toString(dead.pid())));

        assertThat(finish(start("", "list")).exit()).isZero();
    }

    @Test
    void theVersionNeedsNoBuild() throws Exception {
        assertThat(finish(start("", "-v"))).isEqualTo(new Call(0, "sqp4j 1.2.3\n", ""));
    }

    @Test
    void aDistributionTakesTheUsersJvmOptions() throws Exception {
        Files.delete(home.resolve("cli/pom.xml"));
        write(home.resolve("lib/jvm.options"), "");
        write(home.resolve("lib/sqp4j-cli-4.5.6.jar"), "");

        assertThat(finish(start("", "-v")).out()).isEqualTo("sqp4j 4.5.6\n");
        assertThat(finish(start("-Xmx1g", "list")).lines()).contains("-XX:+UseSerialGC", "-Xmx1g");
        assertThat(finish(start("-XX:+UseG1GC -Xmx1g", "list")).lines())
                .contains("-XX:+UseG1GC", "-Xmx1g")
                .doesNotContain("-XX:+UseSerialGC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m.nl -AMPL tol 1e-8                                   | true
            solve --json --sol-dir out --repeat 1 tol=1e-8 m.nl   | true
            solve a.nl b.nl                                       | false
            solve --repeat 10 m.nl                                | false
            solve m.nl --repeat=2                                 | false
            compare -c tol=1 m.nl                                 | false
            """)
    void onlyASingleSolveHoldsBackTheOptimizingCompiler(String line, boolean single) throws Exception {
        Files.delete(home.resolve("cli/pom.xml"));
        write(home.resolve("lib/jvm.options"), "");

        assertThat(finish(start("", line.split(" ", -1))).out().contains("single-solve.options"))
                .isEqualTo(single);
    }

    private Process start(String jvmOptions, String... args) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(root.resolve("tools/link").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", root.resolve("tools/bin") + ":" + System.getenv("PATH"));
        builder.environment().put("HOME", root.toString());
        builder.environment().put("SQP4J_JAVA_OPTS", jvmOptions);
        return builder.start();
    }

    private static Call finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Call(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}

package org.sqp4j.model.ampl;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.ampl.NlSamples.FULL;
import static org.sqp4j.model.ampl.NlSamples.binary;
import static org.sqp4j.model.ampl.NlSamples.objective;
import static org.sqp4j.model.ampl.NlSamples.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqp4j.Problem;
import org.sqp4j.Sense;
import org.sqp4j.model.Probe;

class NlModelTest {
    private final Path folder;

    NlModelTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void readsText() throws IOException {
        assertIsFull(read(folder, FULL));
    }

    @Test
    void readsBinary() throws IOException {
        assertIsFull(read(folder, binary('b', LITTLE_ENDIAN)));
        assertIsFull(read(folder, binary('b', BIG_ENDIAN)));
        assertIsFull(read(folder, binary('z', LITTLE_ENDIAN)));
    }

    @Test
    void lineEndsMarksAndBlankLinesMakeNoDifference() throws IOException {
        assertIsFull(read(folder, FULL.replace("\n", "\r\n")));
        assertIsFull(read(folder, FULL.replace("\n", "\r")));
        assertIsFull(read(folder, FULL.replace("\n", " \t# note\n")));
        assertIsFull(read(folder, "\ufeff" + FULL + "\n \r\n\n"));
        assertIsFull(read(folder, ("\ufeff" + FULL).getBytes(UTF_16LE)));
    }

    @Test
    void segmentsMayComeInAnyOrder() throws IOException {
        int first = FULL.indexOf("S4 2");
        int last = FULL.indexOf("k2");
        assertIsFull(read(folder, FULL.substring(0, first) + FULL.substring(last) + FULL.substring(first, last)));
    }

    @Test
    void readsNames() throws IOException {
        Files.writeString(folder.resolve("my model.col"), "\ufeffflow['a b']\r\nη\r\nz\r\n\r\n");
        Files.writeString(folder.resolve("my model.row"), "mass\nheat\nprofit\ncost\n");
        Problem problem = read(folder, FULL).problem();

        assertThat(problem.variableName(0)).isEqualTo("flow['a b']");
        assertThat(problem.variableName(1)).isEqualTo("η");
        assertThat(problem.constraintName(1)).isEqualTo("heat");
    }

    @Test
    void ignoresNamesLeftByAnotherModel() throws IOException {
        Files.writeString(folder.resolve("my model.col"), "a\nb\n");
        NlModel model = read(folder, FULL);
        assertThat(model.problem().variableName(0)).isEqualTo(".nl column 1");
        assertThat(model.problem().constraintName(1)).isEqualTo(".nl row 2");
        assertThat(model.notes()).containsExactly("my model.col is not used: it has 2 names, and the model needs 3.");
    }

    @Test
    void modelWithoutAnObjectiveMinimizesZero() throws IOException {
        NlModel model = read(folder, objective("n1").replace("2 0 1", "2 0 0").replace("O0 0\nn1\n", ""));
        assertThat(model.problem().objective(new double[2])).isZero();
        assertThat(model.initialDuals()).isEmpty();
    }

    @Test
    void deepExpressionDoesNotOverflowTheStack() throws IOException {
        Probe probe = new Probe(
                read(folder, objective("o0 v1 o16 ".repeat(50_001) + "v0")).problem());
        assertThat(probe.objective(2, 7)).isEqualTo(5);
        assertThat(probe.gradient(2, 7)).containsExactly(-1, 1);
    }

    @Test
    void interruptStopsTheReading() {
        byte[] text = objective("o16 ".repeat(10_000) + "v0").getBytes(UTF_8);

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> NlModel.reader().read(new ByteArrayInputStream(text), "input"))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    /** Values are at v0 = 0.6, v1 = -1.7. */
    @ParameterizedTest
    @CsvSource({
        "o0 v0 v1, -1.1",
        "o1 v0 v1, 2.3",
        "o2 v0 v1, -1.02",
        "o3 v1 v0, -2.833333333333",
        "o4 v1 v0, -0.5",
        "o5 v1 n3, -4.913",
        "o6 v0 v1, 2.3",
        "o6 v1 v0, 0",
        "o11 3 v0 v1 n0, -1.7",
        "o12 3 v1 v0 n0, 0.6",
        "o13 v1, -2",
        "o14 v1, -1",
        "o15 v1, 1.7",
        "o16 v1, 1.7",
        "o20 n0 v0, 1",
        "o20 v0 o43 v1, 1",
        "o21 v0 v1, 1",
        "o21 o29 v1 n0 o43 v1, 0",
        "o22 v1 v0, 1",
        "o22 v0 v0, 0",
        "o23 v0 v0, 1",
        "o24 v0 v1, 0",
        "o28 v0 v1, 1",
        "o29 v0 v0, 0",
        "o30 v0 v1, 1",
        "o34 v0, 0",
        "o35 o22 v1 n0 o2 v0 v1 o39 v1, -1.02",
        "o35 n0 o43 n-1 v0, 0.6",
        "o37 v0, 0.537049566998",
        "o38 v0, 0.684136808342",
        "o39 v0, 0.774596669241",
        "o40 v0, 0.636653582148",
        "o41 v0, 0.564642473395",
        "o42 v0, -0.221848749616",
        "o43 v0, -0.510825623766",
        "o44 v0, 1.822118800391",
        "o45 v0, 1.185465218242",
        "o46 v0, 0.825335614910",
        "o47 v0, 0.693147180560",
        "o48 v0 v1, 2.802300039136",
        "o49 v0, 0.540419500271",
        "o50 v0, 0.568824898732",
        "o51 v0, 0.643501108793",
        "o52 o16 v1, 1.123230982587",
        "o53 v0, 0.927295218002",
        "o54 3 v0 v1 n1, -0.1",
        "o54 0, 0",
        "o55 v1 v0, -2",
        "o57 o3 v1 n3 n1, -0.6",
        "o58 o3 v1 n3 n1, -0.5",
        "o70 3 v0 v1 n0, 0",
        "o71 3 n0 n0 v1, 1"
    })
    void operatorHasItsValueAndDerivatives(String tokens, double expected) throws IOException {
        Probe probe = new Probe(read(folder, objective(tokens)).problem());
        assertThat(probe.objective(0.6, -1.7)).isCloseTo(expected, within(1e-11));
        probe.checkDerivatives(0.6, -1.7);
    }

    @ParameterizedTest
    @CsvSource({
        "o55 v0 n0.1, 1, 10",
        "o55 v0 n2, -7, -3",
        "o57 v0 n2, 0.125, 0.12",
        "o57 v0 n2, 0.375, 0.38",
        "o57 v0 n2, 2.675, 2.67",
        "o57 v0 n0, -2.5, -2",
        "o57 v0 n-2, 1351, 1400",
        "o57 v0 n1.9, 0.26, 0.3",
        "o57 v0 n400, 1e300, 1e300",
        "o58 v0 n2, 0.29, 0.29",
        "o58 v0 n2, -0.299, -0.29",
        "o58 v0 n-1, 129, 120",
        "o58 v0 n0, 2.9999999999999996, 2"
    })
    void roundsAsAmplDoes(String tokens, double x, double expected) throws IOException {
        assertThat(read(folder, objective(tokens)).problem().objective(new double[] {x, 0}))
                .isEqualTo(expected);
    }

    private static void assertIsFull(NlModel model) {
        Problem problem = model.problem();
        Probe probe = new Probe(problem);
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(probe.objective(1, 2, 3)).isEqualTo(21.25);
        assertThat(probe.constraints(1, 2, 3)).containsExactly(7.5, 2);
        assertThat(probe.jacobian(1, 2, 3)).isDeepEqualTo(new double[][] {{2, 4, 0.5}, {1, 0, -1}});
        probe.checkDerivatives(1, 2, 3);

        double[] lower = new double[3];
        double[] upper = new double[3];
        problem.variableBounds(lower, upper);
        assertThat(lower).containsExactly(0, NEGATIVE_INFINITY, NEGATIVE_INFINITY);
        assertThat(upper).containsExactly(POSITIVE_INFINITY, 8, POSITIVE_INFINITY);
        problem.constraintBounds(lower, upper);
        assertThat(lower).startsWith(1, 2.5);
        assertThat(upper).startsWith(9, 2.5);
        problem.start(lower);
        assertThat(lower).containsExactly(1.5, 0, -1);

        assertThat(model.initialDuals().orElseThrow()).containsExactly(0, -2);
        assertThat(model.variableSuffix("ipopt_zL_in").orElseThrow()).containsExactly(0.25, 0, 1.5);
        assertThat(model.variableSuffix("ipopt_zU_in")).isEmpty();
        assertThat(problem.variableScale(0)).isZero();
        assertThat(problem.variableScale(1)).isEqualTo(8);
        assertThat(problem.constraintScale(0)).isEqualTo(0.25);
        assertThat(problem.objectiveScale()).isEqualTo(2);
    }
}

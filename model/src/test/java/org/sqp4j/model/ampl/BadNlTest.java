package org.sqp4j.model.ampl;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sqp4j.model.ampl.NlSamples.FULL;
import static org.sqp4j.model.ampl.NlSamples.binary;
import static org.sqp4j.model.ampl.NlSamples.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadNlTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " 1 | <html> | not an .nl file",
                " 1 | h3 1 1 0 | 64-bit",
                " 2 | 2000000000 2 2 | header promises 2000000004",
                " 2 | 3 2147483647 2147483647 | header promises",
                " 2 | 99999999999 2 2 | whole number",
                " 2 | -3 2 2 | negative",
                " 2 | 3 2 2 1 1 1 | logical constraints",
                " 3 | 1 1 1 0 0 0 | complementarity",
                " 6 | 0 1 0 1 | external functions",
                " 7 | 1 0 0 0 0 | integer or binary variables",
                " 7 | 0 0 0 0 1 | integer or binary variables",
                " 8 | 2000000000 3 | header promises",
                "10 | 2000000000 0 0 0 0 | header promises",
                "11 | S0 2 sosno | special ordered sets",
                "11 | F0 1 -1 myfunction | external functions",
                "11 | L0 | logical constraints",
                "11 | Q0 | expected a segment but found 'Q'",
                "15 | 1 -2 | scaling_factor is -2.0",
                "20 | V1 1 0 | a second time",
                "22 | o64 | o64 (piecewise-linear term) is not supported",
                "22 | o79 | o79 is not supported",
                "22 | f0 2 | external functions",
                "23 | v3 | used before its V segment",
                "23 | v4 | variable 4 does not exist",
                "27 | C0 | a second time",
                "27 | C2 | constraint 2 does not exist",
                "29 | O0 2 | sense is 2",
                "31 | 2000000000 | cannot hold",
                "36 | n7,5 | expected a number but found '7,5'",
                "36 | nNaN | expected a number",
                "43 | 0 1\u00a09 | no-break space",
                "36 | n7d | expected a number",
                "36 | n7 5 | expected the end of the line",
                "40 | 0 Infinity | must be finite",
                "43 | 0 1 | expected a number but the line ends",
                "43 | 5 1 2 | complementarity",
                "46 | 7 | bound type"
            })
    void faultIsNamedWithItsFileAndLine(int line, String replacement, String cause, @TempDir Path folder) {
        String[] lines = FULL.split("\n", -1);
        lines[line - 1] = replacement;
        assertThatThrownBy(() -> read(folder, String.join("\r\n", lines)))
                .isInstanceOf(NlException.class)
                .hasMessageContaining("my model.nl, line " + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void everyTruncationBeforeTheLastNumberIsRefused(@TempDir Path folder) {
        String toLastNumber = FULL.substring(0, FULL.lastIndexOf(' ') + 2);
        for (byte[] whole : List.of(toLastNumber.getBytes(UTF_8), binary('b', LITTLE_ENDIAN))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(folder, cut), "%d bytes were accepted", length)
                        .isInstanceOf(NlException.class)
                        .hasMessageFindingMatch("my model.nl, (line|offset) \\d+: ");
            }
        }
    }

    @Test
    void binaryFaultIsNamedWithItsOffset(@TempDir Path folder) {
        byte[] whole = binary('b', LITTLE_ENDIAN);
        assertThatThrownBy(() -> read(folder, Arrays.copyOf(whole, whole.length - 1)))
                .hasMessageContaining("offset " + (whole.length - Double.BYTES) + ": the file ends too early");
    }

    @Test
    void missingFileAndDirectoryAreNamed(@TempDir Path folder) {
        for (Path path : List.of(folder, folder.resolve("absent.nl"))) {
            assertThatThrownBy(() -> NlModel.read(path))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(path.toString());
        }
    }

    @Test
    void controlCharactersInAFileDoNotReachTheTerminal() {
        assertThat(NlInput.quote("a\033[2J")).isEqualTo("'a\\x1b[2J'");
    }
}

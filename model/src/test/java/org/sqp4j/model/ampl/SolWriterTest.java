package org.sqp4j.model.ampl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolWriterTest {
    private final Path folder;
    private final Path file;

    SolWriterTest(@TempDir Path folder) {
        this.folder = folder;
        file = folder.resolve("my model.sol");
    }

    @Test
    void writesDualsThenPrimalsThenSuffixesInAnyLocale() throws IOException {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            NlSamples.read(folder, NlSamples.FULL)
                    .solWriter()
                    .message("optimal")
                    .code(0)
                    .primals(new double[] {1.5, 2e-9, -3})
                    .duals(new double[] {0.25, Double.NaN})
                    .variableSuffix("ipopt_zL_out", new double[] {0, Double.NaN, 0.5})
                    .constraintSuffix("slack", new double[] {2, 0})
                    .write(file);
        } finally {
            Locale.setDefault(original);
        }
        assertThat(lines())
                .isEqualTo("optimal//Options/3/1/1/0/2/2/3/3/0.25/0.0/1.5/2.0E-9/-3.0/objno 0 0/"
                        + "suffix 4 3 13 0 0/ipopt_zL_out/0 0.0/1 0.0/2 0.5/suffix 5 2 6 0 0/slack/0 2.0/1 0.0/");
    }

    @Test
    void failureNeedsNoPoint() throws IOException {
        SolWriter.of(3, 2).message("refused").write(file);
        assertThat(lines()).isEqualTo("refused//Options/3/1/1/0/2/0/3/0/objno 0 500/");
    }

    @Test
    void echoesTheBoundTolerance() throws IOException {
        NlSamples.read(folder, NlSamples.FULL.replace("g3 1 1 0", "g3 1 3 0 0.5"))
                .solWriter()
                .message("m")
                .write(file);
        assertThat(lines()).isEqualTo("m//Options/5/1/3/0/2/0/3/0/0.5/objno 0 500/");
    }

    @Test
    void messageCannotBeTakenForData() throws IOException {
        SolWriter.of(0, 0).message("row\r\n\nOptions\n \nobjno 0 0\n\bend").write(file);
        assertThat(lines()).startsWith("row/> Options/> objno 0 0/ end//Options/3/");
    }

    @Test
    void replacesAnEarlierFileAndLeavesNothingElse() throws IOException {
        Files.writeString(file, "old\n".repeat(100));
        SolWriter.of(0, 0).message("new").write(file);
        assertThat(lines()).startsWith("new/").doesNotContain("old");
        assertThat(folder.toFile().list()).containsExactly("my model.sol");
    }

    @Test
    void failedWriteLeavesNothingBehind() throws IOException {
        Files.createDirectories(file.resolve("occupied"));
        assertThatIOException().isThrownBy(() -> SolWriter.of(0, 0).write(file)).withMessageContaining("my model.sol");
        assertThat(folder.toFile().list()).containsExactly("my model.sol");
        assertThatIOException()
                .isThrownBy(() -> SolWriter.of(0, 0).write(folder.resolve("absent/a.sol")))
                .withMessageContaining("directory does not exist");
    }

    @Test
    void misuseIsNamed() {
        SolWriter writer = SolWriter.of(2, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> writer.primals(new double[3]))
                .withMessage("primals has 3 values; it must have 2");
        assertThatIllegalArgumentException().isThrownBy(() -> writer.variableSuffix("a\nb", new double[2]));
        assertThatIllegalArgumentException().isThrownBy(() -> writer.code(-1));
    }

    private String lines() throws IOException {
        return Files.readString(file).replace('\n', '/');
    }
}

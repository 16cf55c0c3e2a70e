package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sqp4j.model.ampl.NlSamples.FULL;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NlReaderTest {
    private final Path folder;

    NlReaderTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void readsGzipInAnyCaseWithItsNames() throws IOException {
        Files.write(folder.resolve("M.COL"), "Größe\r\nb\r\n\u0080\r\n".getBytes(ISO_8859_1));
        NlModel model = NlModel.read(Files.write(folder.resolve("M.NL.GZ"), gzip(FULL)));
        assertIsFull(model);
        assertThat(model.problem().variableName(0)).isEqualTo("Größe");
        assertThat(model.problem().variableName(2)).isEqualTo("€");
        assertThat(model.notes()).containsExactly("M.COL is not UTF-8, and was read as Windows-1252.");
    }

    @Test
    void readsAStream() throws IOException {
        assertIsFull(NlModel.reader().read(new ByteArrayInputStream(gzip(FULL)), "piped"));
        assertThatThrownBy(() -> NlModel.reader().read(new ByteArrayInputStream(new byte[0]), "piped"))
                .hasMessage("piped, line 1: the file is empty");
    }

    @Test
    void sizeLimitHoldsOnceUnpacked() throws IOException {
        byte[] packed = gzip("0".repeat(100_000));
        assertThat(InputFiles.unpack(packed, "m", 100_000)).hasSize(100_000);
        assertThatThrownBy(() -> InputFiles.unpack(packed, "m", 99_999)).hasMessageContaining("once unpacked");
    }

    @Test
    void namesDamagedAndOtherCompression() throws IOException {
        byte[] packed = gzip(FULL);
        assertThatThrownBy(() -> NlSamples.read(folder, Arrays.copyOf(packed, packed.length - 3)))
                .hasMessageContaining("gzip data is truncated");
        assertThatThrownBy(() -> NlSamples.read(folder, "BZh91AY")).hasMessageContaining("compressed with bzip2");
    }

    @Test
    void takesALastLineWithNoLineEndAndSaysSo() throws IOException {
        NlModel model = NlSamples.read(folder, FULL.stripTrailing());
        assertIsFull(model);
        assertThat(model.notes()).singleElement().asString().contains("no line end");
    }

    @Test
    void relaxesIntegralityOnlyOnRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("m.nl"), FULL.replace("\n 0 0 0 0 0\n", "\n 1 1 0 0 0\n"));
        assertThatThrownBy(() -> NlModel.read(file)).hasMessageContaining("relax_integrality=true");
        NlModel model = NlModel.reader().relaxIntegrality(true).read(file);
        assertIsFull(model);
        assertThat(model.notes()).singleElement().asString().contains("relaxation", "2 variables");
    }

    private static void assertIsFull(NlModel model) {
        assertThat(model.problem().objective(new double[] {1, 0, 3})).isEqualTo(2 * 3 + 3.25);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}

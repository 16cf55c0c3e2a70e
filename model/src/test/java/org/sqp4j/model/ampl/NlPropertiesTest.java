package org.sqp4j.model.ampl;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.sqp4j.Problem;
import org.sqp4j.model.Probe;

class NlPropertiesTest {
    private final Path file;

    NlPropertiesTest() throws IOException {
        file = Files.createTempFile("property", ".nl");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(tries = 300, seed = "1")
    void damagedFileIsReadOrRefusedButNeverCrashes(@ForAll long seed, @ForAll boolean text) throws IOException {
        Random random = new Random(seed);
        byte[] content = text ? NlSamples.FULL.getBytes(UTF_8) : NlSamples.binary('b', BIG_ENDIAN);
        for (int i = random.nextInt(3); i >= 0; i--) {
            content[random.nextInt(content.length)] =
                    random.nextBoolean() ? content[random.nextInt(content.length)] : (byte) random.nextInt();
        }
        try {
            Problem problem = NlModel.read(Files.write(file, content)).problem();
            assertThat(new Probe(problem).hessian(1, 2, 3)).hasDimensions(3, 3);
        } catch (NlException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
        }
    }

    @Property(tries = 50, seed = "1")
    void numbersAreReadExactly(@ForAll long bits) throws IOException {
        double number = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(number) && number != 0);
        Files.writeString(file, NlSamples.objective("n" + number));
        assertThat(NlModel.read(file).problem().objective(new double[2])).isEqualTo(number);
    }
}

package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class PlainNumbersTest {
    @Property(tries = 2000, seed = "1")
    void agreesWithTheJdkNextToTies(
            @ForAll @LongRange(min = 1L << 52, max = 1L << 53) long significand,
            @ForAll @IntRange(min = -70, max = 10) int exponent,
            @ForAll @IntRange(min = 1, max = 19) int digits) {
        double below = Math.scalb((double) significand, exponent);
        BigDecimal tie = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
        String text = tie.round(new MathContext(digits)).toString();
        assertThat(real(text)).isIn(Double.NaN, Double.parseDouble(text));
    }

    @Property(tries = 5000, seed = "1")
    void whatIsWrittenIsReadBack(
            @ForAll @LongRange(min = 1L << 52, max = 1L << 53) long significand,
            @ForAll @IntRange(min = -145, max = 10) int exponent,
            @ForAll boolean negative) {
        double value = Math.scalb((double) (negative ? -significand : significand), exponent);
        StringBuilder text = new StringBuilder("7 ");
        PlainNumbers.append(text, value);
        assertThat(Double.parseDouble(text.substring(2))).isEqualTo(value);
    }

    @Example
    void takesTheUsualForms() {
        for (String text : new String[] {"0", "-0", "5.", ".5", "-1.25e+3", "1E-7", "0.12345678901234567"}) {
            assertThat(Double.toString(real(text))).isEqualTo(Double.toString(Double.parseDouble(text)));
        }
    }

    @Example
    void leavesEverythingElse() {
        for (String text : new String[] {"-", ".", "e5", "1e", "1e+", "1.2.3", "1d", "1d2", "1,5", "1e400", "inf"}) {
            assertThat(real(text)).as(text).isNaN();
        }
    }

    private static double real(String text) {
        return PlainNumbers.real(text.getBytes(ISO_8859_1), 0, text.length());
    }
}

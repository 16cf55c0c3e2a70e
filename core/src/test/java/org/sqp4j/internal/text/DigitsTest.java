package org.sqp4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DigitsTest {
    @Property(tries = 500, seed = "1")
    void agreesWithTheFormatter(@ForAll int digits, @ForAll @IntRange(min = -30, max = 4) int exponent) {
        double value = digits * Math.pow(10, exponent);
        assertThat(Digits.scientific(value, 2)).isEqualTo(String.format(Locale.ROOT, "%.2e", value));
        assertThat(Digits.significant(value, 7)).isEqualTo(String.format(Locale.ROOT, "%.7g", value));
        assertThat(Digits.fixed(Math.abs(value), 6)).isEqualTo(String.format(Locale.ROOT, "%.6f", Math.abs(value)));
    }

    @Example
    void roundingMayCarryIntoTheExponent() {
        assertThat(Digits.scientific(9.996e99, 2)).isEqualTo("1.00e+100");
        assertThat(Digits.significant(999.96, 3)).isEqualTo("1.00e+03");
        assertThat(Digits.scientific(Double.NaN, 2)).isEqualTo("-");
    }
}

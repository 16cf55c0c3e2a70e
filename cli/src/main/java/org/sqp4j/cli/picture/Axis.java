package org.sqp4j.cli.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A titled range of values with round ticks. */
public final class Axis {
    private static final int MOST_TICKS = 7;

    final String title;
    final List<BigDecimal> ticks = new ArrayList<>();
    private final double low;
    private final double high;
    private final boolean logarithmic;

    private Axis(String title, double low, double high, boolean logarithmic) {
        this.title = title;
        this.low = low;
        this.high = high;
        this.logarithmic = logarithmic;
    }

    /** Returns a linear axis. A range too narrow to label is widened. */
    public static Axis linear(String title, double low, double high) {
        if (!(low <= high)) {
            return linear(title, 0, 1);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > 1e-9 * size + 1e-300 ? 0 : Math.max(1e-3 * size, 1e-3);
        Axis axis = new Axis(title, Math.max(low - margin, -1e300), Math.min(high + margin, 1e300), false);
        axis.addTicks(0);
        return axis;
    }

    /** Returns an axis from 0 to a count, with whole numbers for ticks. */
    public static Axis counting(String title, int count) {
        Axis axis = new Axis(title, 0, Math.max(1, count), false);
        axis.addTicks(1);
        return axis;
    }

    /** Returns a logarithmic axis between the powers of the base, 2 or 10, that enclose a positive range. */
    public static Axis logarithmic(String title, int base, double low, double high) {
        int first = (int) Math.floor(Math.log(low) / Math.log(base) + 1e-9);
        int last = Math.max(first + 1, (int) Math.ceil(Math.log(high) / Math.log(base) - 1e-9));
        Axis axis = new Axis(title, first * Math.log(base), last * Math.log(base), true);
        for (int power = first; power <= last; power += 1 + (last - first) / (MOST_TICKS + 2)) {
            BigDecimal factor = BigDecimal.valueOf(base).pow(Math.abs(power));
            axis.ticks.add(power < 0 ? BigDecimal.ONE.divide(factor) : factor);
        }
        return axis;
    }

    private void addTicks(double leastStep) {
        if (!(low < high)) {
            return;
        }
        double rough = Math.max(leastStep, (high - low) / MOST_TICKS);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        for (long k = (long) Math.ceil(low / step.doubleValue()); k <= high / step.doubleValue() + 1e-9; k++) {
            ticks.add(step.multiply(BigDecimal.valueOf(k)));
        }
    }

    /** Returns where a value lies, from 0 to 1. One beyond an end, such as zero on a logarithmic axis, lies on it. */
    double fraction(double value) {
        double position = logarithmic ? Math.log(value) : value;
        return Math.max(0, Math.min(1, (position - low) / (high - low)));
    }

    static String label(BigDecimal tick) {
        BigDecimal plain = tick.stripTrailingZeros();
        int exponent = plain.precision() - plain.scale() - 1;
        return exponent >= -3 && exponent <= 5
                ? plain.toPlainString()
                : plain.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}

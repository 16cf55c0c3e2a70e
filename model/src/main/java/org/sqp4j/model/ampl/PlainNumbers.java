package org.sqp4j.model.ampl;

/**
 * Reads the usual decimal numbers to the same bits as {@link Double#parseDouble}, and writes numbers that it reads back.
 * For 17 digits the JDK's conversions work in big integers, which a fresh JVM is slow to compile.
 */
final class PlainNumbers {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long MOST_BEFORE_A_DIGIT = 100_000_000_000_000_000L;
    private static final double LOG10_OF_2 = 0.3010299956639812;
    private static final int MOST_NATURAL_DIGITS = 9;

    private PlainNumbers() {}

    /** Returns the value of up to nine digits, or -1 for any other text. */
    static int natural(byte[] bytes, int start, int end) {
        if (end == start || end - start > MOST_NATURAL_DIGITS) {
            return -1;
        }
        int value = 0;
        for (int i = start; i < end; i++) {
            int digit = bytes[i] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** Returns the value of a number with up to 18 digits and a moderate exponent, or NaN for any other text. */
    static double real(byte[] bytes, int start, int end) {
        boolean negative = bytes[start] == '-';
        int first = negative ? start + 1 : start;
        long digits = 0;
        int point = -1;
        int i = first;
        for (; i < end; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9 && digits < MOST_BEFORE_A_DIGIT) {
                digits = 10 * digits + digit;
            } else if (bytes[i] == '.' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        if (i - first == (point < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        long exponent = point < 0 ? 0 : point + 1 - i;
        if (i < end) {
            boolean signed = i + 1 < end && (bytes[i + 1] == '-' || bytes[i + 1] == '+');
            int stated = natural(bytes, signed ? i + 2 : i + 1, end);
            if (stated < 0 || (bytes[i] != 'e' && bytes[i] != 'E')) {
                return Double.NaN;
            }
            exponent += bytes[i + 1] == '-' ? -stated : stated;
        }
        double value = Math.abs(exponent) < POWERS.length ? scaled(digits, (int) exponent) : Double.NaN;
        return negative ? -value : value;
    }

    /** Appends 17 or 18 digits and an exponent, which identify any double, though fewer often would. */
    static void append(StringBuilder text, double value) {
        double size = Math.abs(value);
        if (!(size > 1e-26 && size < 1e16)) {
            text.append(value);
            return;
        }
        // The binary exponent gives the decimal one, or one less.
        int shift = 16 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
        int first = Math.min(shift, POWERS.length - 1);
        double middle = size * POWERS[first];
        double high = middle * POWERS[shift - first];
        double low = Math.fma(middle, POWERS[shift - first], -high)
                + Math.fma(size, POWERS[first], -middle) * POWERS[shift - first];
        long digits = (long) high + Math.round(low);
        int start = text.append(value < 0 ? "-" : "").length();
        int exponent = text.append(digits).length() - start - 1 - shift;
        text.insert(start + 1, '.').append('E').append(exponent);
    }

    private static double scaled(long digits, int exponent) {
        double high = (double) digits;
        double low = (double) (digits - (long) high);
        if (low == 0) {
            // Both operands are exact, so the one rounding is the right one (Clinger).
            return exponent < 0 ? high / POWERS[-exponent] : high * POWERS[exponent];
        }
        if (exponent > 0) {
            return Double.NaN;
        }
        double power = POWERS[-exponent];
        double quotient = high / power;
        double correction = (Math.fma(-quotient, power, high) + low) / power;
        // The correction is good to 50 bits. If that cannot settle the rounding, the number is all but a tie.
        double value = quotient + correction * (1 + 0x1p-48);
        return value == quotient + correction * (1 - 0x1p-48) ? value : Double.NaN;
    }
}

package org.herring.crystal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text for people, the same in every locale and never with a negative zero. */
public final class Decimals {
    private Decimals() {}

    /** With exactly this many decimals. */
    public static String fixed(int decimals, double value) {
        return Double.isFinite(value) ? round(decimals, value).toPlainString() : Double.toString(value);
    }

    /** With at most this many decimals. */
    public static String upTo(int decimals, double value) {
        return Double.isFinite(value)
                ? round(decimals, value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** With at most this many significant digits, and an exponent only if it is very large or small. */
    public static String significant(int digits, double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e12 && Math.abs(value) > 1e-7
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    private static BigDecimal round(int decimals, double value) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    }
}

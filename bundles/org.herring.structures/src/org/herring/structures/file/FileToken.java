package org.herring.structures.file;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.api.CalculationException;
import org.herring.crystal.Decimals;

/** A value in a structure file, with the line on which it stands. */
public record FileToken(String text, int line) {
    /** With the exponent of Fortran, and an uncertainty in brackets. */
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eEdD][+-]?\\d{1,3})?)"
                    + "(?:\\(\\d{1,9}\\)|/([1-9]\\d{0,5}))?");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+(?:[eE][+-]?\\d+|\\(\\d+\\))?");
    private static final int LONGEST_SHOWN = 40;

    /** Whether it is more than a CIF's mark for an unknown or idle value. */
    public boolean isKnown() {
        return !text.isBlank() && !text.equals("?") && !text.equals(".");
    }

    /** Whether it is meant for a number, if with a decimal comma. */
    public boolean looksLikeNumber() {
        return NUMBER.matcher(text).matches() || DECIMAL_COMMA.matcher(text).matches();
    }

    /** The number, where it is one. */
    public OptionalDouble number() {
        Matcher number = NUMBER.matcher(text);
        return number.matches()
                ? OptionalDouble.of(Double.parseDouble(number.group(1).replaceAll("[dD]", "e"))
                        / (number.group(2) == null ? 1 : Integer.parseInt(number.group(2))))
                : OptionalDouble.empty();
    }

    /** The number, or a refusal that says what it should have been. */
    public double number(String meaning, double least, double most) {
        double value = number().orElseThrow(() -> refusal(
                DECIMAL_COMMA.matcher(text).matches()
                        ? meaning + " is " + quoted() + ", with a decimal comma. Write a point: "
                                + brief().replace(',', '.') + "."
                        : meaning + " is " + quoted()
                                + ", which is no number. Correct it, or see whether a value is missing before it."));
        if (!(value >= least && value <= most)) {
            throw refusal(meaning + " is " + brief() + ", but must be from " + Decimals.significant(6, least) + " to "
                    + Decimals.significant(6, most) + ". Correct it.");
        }
        return value;
    }

    /** The text, cut short and without control characters. */
    public String brief() {
        return (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text)
                .replaceAll("\\p{Cc}", " ");
    }

    public String quoted() {
        return "'" + brief() + "'";
    }

    public CalculationException refusal(String cause) {
        return new CalculationException("line " + line + ": " + cause);
    }
}

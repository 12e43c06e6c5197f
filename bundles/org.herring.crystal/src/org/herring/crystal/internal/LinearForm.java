package org.herring.crystal.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.crystal.Vector3;

/** Sums such as {@code 1/2-x+y} or {@code 1-η}, in which tables give operations and points. */
public final class LinearForm {
    private static final Pattern TERM = Pattern.compile("([+-]?)(?:(\\d+\\.?\\d*|\\.\\d+)(?:/(\\d+))?\\*?)?(\\p{L})?");

    private LinearForm() {}

    /**
     * The value of a sum that is written without spaces.
     *
     * @throws IllegalArgumentException if it is no sum of numbers and multiples of the given letters
     */
    public static double value(String text, Map<String, Double> letters) {
        Matcher term = TERM.matcher(text);
        double sum = 0;
        int start = 0;
        do {
            boolean isTerm = term.region(start, text.length()).lookingAt()
                    && (start == 0 || !term.group(1).isEmpty())
                    && (term.group(4) == null ? term.group(2) != null : letters.containsKey(term.group(4)));
            if (!isTerm) {
                throw new IllegalArgumentException(text + " is no sum of numbers and " + letters.keySet());
            }
            double size = orOne(term.group(2))
                    / orOne(term.group(3))
                    * (term.group(4) == null ? 1 : letters.get(term.group(4)));
            sum += term.group(1).equals("-") ? -size : size;
            start = term.end();
        } while (start < text.length());
        return sum;
    }

    /** The values of three sums. */
    public static Vector3 vector(List<String> texts, Map<String, Double> letters) {
        if (texts.size() != 3) {
            throw new IllegalArgumentException(texts + " are not three");
        }
        return new Vector3(value(texts.get(0), letters), value(texts.get(1), letters), value(texts.get(2), letters));
    }

    private static double orOne(String number) {
        return number == null ? 1 : Double.parseDouble(number);
    }
}

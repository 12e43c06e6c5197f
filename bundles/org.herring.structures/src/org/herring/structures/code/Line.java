package org.herring.structures.code;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Vector3;
import org.herring.structures.file.FileToken;

/** A line of a structure file without its comment, counted from 1. */
record Line(int number, String text) {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("([+-]?\\d+,\\d+(?:[eE][+-]?\\d+)?),?");
    private static final Pattern REPEAT = Pattern.compile("([1-9]\\d?)\\*([^*]+)");

    /**
     * The words, parted by spaces or, as Fortran allows, by commas. A word such as 0,25 stays whole, so that it is
     * refused for its decimal comma and not read as two numbers.
     */
    List<FileToken> words() {
        return SPACE.splitAsStream(text)
                .flatMap(word -> {
                    Matcher decimal = DECIMAL_COMMA.matcher(word);
                    return decimal.matches() ? Stream.of(decimal.group(1)) : Stream.of(word.split(","));
                })
                .filter(word -> !word.isEmpty())
                .map(this::token)
                .toList();
    }

    /** The line with Fortran's repeats, such as 3*0.5, written out. */
    Line expanded() {
        return new Line(
                number,
                words().stream()
                        .map(word -> {
                            Matcher repeat = REPEAT.matcher(word.text());
                            return repeat.matches()
                                    ? (repeat.group(2) + " ").repeat(Integer.parseInt(repeat.group(1)))
                                    : word.text();
                        })
                        .collect(Collectors.joining(" ")));
    }

    /** The first word, in lower case. */
    String keyword() {
        return SPACE.split(text.strip(), 2)[0].toLowerCase(Locale.ROOT);
    }

    /** A word, counted from 0, or a refusal that says what is missing. */
    FileToken word(int index, String meaning) {
        List<FileToken> words = words();
        if (index >= words.size()) {
            throw refusal(meaning + " is missing. Complete the line.");
        }
        return words.get(index);
    }

    double number(int index, String meaning) {
        return number(word(index, meaning), meaning);
    }

    /** The three numbers from a word on. */
    Vector3 vector(int first, String meaning) {
        String part = "a component of " + meaning;
        return new Vector3(number(first, part), number(first + 1, part), number(first + 2, part));
    }

    /** How many words in a row, from one on, are meant for numbers. */
    int numbersFrom(int first) {
        return (int) words().stream()
                .skip(first)
                .takeWhile(FileToken::looksLikeNumber)
                .count();
    }

    FileToken token(String word) {
        return new FileToken(word, number);
    }

    FileToken whole() {
        return token(text.strip());
    }

    CalculationException refusal(String cause) {
        return whole().refusal(cause);
    }

    static double number(FileToken word, String meaning) {
        return word.number(meaning, -1e6, 1e6);
    }

    static int integer(FileToken word, String meaning, int least, int most) {
        double value = word.number(meaning, least, most);
        if (value != Math.rint(value)) {
            throw word.refusal(meaning + " is " + word.brief() + ", but must be a whole number. Correct it.");
        }
        return (int) value;
    }

    /** A logical value as Fortran reads it: T, .true., F and the like. */
    static boolean flag(FileToken word, String meaning) {
        if (!word.text().matches("(?i)\\.?[tf].*")) {
            throw word.refusal(meaning + " is " + word.quoted() + ", but must be true or false. Correct it.");
        }
        return word.text().matches("(?i)\\.?t.*");
    }
}

package org.herring.structures.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herring.crystal.internal.PlainText;

/** The lines of a POSCAR, counted from 1. Those beyond its end are empty. */
record PoscarLines(List<String> all) {
    static final Pattern WORD = Pattern.compile("[^\\s!#]+");

    private static final int LONGEST_LINE = 100_000;
    private static final Pattern COMMENT = Pattern.compile("[!#]");

    int size() {
        return all.size();
    }

    /** Whether a scale and three vectors follow a line, as they do a title. */
    boolean isTitle(int number) {
        return numbers(number + 1).size() % 2 == 1
                && IntStream.rangeClosed(number + 2, number + 4)
                        .allMatch(each -> numbers(each).size() == 3)
                && size() > number + 6;
    }

    /** The first line from one on that has words; beyond the end if none has. */
    int filled(int from) {
        int number = from;
        while (number <= size() && words(number).isEmpty()) {
            number++;
        }
        return number;
    }

    /** In lower case; empty if the line has no words. */
    String firstLetter(int number) {
        return words(number).stream()
                .findFirst()
                .map(word -> word.text().substring(0, 1).toLowerCase(Locale.ROOT))
                .orElse("");
    }

    /** The numbers with which a line begins. */
    List<FileToken> numbers(int number) {
        return words(number).stream().takeWhile(FileToken::looksLikeNumber).toList();
    }

    /** The words of a line up to any comment. */
    List<FileToken> words(int number) {
        return WORD.matcher(COMMENT.split(text(number), 2)[0])
                .results()
                .map(word -> new FileToken(word.group(), number))
                .toList();
    }

    String text(int number) {
        String line = number <= size() ? all.get(number - 1) : "";
        return PlainText.of(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
    }
}

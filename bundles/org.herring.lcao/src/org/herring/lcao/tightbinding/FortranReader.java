package org.herring.lcao.tightbinding;

import org.herring.api.CalculationException;
import org.herring.api.component.TextFile;
import org.herring.crystal.Vector3;

/**
 * Reads the numbers of a Fortran program's file in turn, without comments after ! or #. A number that fills its field
 * touches the one before, so a sign begins a new one. A fault is a {@link CalculationException} with its line.
 */
final class FortranReader {
    private final TextFile file;
    private final String text;
    private int position;
    private int line = 1;

    /** Begins after the first line, which is a comment. */
    FortranReader(TextFile file) {
        this.file = file;
        text = file.text().replaceAll("[!#][^\n]*", "");
        position = text.contains("\n") ? text.indexOf('\n') : text.length();
    }

    boolean hasNext() {
        int next = position;
        while (next < text.length() && isSpace(text.charAt(next))) {
            next++;
        }
        return next < text.length();
    }

    /** Whether the next line that holds anything has so many words. */
    boolean nextLineHas(int words) {
        return text.substring(position)
                .stripLeading()
                .lines()
                .findFirst()
                .filter(first -> first.strip().split("\\s+").length == words)
                .isPresent();
    }

    int whole(String meaning, int least, int most) {
        String word = next(meaning);
        try {
            int number = Integer.parseInt(word);
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw unexpected(word, meaning);
        }
        throw unexpected(word, meaning + " from " + least + " to " + most);
    }

    double real(String meaning) {
        String word = next(meaning);
        try {
            double number = Double.parseDouble(word.replace('D', 'E').replace('d', 'e'));
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw unexpected(word, meaning);
        }
        throw unexpected(word, meaning);
    }

    Vector3 cell() {
        String meaning = "a cell's whole number";
        return new Vector3(whole(meaning, -9999, 9999), whole(meaning, -9999, 9999), whole(meaning, -9999, 9999));
    }

    CalculationException fault(String cause) {
        return new CalculationException(file.name() + ", line " + line + ": " + cause
                + ". Use the whole file, as Wannier90 or Herring wrote it.");
    }

    private CalculationException unexpected(String word, String meaning) {
        return fault("'" + word.substring(0, Math.min(word.length(), 30)) + "' stands in place of " + meaning);
    }

    private String next(String meaning) {
        if (!hasNext()) {
            throw fault("the file ends before " + meaning);
        }
        while (isSpace(text.charAt(position))) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
        int start = position++;
        while (position < text.length() && !isSpace(text.charAt(position)) && !beginsNumber(position)) {
            position++;
        }
        return text.substring(start, position);
    }

    private boolean beginsNumber(int at) {
        return text.charAt(at) == '-' && Character.isDigit(text.charAt(at - 1));
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }
}

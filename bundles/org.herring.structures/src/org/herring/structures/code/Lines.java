package org.herring.structures.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.PlainText;

/**
 * The lines of a structure file, read one after another. Those that hold only a comment, or nothing, are passed over.
 */
final class Lines {
    private static final int LONGEST_LINE = 100_000;

    private final List<String> lines;
    private final String commentSigns;

    /** The lines that have been read. */
    private int read;

    /** Each of the signs begins a comment. */
    Lines(String text, String commentSigns) {
        lines = text.lines().toList();
        this.commentSigns = commentSigns;
    }

    /** The next line that says something, which stays unread. */
    Optional<Line> peek() {
        return IntStream.range(read, lines.size())
                .mapToObj(this::line)
                .filter(line -> !line.text().isBlank())
                .findFirst();
    }

    boolean hasNext() {
        return peek().isPresent();
    }

    /** The next line that says something, or a refusal that says what the file lacks. */
    Line next(String meaning) {
        Line line = peek().orElseThrow(() -> endsBefore(meaning));
        read = line.number();
        return line;
    }

    Line next() {
        return next("its next line");
    }

    /** The very next line, even if it is empty. */
    Line following(String meaning) {
        if (read == lines.size()) {
            throw endsBefore(meaning);
        }
        return line(read++);
    }

    /** The lines up to the next empty one. */
    List<Line> paragraph() {
        List<Line> paragraph = new ArrayList<>();
        while (read < lines.size() && !lines.get(read).isBlank()) {
            paragraph.add(line(read++));
        }
        return paragraph.stream().filter(line -> !line.text().isBlank()).toList();
    }

    /** The next lines, as long as they pass a test. */
    List<Line> takeWhile(Predicate<Line> test) {
        List<Line> taken = new ArrayList<>();
        while (peek().filter(test).isPresent()) {
            taken.add(next());
        }
        return taken;
    }

    /** Three lattice vectors, a line each, in the file's unit. */
    List<Vector3> vectors() {
        return Stream.of("first", "second", "third")
                .map(ordinal -> "the " + ordinal + " lattice vector")
                .map(meaning -> next(meaning).expanded().vector(0, meaning))
                .toList();
    }

    private Line line(int index) {
        String text = lines.get(index);
        int end = 0;
        while (end < Math.min(text.length(), LONGEST_LINE) && commentSigns.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return new Line(index + 1, PlainText.of(text.substring(0, end)));
    }

    private CalculationException endsBefore(String meaning) {
        return new Line(lines.size() + 1, "")
                .refusal("the file ends before " + meaning + ". It may be cut short; use a whole one.");
    }
}

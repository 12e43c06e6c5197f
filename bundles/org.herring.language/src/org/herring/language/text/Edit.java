package org.herring.language.text;

import java.util.Comparator;
import java.util.List;

/** A replacement of some characters. */
public record Edit(Span span, String text) {
    public static Edit insertion(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }

    /** A text after edits that do not overlap, whose spans are all those of the original. */
    public static String apply(String original, List<Edit> edits) {
        StringBuilder text = new StringBuilder(original);
        lastFirst(edits).forEach(edit -> text.replace(edit.span.offset(), edit.span.end(), edit.text));
        return text.toString();
    }

    /** The order in which no edit moves the place of a later one. */
    public static List<Edit> lastFirst(List<Edit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span.offset()))
                .toList()
                .reversed();
    }
}

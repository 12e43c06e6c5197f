package org.herring.language.text;

import java.util.Collection;
import java.util.List;
import org.herring.api.component.Spelling;

/** An error or a warning, with its place and any remedies. */
public record Diagnostic(boolean isError, Span span, String message, List<Fix> fixes) {
    public static Diagnostic error(Span span, String message, Fix... fixes) {
        return new Diagnostic(true, span, message, List.of(fixes));
    }

    public static Diagnostic warning(Span span, String message, Fix... fixes) {
        return new Diagnostic(false, span, message, List.of(fixes));
    }

    /** The error for a word that is not among the known ones, with the nearest as its remedy. */
    public static Diagnostic unknown(Span span, String noun, String word, Collection<String> known) {
        return new Diagnostic(
                true,
                span,
                Spelling.unknown(noun, word, known),
                Spelling.nearest(word, known).stream()
                        .map(near -> Fix.replacement(span, near))
                        .toList());
    }

    /** This diagnostic with some words before its message. */
    public Diagnostic after(String prefix) {
        return new Diagnostic(isError, span, prefix + message, fixes);
    }

    /** As compilers print it: FILE:LINE:COLUMN: error: message. Lines and columns count from 1. */
    public String line(String file, String text) {
        int column = 1 + text.codePointCount(Lines.start(text, span.offset()), span.offset());
        return file + ":" + span.line(text) + ":" + column + ": " + (isError ? "error" : "warning") + ": " + message;
    }
}

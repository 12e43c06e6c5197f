package org.herring.language.text;

/** Some consecutive characters of a text. */
public record Span(int offset, int length) {
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret at this offset is in the span or at one of its ends. */
    public boolean touches(int caret) {
        return caret >= offset && caret <= end();
    }

    /** The line on which it begins, counted from 1. */
    public int line(String text) {
        return 1 + Lines.breaks(text.substring(0, Math.min(offset, text.length())));
    }

    public String of(String text) {
        return text.substring(offset, end());
    }
}

package org.herring.language.text;

import java.util.List;

/** A remedy that the editor offers. */
public record Fix(String label, List<Edit> edits) {
    public static Fix replacement(Span span, String text) {
        return new Fix("Change to " + text, List.of(new Edit(span, text)));
    }
}

package org.herring.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;

/**
 * A completion.
 *
 * @param edit its text may have fields to fill in, written <code>${example}</code>
 */
public record Proposal(String label, String description, Edit edit) {
    private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    /** The text to insert, with each field as its example. */
    public String text() {
        return FIELD.matcher(edit.text()).replaceAll("$1");
    }

    /** Where the fields lie once {@link #text} is inserted. */
    public List<Span> fields() {
        List<Span> fields = new ArrayList<>();
        FIELD.matcher(edit.text())
                .results()
                .forEach(field -> fields.add(new Span(
                        edit.span().offset() + field.start() - "${}".length() * fields.size(),
                        field.group(1).length())));
        return fields;
    }
}

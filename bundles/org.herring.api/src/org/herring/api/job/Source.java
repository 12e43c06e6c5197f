package org.herring.api.job;

import java.util.List;
import java.util.Objects;

/**
 * An input as the user gave it.
 *
 * @param file the file's name, without its folder
 * @param overrides each of the form {@code name=value}
 */
public record Source(String file, String text, List<String> overrides) {
    public Source {
        Objects.requireNonNull(file);
        Objects.requireNonNull(text);
        overrides = List.copyOf(overrides);
    }
}

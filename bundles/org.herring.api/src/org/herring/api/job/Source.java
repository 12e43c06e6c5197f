package org.herring.api.job;

import java.util.List;

/**
 * An input as the user gave it.
 *
 * @param file the file's name, without its folder
 * @param overrides each of the form {@code name=value}
 */
public record Source(String file, String text, List<String> overrides) {
    public Source {
        overrides = List.copyOf(overrides);
    }
}

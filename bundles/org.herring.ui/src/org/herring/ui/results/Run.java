package org.herring.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import org.herring.api.result.Result;

/**
 * A result that the views can show.
 *
 * @param entry its place in the history; one that is still running has none
 * @param input the file that it came from, if that is known
 */
public record Run(Optional<History.Entry> entry, Optional<Path> input, Result result) {
    /** A name that tells it from the other runs. */
    public String label() {
        return entry.map(History.Entry::label).orElse(result.source().file() + ", still running");
    }
}

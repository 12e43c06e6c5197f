package org.herring.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.herring.api.result.Result;
import org.herring.ui.editor.OpenInputs;

/**
 * A result that the views can show.
 *
 * @param entry its place in the history; one that is still running has none
 * @param input the file that it came from, if that is known
 */
public record Run(Optional<History.Entry> entry, Optional<Path> input, Result result) {
    /** Whether its input is in the editor, and says something else now. */
    boolean isOutdated() {
        return OpenInputs.CURRENT
                .get()
                .filter(open -> input.equals(
                        Optional.ofNullable(open.file().getLocation()).map(IPath::toPath)))
                .filter(open -> !open.content()
                        .text()
                        .lines()
                        .toList()
                        .equals(result.source().text().lines().toList()))
                .isPresent();
    }

    /** A name that tells it from the other runs. */
    public String label() {
        return entry.map(History.Entry::label).orElse(result.source().file() + ", still running");
    }
}

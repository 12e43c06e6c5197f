package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.language.text.Diagnostic;
import org.herring.testing.Samples;

/** Reads inputs that must be sound. */
public final class Jobs {
    private Jobs() {}

    public static Job of(String text, String... overrides) {
        XtalFile file = new XtalFile(new Source("test.xtal", text, List.of(overrides)), Samples.ROOT);
        assertThat(file.diagnostics()).noneMatch(Diagnostic::isError);
        return file.job(Optional.empty());
    }
}

package org.herring.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.formats.ResultFile;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;

/** The job that a result file records, so that it runs again with no other file. */
record RecordedJob(Herring herring, Path file) {
    /** Whether a file is to be taken for a result: an input never begins with a brace. */
    static boolean isResult(Path file) {
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
                return true;
            }
            return Files.isRegularFile(file)
                    && !file.toString().endsWith(".xtal")
                    && TextFiles.read(file, XtalFile.MOST_MEGABYTES)
                            .stripLeading()
                            .startsWith("{");
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }

    /** With overrides the recorded text is read afresh, and the files that it names are needed. */
    Job job(Optional<String> calculation, List<String> overrides) {
        Result earlier;
        try {
            earlier = ResultFile.read(file);
        } catch (IOException e) {
            throw new UsageException(file + " cannot be repeated: " + TextFiles.reason(e) + ".");
        }
        warnOfChanges(earlier);
        Job job = job(earlier, calculation, overrides);
        return overrides.isEmpty() ? RecordedSmearing.statedIn(job, earlier) : job;
    }

    private Job job(Result earlier, Optional<String> calculation, List<String> overrides) {
        if (overrides.isEmpty() && !earlier.tasks().isEmpty()) {
            return new Job(earlier.source(), earlier.tasks()).only(calculation);
        }
        Source recorded = earlier.source();
        XtalFile input = new XtalFile(
                new Source(
                        recorded.file(),
                        recorded.text(),
                        Stream.concat(recorded.overrides().stream(), overrides.stream())
                                .toList()),
                Path.of(""));
        input.diagnostics().forEach(found -> herring.err().println(found.line(recorded.file(), recorded.text())));
        if (!input.isSound()) {
            throw new UsageException("The input that " + file
                    + " records has errors. The files that it names are looked for from the current folder.");
        }
        Set<String> names =
                earlier.calculations().stream().map(CalculationResult::name).collect(Collectors.toSet());
        Job whole = input.job(Optional.empty());
        return new Job(
                        whole.source(),
                        whole.tasks().stream()
                                .filter(task -> names.contains(task.name()))
                                .toList())
                .only(calculation);
    }

    private void warnOfChanges(Result earlier) {
        Catalogue catalogue = Catalogue.installed();
        if (!catalogue.version().equals(earlier.version())) {
            herring.err()
                    .println("herring: warning: " + file + " is from Herring " + earlier.version() + ", and this is "
                            + catalogue.version() + ". Settings that were left to Herring may now differ.");
        }
        earlier.plugins().stream()
                .filter(plugin ->
                        plugin.build() != null && catalogue.componentsOf(plugin).isEmpty())
                .forEach(plugin -> herring.err()
                        .println("herring: warning: The plug-in " + plugin.name() + " " + plugin.version()
                                + " that made " + file + " is missing or has changed."));
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.job.Source;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.formats.ResultFile;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples, but for the papers, the plug-ins and the Wannier functions, which have tests of their own. */
class ExamplesTest {
    private static final Path EXAMPLES = Samples.ROOT.resolve("examples");

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            return files.map(file -> EXAMPLES.relativize(file).toString())
                    .filter(name -> name.endsWith(".xtal") && !name.matches("(papers|plugins|wannier)/.*"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleConvergesWithNoWarningAndItsResultFitsTheSchema(String name) throws IOException {
        Path file = EXAMPLES.resolve(name);
        XtalFile input = new XtalFile(new Source(name, Files.readString(file), List.of()), file.getParent());
        Result result = new Runner(2, Cache.OFF, line -> {}).run(input.job(Optional.empty()));

        assertThat(result.calculations()).allSatisfy(calculation -> {
            assertThat(calculation.warnings()).isEmpty();
            assertThat(calculation.status()).isEqualTo(Status.CONVERGED);
        });
        assertThat(ResultSchema.faults(ResultFile.text(result))).isEmpty();
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.formats.ResultFile;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductTest {
    @TempDir
    Path folder;

    @Test
    void aRelativeXdgPathIsIgnored() throws Exception {
        Product.Outcome outcome = new Product(folder)
                .run(
                        "HERRING_HOME=",
                        "HOME=" + folder,
                        "XDG_DATA_HOME=data",
                        "plugin",
                        "install",
                        Samples.ROOT
                                .resolve("tests/releases/0.1/plugins/emptyCore.jar")
                                .toString());

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(folder.resolve(".local/share/herring/plugins/emptyCore.jar")).exists();
        assertThat(folder.resolve("data")).doesNotExist();
    }

    /** The editor checks in the workbench's own process, which native code must not be able to take down. */
    @Test
    void checkingLoadsNoNativeCode() throws Exception {
        List<String> words = new ArrayList<>(List.of("check"));
        try (Stream<Path> files = Files.walk(Samples.ROOT.resolve("examples"))) {
            files.map(Path::toString)
                    .filter(name -> name.endsWith(".xtal") && !name.contains("/plugins/"))
                    .forEach(words::add);
        }

        Product.Outcome outcome = new Product(folder).run(words.toArray(String[]::new));

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(folder.resolve("home/cache/native")).doesNotExist();
    }

    @Test
    void aRunPrintsOnlyJsonAndUsesItsCacheInAnyLocale() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("my input.xtal"), Samples.QUICK.toUpperCase(Locale.ROOT));
        List<CalculationResult> results = new ArrayList<>();
        for (String language : List.of("de", "tr")) {
            Product.Outcome outcome = new Product(folder)
                    .run("HERRING_JAVA_OPTS=-Duser.language=" + language, "run", "my input.xtal", "--json");
            assertThat(outcome.status()).as(outcome.err()).isZero();
            assertThat(outcome.err()).containsPattern("Gap: 0\\.\\d+ eV").doesNotContain("WARN");
            assertThat(folder.resolve("my input-results/result.json")).hasContent(outcome.out());
            results.add(ResultFile.read(folder.resolve("my input-results/result.json"))
                    .calculations()
                    .getFirst());
        }
        assertThat(Results.value(results.getLast(), "iterations")).isEqualTo(1);
        assertThat(Results.value(results.getLast(), "gap"))
                .isCloseTo(Results.value(results.getFirst(), "gap"), within(1e-9));
    }

    @Test
    void withNoDisplayTheIdeSaysSo() throws IOException, InterruptedException {
        Product.Outcome outcome = new Product(folder).run();
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("needs a display");
    }

    @Test
    void theReferencePageIsUpToDate() throws IOException, InterruptedException {
        assertThat(Samples.ROOT.resolve("docs/components.md"))
                .as("./herring components > docs/components.md")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(new Product(folder).run("components").out());
    }
}

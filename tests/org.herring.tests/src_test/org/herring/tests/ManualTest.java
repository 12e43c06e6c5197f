package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herring.api.job.Source;
import org.herring.api.result.Result;
import org.herring.crystal.Decimals;
import org.herring.formats.ResultFile;
import org.herring.language.meaning.XtalFile;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the README and the pages under docs show must work. */
class ManualTest {
    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Samples.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Samples.ROOT.resolve("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** A structure file that a snippet names is one of the examples. */
    @Test
    void everyInputIsSound() throws IOException {
        assertThat(blocks("xtal"))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(
                                new XtalFile(new Source("", text, List.of()), Samples.ROOT.resolve("examples"))
                                        .diagnostics())
                        .isEmpty());
    }

    @Test
    void noInputEscapesThatCheckByLackingItsTag() throws IOException {
        assertThat(blocks(""))
                .noneMatch(Pattern.compile("(?m)^(crystal|calculation|functional|let) \\w+ ")
                        .asPredicate());
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("]\\((?!https?:)([\\w./-]+)[#)]")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
        }
        assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
    }

    @Test
    void thePythonScriptReadsAResult() throws IOException, InterruptedException {
        Result result = Inputs.result(Samples.QUICK.replace("compute", "converge cutoff over [9 Ry, 11 Ry] compute"));
        Files.writeString(
                Files.createDirectory(folder.resolve("silicon-results")).resolve("result.json"),
                ResultFile.text(result));
        Product.Outcome outcome = new Product(folder, Path.of("python3"))
                .run(
                        "-c",
                        blocks("python", Samples.ROOT.resolve("docs/results.md"))
                                .getFirst());

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out())
                .contains(
                        "gap = "
                                + Decimals.fixed(
                                        4, Results.value(result.calculations().getFirst(), "gap")) + " eV",
                        "X [",
                        "convergence {'cutoff': 9.0");
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            blocks.addAll(blocks(language, page));
        }
        return blocks;
    }

    private static List<String> blocks(String language, Path page) throws IOException {
        return Pattern.compile("(?s)```(\\w*)\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }
}

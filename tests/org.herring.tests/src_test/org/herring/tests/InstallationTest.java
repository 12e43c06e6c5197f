package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product's installer. {@code releng/test-install} goes the whole way, from a clone to the IDE's window. */
class InstallationTest {
    @TempDir
    Path folder;

    @Test
    void anInstalledCopyRunsWithItsClassArchiveAndWritesNothingIntoItself() throws Exception {
        Path prefix = folder.resolve("my programs");
        assertThat(install("--prefix", "my programs").status()).isZero();
        assertThat(prefix.resolve("share/applications/herring.desktop"))
                .content()
                .contains("Exec=\"" + prefix.toRealPath().resolve("bin/herring") + "\" %F");
        Map<Path, FileTime> before = times(prefix);

        Product.Outcome outcome = new Product(folder, prefix.resolve("bin/herring"))
                .run(
                        "HERRING_JAVA_OPTS=-Xlog:class+load:file=classes.log",
                        "run",
                        "my programs/lib/herring/examples/pseudopotential.xtal");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("org.herring.cli.Main source: shared objects file"));
        assertThat(times(prefix)).isEqualTo(before);

        assertThat(new Product(folder, prefix.resolve("lib/herring/install"))
                        .run("--remove")
                        .status())
                .isZero();
        assertThat(times(prefix).keySet())
                .noneMatch(file -> file.getFileName().toString().startsWith("herring"));
    }

    @Test
    void whatIsNotHerringsIsLeftAlone() throws Exception {
        Path other =
                Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("herring"), "mine");
        for (List<String> words : List.of(
                List.of("--prefix", "."),
                List.of("--prefix", ".", "--remove"),
                List.of("--prefix", "bin/herring"),
                List.of("--prefix", "a:b"),
                List.of("--prefix"),
                List.of("--prefx", "."))) {
            Product.Outcome outcome = install(words.toArray(String[]::new));
            assertThat(outcome.status()).as("%s", words).isEqualTo(2);
            assertThat(outcome.err()).startsWith("herring: error: ");
        }
        assertThat(other).hasContent("mine");
    }

    @Test
    void theP2RepositoryOffersTheFeatures() throws IOException {
        try (JarFile content = new JarFile(Samples.ROOT
                        .resolve("releng/org.herring.product/target/repository/content.jar")
                        .toFile());
                InputStream in = content.getInputStream(content.getEntry("content.xml"))) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("<unit id='org.herring.feature.feature.group'", "<unit id='org.herring.api'");
        }
    }

    @Test
    void everyLibraryThatIsShippedHasItsLicenceListed() throws IOException {
        assertThat(Files.readString(Samples.ROOT.resolve("docs/licences.md")))
                .contains(Files.readAllLines(Samples.ROOT.resolve("targetplatform/bundles.txt")).stream()
                        .filter(line -> !line.startsWith("#") && !line.endsWith(" test"))
                        .map(line -> "`" + line.split(":")[1] + "`")
                        .toList());
    }

    private Product.Outcome install(String... words) throws IOException, InterruptedException {
        return new Product(folder, Product.BUILT.resolve("install")).run(words);
    }

    private static Map<Path, FileTime> times(Path root) throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                times.put(file, Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS));
            }
        }
        return times;
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.herring.api.result.CalculationResult;
import org.herring.formats.ResultFile;
import org.herring.formats.TextFiles;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins in the built product, in a folder outside the sources. */
class PluginTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"functional", "potential", "method", "analysis", "importer"})
    void aNewPlugInPassesItsTestRunsAndGoes(String kind) throws IOException, InterruptedException {
        succeed("plugin", "new", kind, "own2", "--dir", "my project");
        succeed("plugin", "test", "my project");
        succeed("plugin", "install", "my project");
        assertThat(succeed("plugin", "list")).contains(kind + " own2");
        assertThat(succeed("run", "my project/example.xtal", "--json"))
                .contains(
                        kind.equals("importer")
                                ? "\"latticeBohr\""
                                : "{\"name\":\"own2\",\"version\":\"1.0.0\",\"build\":");
        succeed("plugin", "remove", "own2");
        assertThat(new Product(folder).run("check", "my project/example.xtal").status())
                .isEqualTo(2);
    }

    @Test
    void theCacheNeverServesAnOlderBuild() throws IOException, InterruptedException {

        succeed("plugin", "new", "functional", "own");
        Files.writeString(folder.resolve("in.xtal"), Samples.QUICK.replace("xc = lda", "xc = own"));
        CalculationResult first = installAndRun("", "");
        // Chachiyo's correlation is within 2 % of Perdew and Wang's.
        assertThat(Results.value(first, "gap"))
                .isCloseTo(Results.value(Inputs.run(Samples.QUICK), "gap"), within(0.02));
        CalculationResult changed = installAndRun("-0.75", "-0.8");
        assertThat(changed.notes()).noneMatch(note -> note.contains("cache"));
        assertThat(Results.value(changed, "totalEnergy")).isLessThan(Results.value(first, "totalEnergy") - 10);
        assertThat(succeed("plugin", "check", "own"))
                .containsPattern("finite differences +holds")
                .containsPattern("uniform gas as in lda +does not hold")
                .containsPattern("Ar +pbe +-527.34");
    }

    @Test
    void aFaultWhileRunningIsPutDownToItsPlugIn() throws IOException, InterruptedException {
        succeed("plugin", "new", "functional", "own");
        Files.writeString(folder.resolve("in.xtal"), Samples.QUICK.replace("xc = lda", "xc = own"));
        String line = "Dual n = point.density();";
        assertThat(installAndRun(line, "Dual n = point.density().plus(-1e-4).log().exp();")
                        .warnings())
                .singleElement()
                .asString()
                .contains("'own' of plug-in own gives NaN", "at the density 0.0000");
        assertThat(new Product(folder).run("plugin", "check", "own").status()).isEqualTo(1);
        assertThat(installAndRun(".plus(-1e-4).log().exp()", "; n = null").warnings())
                .singleElement()
                .asString()
                .contains("plug-in own", "NullPointerException");
    }

    @Test
    void aPotentialOfNaNIsPutDownToItsPlugIn() throws IOException, InterruptedException {
        succeed("plugin", "new", "potential", "own");
        Files.copy(folder.resolve("own/example.xtal"), folder.resolve("in.xtal"));
        assertThat(installAndRun("Math.cos(q * radiusBohr)", "Math.sqrt(3 - q)").warnings())
                .singleElement()
                .asString()
                .contains("NaN", "plug-in own");

        succeed("plugin", "new", "analysis", "own", "--dir", "namesake");
        assertThat(succeed("plugin", "install", "namesake")).contains("which had: potential own");
    }

    @Test
    void aBrokenOneIsNamedAndTheOthersStillWork() throws IOException, InterruptedException {
        succeed("plugin", "new", "functional", "good");
        succeed("plugin", "install", "good");
        Map<String, String> causes = Map.of(
                "newer",
                "needs version 9",
                "taken",
                "in use already",
                "nameless",
                "Bundle-SymbolicName",
                "garbled",
                "plugin.xml cannot be read",
                "classless",
                "cannot be made");
        Path plugins = folder.resolve("home/plugins");
        Map.of(
                        "newer",
                        List.of("0.1.0", "9.0.0"),
                        "taken",
                        List.of("name=\"taken\"", "name=\"PBE\""),
                        "nameless",
                        List.of("Bundle-SymbolicName", "X"),
                        "garbled",
                        List.of("</plugin>", "<"),
                        "classless",
                        List.of("GoodFunctional", "Gone"))
                .forEach((name, change) -> copyChanged(plugins.resolve("good.jar"), name, change));
        Files.writeString(plugins.resolve("text.jar"), "no jar");
        Files.writeString(folder.resolve("in.xtal"), Samples.QUICK.replace("xc = lda", "xc = good"));
        Product.Outcome outcome = new Product(folder).run("check", "in.xtal");
        assertThat(outcome.status()).isZero();
        causes.forEach((name, cause) ->
                assertThat(outcome.err().lines()).anyMatch(line -> line.contains(name) && line.contains(cause)));
        assertThat(outcome.err()).contains("text.jar").doesNotContain("\tat ");
        assertThat(new Product(folder)
                        .run(
                                "plugin",
                                "install",
                                Files.move(plugins.resolve("taken.jar"), folder.resolve("taken.jar"))
                                        .toString())
                        .status())
                .isEqualTo(2);
        succeed("plugin", "remove", "text");
    }

    private static void copyChanged(Path jar, String name, List<String> change) {
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar.resolveSibling(name + ".jar")))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                out.write(
                        entry.getName().endsWith(".class")
                                ? bytes
                                : new String(bytes, StandardCharsets.UTF_8)
                                        .replace("good", name)
                                        .replace(change.getFirst(), change.getLast())
                                        .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CalculationResult installAndRun(String old, String replacement) throws IOException, InterruptedException {
        Path source = TextFiles.list(folder.resolve("own/src/org/example"), ".*\\.java")
                .getFirst();
        Files.writeString(source, Files.readString(source).replace(old, replacement));
        succeed("plugin", "install", "own");
        new Product(folder).run("run", "in.xtal");
        return ResultFile.read(folder.resolve("in-results/result.json"))
                .calculations()
                .getFirst();
    }

    private String succeed(String... words) throws IOException, InterruptedException {
        Product.Outcome outcome = new Product(folder).run(words);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}

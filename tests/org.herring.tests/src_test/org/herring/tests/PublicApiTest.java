package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plug-in that was written against a release must link with this build, and compile against it. */
class PublicApiTest {
    private static final List<String> BUNDLES = List.of("org.herring.api", "org.herring.crystal");

    @ParameterizedTest
    @MethodSource("org.herring.tests.EarlierVersionsTest#releases")
    void thePublicPackagesOnlyGrow(Path release) throws IOException {
        assertThat(breaks(jarsOf(release), builtJars())).isEmpty();
    }

    @Test
    void aMissingClassCountsAsABreak(@TempDir Path folder) throws IOException {
        List<Path> built = builtJars();
        Path damaged = Files.copy(built.getFirst(), folder.resolve("api.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(damaged)) {
            Files.delete(jar.getPath("org/herring/api/Components.class"));
        }

        assertThat(breaks(built, List.of(damaged, built.getLast())))
                .hasValueSatisfying(
                        report -> assertThat(report).contains("REMOVED CLASS", "org.herring.api.Components"));
    }

    /** japicmp's report of what is not binary or not source compatible, if anything is. */
    private static Optional<String> breaks(List<Path> before, List<Path> after) {
        Options options = Options.newDefault();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setOutputOnlyModifications(true);
        options.addExcludeFromArgument(Optional.of("org.herring.api.internal;org.herring.crystal.internal"), false);
        List<JApiClass> broken = new ArrayList<>(new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(archives(before), archives(after)));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        return broken.isEmpty() ? Optional.empty() : Optional.of(new StdoutOutputGenerator(options, broken).generate());
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), "1.0.0"))
                .toList();
    }

    private static List<Path> jarsOf(Path release) {
        return BUNDLES.stream().map(name -> release.resolve(name + ".jar")).toList();
    }

    private static List<Path> builtJars() throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String name : BUNDLES) {
            try (Stream<Path> files = Files.list(Samples.ROOT.resolve("bundles/" + name + "/target"))) {
                jars.add(files.filter(file -> file.toString().endsWith(".jar"))
                        .findFirst()
                        .orElseThrow());
            }
        }
        return jars;
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.herring.cli.Main;
import org.herring.testing.Programs;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    @TempDir
    Path folder;

    @Test
    void aLibraryThatWillNotLoadHasAMessageWithTheCause() throws Exception {
        Files.writeString(folder.resolve("in.xtal"), Samples.QUICK);
        Process run = new Child(folder, "-Dorg.bytedeco.javacpp.platform=none").start(Main.class, "run", "in.xtal");
        assertThat(Child.output(run))
                .contains("OpenBLAS cannot be loaded", "Could not find", "Install the archive for that system.")
                .doesNotContain("has a fault", "\tat ", "org.herring");
        assertThat(run.waitFor()).isEqualTo(1);
    }

    /** Any library for x86-64 needs GLIBC_2.2.5, which is written over with a later version of the same length. */
    @Tag("thorough")
    @Test
    void theBuildsCheckFindsANewSymbolInAJarWithinAJar() throws Exception {
        Path javaHome = Path.of(System.getProperty("java.home"));
        String library = Files.readString(javaHome.resolve("lib/libzip.so"), StandardCharsets.ISO_8859_1);
        byte[] later = library.replace("GLIBC_2.2.5", "GLIBC_2.100").getBytes(StandardCharsets.ISO_8859_1);
        Path product = Files.createDirectory(folder.resolve("product"));
        Files.write(product.resolve("outer.jar"), zip("inner.jar", zip("library", later)));
        Programs.run(
                folder,
                javaHome.resolve("bin/java").toString(),
                Samples.ROOT
                        .resolve("releng/org.herring.product/GlibcCheck.java")
                        .toString(),
                "product");
        assertThat(folder.resolve("log"))
                .content()
                .contains("error: outer.jar!inner.jar!library needs GLIBC_2.100")
                .doesNotContain("needs GLIBC_2.14");
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}

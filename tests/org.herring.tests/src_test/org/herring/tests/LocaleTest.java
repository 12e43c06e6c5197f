package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher, in locales in which Java would take every name for ASCII. */
class LocaleTest {
    /** The shell passes on bytes, so this works whatever the locale of the test itself. */
    private static final String SCRIPT = """
            unset LANG LC_ALL LC_CTYPE
            mkdir Müller
            cp free.xtal Müller/Ångström.xtal
            env $2 HERRING_HOME=hôme "$1" run Müller/Ångström.xtal --set 'a=5.4 Å' --out Müller/Ω &&
                test -f Müller/Ω/result.json
            status=$?
            rm -rf Müller hôme
            exit $status
            """;

    @ParameterizedTest
    @ValueSource(strings = {"", "LANG=POSIX", "LANG=xx_XX.UTF-8", "LC_ALL=xx_XX", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
    void namesAndUnitsNeedNotBeAscii(String variables, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("try.sh"), SCRIPT);
        Files.writeString(folder.resolve("free.xtal"), """
                let a = 3 angstrom
                crystal Po { lattice = sc { a = a } atom Po at (0, 0, 0) }
                calculation Free for Po { potential = empty, method = opw { cutoff = 2 Ry }, compute levels }
                """);
        Process process = new ProcessBuilder(
                        List.of("sh", "try.sh", new Product(folder).launcher().toString(), variables))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        // The second level at Γ is h²/(2m a²) = 150.41 eV Å² / (5.4 Å)².
        assertThat(Child.output(process)).contains("5.158", "Müller/Ω");
        assertThat(process.waitFor()).isZero();
    }
}

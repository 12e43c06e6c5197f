package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.herring.api.job.Source;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Fix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BondCheckTest {
    private static final String SALT =
            "crystal C { lattice = fcc { a = %s } atom Na at (0, 0, 0) atom Cl at (1/2, 1/2, 1/2) }\n";
    private static final String REAL = "calculation B for C { potential = selfconsistent method = opw }";
    private static final String MODEL = "calculation B for C { potential = empty method = opw { cutoff = 2 Ry } }";

    private static List<Diagnostic> diagnostics(String text) {
        return XtalFile.of(text).diagnostics();
    }

    /** Rock salt has a = 5.64 Å. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.564 angstrom, true, nm
            0.564 bohr, true, nm

            10.66 pm, true, bohr
            5.64 bohr, false, angstrom
            5.64 nm, false, angstrom
            564 angstrom, false, pm
            """)
    void theUnitThatFitsIsNamedAndOffered(String length, boolean isError, String unit) {
        Diagnostic found =
                diagnostics(SALT.formatted(length) + (isError ? REAL : "")).getFirst();
        assertThat(found.isError()).isEqualTo(isError);
        assertThat(found.message()).contains("should be in " + unit + " instead of " + length.split(" ")[1]);
        assertThat(found.fixes())
                .extracting(Fix::label)
                .containsExactly("Change " + length.split(" ")[1] + " to " + unit);
    }

    @Test
    void theSitesOfAModelMayBeNear() {
        assertThat(diagnostics(SALT.formatted("0.564 angstrom") + MODEL))
                .isNotEmpty()
                .noneMatch(Diagnostic::isError);
    }

    /** The molecule of hydrogen, compressed; and caesium at a quarter of its volume and beyond. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "lattice = sc { a = 3 Å } atom H at (0, 0, 0) atom H at (0, 0, 0.6) Å",
                "lattice = fcc { a = 3.5 Å } atom Cs at (0, 0, 0)"
            })
    void shortBondsAndHighPressureArePossible(String crystal) {
        assertThat(diagnostics("crystal C { " + crystal + " }\n" + REAL)).noneMatch(Diagnostic::isError);
    }

    @Test
    void aFileIsHeldToTheSameAndItsLossesAreMarked(@TempDir Path folder) throws IOException {
        String head = "Cs\n%s\n1 0 0\n0 1 0\n0 0 1\nCs\n2\n";
        String frame = "Direct configuration= 1\n0 0 0\n.5 .5 .5\n";
        Source input = new Source("a.xtal", "crystal C from \"POSCAR\"\n" + REAL, List.of());
        Files.writeString(folder.resolve("POSCAR"), head.formatted(0.614) + frame);
        assertThat(new XtalFile(input, folder).diagnostics())
                .anyMatch(each -> each.isError() && each.message().contains("nm instead of angstrom"));
        Files.writeString(folder.resolve("POSCAR"), head.formatted(6.14) + frame + frame);
        assertThat(new XtalFile(input, folder).diagnostics())
                .noneMatch(Diagnostic::isError)
                .anyMatch(each -> each.message().contains("2 frames"));
    }

    @Test
    void momentsThatMakeNoMagnetDrawAWarning() {
        String iron = "crystal C { lattice = bcc { a = 2.87 Å } atom Fe at (0, 0, 0) moment 2 }\n";
        assertThat(diagnostics(iron + REAL)).isEmpty();
        assertThat(Jobs.of(iron + MODEL)
                        .tasks()
                        .getFirst()
                        .calculation()
                        .crystal()
                        .remarks())
                .anyMatch(remark -> remark.isWarning() && remark.text().contains("For a magnet"));
    }
}

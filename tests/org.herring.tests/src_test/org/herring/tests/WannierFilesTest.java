package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.herring.api.result.Attachment;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Vector3;
import org.herring.testing.Programs;
import org.herring.testing.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of Wannier functions, with helium as the cheapest insulator. */
class WannierFilesTest {
    private static final String LONG_NAME = "TheValenceBandOfSimpleCubicHeliumOnAnUnevenGrid";
    private static final String NOTHING_FROZEN = "functions = 1, bands = [1, 4], frozen = [-90, -80] eV";

    @Test
    void aModelIsThreeFilesUnderOneName() {
        Map<String, String> files = files(run("C", "compute wannier { kgrid = (4, 4, 2), levelGrid = (4, 4, 2) }"));
        assertThat(files).containsOnlyKeys("C-wannier_hr.dat", "C-wannier.win", "C-wannier_centres.xyz");

        List<String> win = files.get("C-wannier.win").lines().toList();
        int cell = win.indexOf("begin unit_cell_cart");
        assertThat(win.get(cell + 1)).isEqualTo("ang");
        assertThat(numbers(win.get(cell + 3), 0)).containsExactly(new double[] {0, 3, 0}, within(1e-9));

        List<String> xyz = files.get("C-wannier_centres.xyz").lines().toList();
        assertThat(xyz).hasSize(2 + Integer.parseInt(xyz.getFirst()));
        assertThat(xyz.get(2)).startsWith("X ");
        assertThat(xyz.get(3)).startsWith("He ");
        double[] atom = numbers(xyz.get(3), 1);
        assertThat(atom).containsExactly(new double[] {0.3, 0.6, 0.9}, within(1e-9));
        assertThat(numbers(xyz.get(2), 1)).as("the centre of an s function").containsExactly(atom, within(1e-4));

        // PythTB takes one cell of each pair R and -R, and stops if the other is missing.
        List<Vector3> cells = files.get("C-wannier_hr.dat")
                .lines()
                .skip(3)
                .filter(line -> line.contains("."))
                .map(line -> numbers(line, 0))
                .map(row -> new Vector3(row[0], row[1], row[2]))
                .toList();
        assertThat(cells)
                .hasSizeGreaterThan(4 * 4 * 2)
                .allMatch(each -> cells.contains(each.times(-1).rounded()));
    }

    @Test
    void aSecondModelHasANameOfItsOwn() {
        assertThat(files(run("C", "compute wannier { kgrid = (1, 1, 1) }, compute wannier { kgrid = (2, 1, 1) }")))
                .containsKeys(
                        "C-wannier_hr.dat",
                        "C-wannier-2_hr.dat",
                        "C-wannier-2.win",
                        "C-wannier-2_centres.xyz",
                        "C-wannier_hr-2.dat");
    }

    @Test
    void longSeedNamesAreCutAndStayApart() {
        String export = "compute wannier { export = true, kgrid = (1, 1, 1) }";
        String longestWhole = LONG_NAME.substring(0, 40);
        assertThat(seed(run(longestWhole, export))).isEqualTo(longestWhole + "-wannier90");
        CalculationResult cut = run(LONG_NAME + 1, export);
        assertThat(seed(cut)).hasSize(50).isNotEqualTo(seed(run(LONG_NAME + 2, export)));
        assertThat(files(cut))
                .containsKeys(
                        seed(cut) + ".win", seed(cut) + ".amn", seed(cut) + ".eig", LONG_NAME + "1-wannier_hr.dat");
    }

    @Test
    void aFrozenWindowWithNoLevelIsLeftOut() {
        assertThat(files(run("C", "compute wannier { export = true, kgrid = (2, 2, 2), " + NOTHING_FROZEN + " }"))
                        .get("C-wannier90.win"))
                .contains("dis_num_iter")
                .doesNotContain("dis_froz");
    }

    @Tag("thorough")
    @ParameterizedTest
    @ValueSource(strings = {"kgrid = (4, 4, 2)", "kgrid = (6, 3, 1)", "kgrid = (3, 3, 3), " + NOTHING_FROZEN})
    void wannier90FindsTheSameSpread(String settings, @TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Programs.isInstalled("wannier90.x"), "wannier90.x is not installed");
        CalculationResult own = run(LONG_NAME, "compute wannier { export = true, " + settings + " }");
        for (Attachment file : own.files()) {
            Files.writeString(folder.resolve(file.name()), file.text());
        }
        Programs.run(folder, "wannier90.x", seed(own));
        assertThat(Files.readAllLines(folder.resolve(seed(own) + ".wout")))
                .filteredOn(line -> line.contains("Omega Total"))
                .singleElement()
                .satisfies(line -> assertThat(Double.parseDouble(line.split("=")[1]))
                        .isCloseTo(Results.value(own, "totalSpread"), within(1e-5)));
    }

    private static CalculationResult run(String name, String analyses) {
        return Inputs.run("""
                crystal Helium { lattice = sc { a = 3 angstrom }, atom He at (0.1, 0.2, 0.3) }
                calculation %s for Helium {
                    potential = selfconsistent { xc = lda, kgrid = (1, 1, 1) }, method = opw { cutoff = 6 Ry }
                    %s
                }""".formatted(name, analyses));
    }

    private static Map<String, String> files(CalculationResult result) {
        return result.files().stream().collect(Collectors.toMap(Attachment::name, Attachment::text));
    }

    private static String seed(CalculationResult result) {
        return files(result).keySet().stream()
                .filter(name -> name.endsWith(".mmn"))
                .findFirst()
                .orElseThrow()
                .replace(".mmn", "");
    }

    private static double[] numbers(String line, int skipped) {
        return Arrays.stream(line.strip().split("\\s+"))
                .skip(skipped)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}

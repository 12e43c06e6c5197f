package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.numerics.algebra.Rows;
import org.herring.testing.Programs;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wannier90 localises Herring's states by itself. {@code releng/wannier90} runs this alone. */
@Tag("thorough")
class Wannier90Test {
    private static final String PROGRAM = "wannier90.x";
    private static final String CRYSTALS = Samples.SILICON + """
            crystal Copper { lattice = fcc { a = 3.615 angstrom }, atom Cu at (0, 0, 0) }
            crystal Graphene {
                lattice = hexagonal { a = 2.46 angstrom, c = 6 angstrom }
                atom C at (1/3, 2/3, 0)
                atom C at (2/3, 1/3, 0)
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Silicon  | kgrid = (4, 4, 4)
            Silicon  | kgrid = (3, 3, 2)
            Copper   | kgrid = (4, 4, 4), functions = 7, hybrids = false
            Graphene | kgrid = (6, 6, 1), functions = 5, hybrids = false, frozen = [-30, 1] eV
            """)
    void wannier90FindsTheSameSpreadAndItsFileGivesTheSameBands(String crystal, String settings, @TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Programs.isInstalled(PROGRAM), PROGRAM + " is not installed");
        CalculationResult own = WannierTest.run(CRYSTALS + """
                calculation C for %s {
                    potential = selfconsistent { xc = lda }, method = opw
                    compute wannier { export = true, %s }
                }""".formatted(crystal, settings), folder)
                .getFirst();
        assertThat(own.status()).as("%s", own.warnings()).isEqualTo(Status.CONVERGED);
        for (var file : own.files()) {
            Files.writeString(folder.resolve(file.name()), file.text());
        }
        Files.writeString(folder.resolve("C-wannier90.win"), """
                bands_plot = true
                bands_num_points = 7
                begin kpoint_path
                A 0.02 0.05 0 B 0.44 0.33 0
                end kpoint_path
                """, StandardOpenOption.APPEND);
        Programs.run(folder, PROGRAM, "C-wannier90");
        String output = Files.readString(folder.resolve("C-wannier90.wout"));
        Matcher total = Pattern.compile("Omega Total\\s*=\\s*(\\S+)").matcher(output);
        assertThat(total.find())
                .as(output.substring(Math.max(0, output.length() - 1500)))
                .isTrue();
        double spread = Double.parseDouble(total.group(1));

        List<String> points = Files.readAllLines(folder.resolve("C-wannier90_band.kpt")).stream()
                .skip(1)
                .map(line -> "(" + String.join(", ", Arrays.copyOf(line.strip().split("\\s+"), 3)) + ")")
                .toList();
        double[] theirs = Files.readAllLines(folder.resolve("C-wannier90_band.dat")).stream()
                .filter(line -> !line.isBlank())
                .mapToDouble(line -> Double.parseDouble(line.strip().split("\\s+")[1]))
                .toArray();
        double[] read =
                bands(crystal, "file = \"C-wannier90_hr.dat\", shifts = \"C-wannier90_wsvec.dat\"", points, folder);
        double[] written = bands(crystal, "file = \"C-wannier_hr.dat\"", points, folder);
        System.out.printf(
                Locale.ROOT,
                "%s: spread %.6f, Wannier90's %.6f; its bands are within %.1e eV of its file's and %.1e eV of "
                        + "Herring's%n",
                crystal,
                Results.value(own, "totalSpread"),
                spread,
                largestDifference(read, theirs),
                largestDifference(written, theirs));
        assertThat(Results.value(own, "totalSpread")).isCloseTo(spread, within(1e-3));
        // The files have six decimals, for k too.
        assertThat(read).containsExactly(theirs, within(2e-4));
        assertThat(written).containsExactly(theirs, within(2e-3));
    }

    /** Band after band, as Wannier90 lists them. */
    private static double[] bands(String crystal, String model, List<String> points, Path folder) {
        CalculationResult result = WannierTest.run(
                        CRYSTALS + "calculation C for " + crystal + " { method = tightBinding { " + model
                                + " }, compute levels { at = " + points + ", to = 99 eV } }",
                        folder)
                .getFirst();
        return Arrays.stream(Rows.transpose(
                        result.levels().stream().map(Results::energies).toArray(double[][]::new)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double largestDifference(double[] a, double[] b) {
        return Arrays.stream(Rows.sum(a, -1, b)).map(Math::abs).max().orElseThrow();
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.formats.Json;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TightBindingTest {
    private static final String CUBIC = """
            let lattice = sc
            crystal Cubic { lattice = lattice { a = 3.5 angstrom }, atom Li at (0, 0, 0) }
            """;
    private static final String GRAPHENE = """
            crystal Graphene {
                lattice = hexagonal { a = 2.46 angstrom, c = 15 angstrom }
                atom C at (1/3, 2/3, 0)
                atom C at (2/3, 1/3, 0)
            }
            """;

    /** A chain with a hopping of -1 eV, which the file gives as -2 eV with a degeneracy of 2. */
    private static final String CHAIN_FILE = """
            a comment
            1
            3
            2 1 2
            -1 0 0 1 1 -2.0 0.0
            0 0 0 1 1 0.5 0.0
            1 0 0 1 1 -2.0D0 0.0
            """;

    private static final String FROM_FILE = CUBIC
            + "calculation C for Cubic { method = tightBinding { file = \"m_hr.dat\" }, compute levels { at = "
            + "(0.1, 0.2, 0.3) } }";

    @Test
    void grapheneHasItsDiracConeAtTheFermiLevel() {
        // The second neighbours move the cone by -3t' and leave its slope, √3 a t / 2ħ, as it is.
        CalculationResult result = Inputs.run(GRAPHENE + """
                calculation C for Graphene {
                    method = tightBinding {
                        orbitals = { C = { pz = 0 eV } }, electrons = 2
                        hoppings = [{ ppPi = -2.7 eV }, { shell = 2, ppPi = 0.2 eV }]
                    }
                    compute levels { at = [K, Gamma] }
                    compute masses { at = K, along = (1, 0, 0) }
                    compute masses { at = Gamma, band = 1 }
                }""");
        assertThat(Results.value(result, "gap")).isZero();
        assertThat(Results.value(result, "fermiLevel")).isCloseTo(-0.6, within(1e-4));
        assertThat(Results.energies(result.levels().getLast())).containsExactly(new double[] {-6.3, 9.9}, within(1e-4));
        assertThat(Results.value(result, "KVelocity100Band2"))
                .isCloseTo(Math.sqrt(3) / 2 * 2.46e-10 * 2.7 / 6.582119569e-16, withinPercentage(0.01));
        assertThat(result.values()).containsKey("GammaMass2").doesNotContainKey("GammaMass3");
    }

    @Test
    void aConeThatStrainMovesOffEveryGridOpensNoGap() {
        assertThat(Results.value(Inputs.run(GRAPHENE + """
            calculation C for Graphene {
                method = tightBinding {
                    orbitals = { C = { pz = 0 eV } }, electrons = 2
                    hoppings = { ppPi = -2.7 eV }, bonds = { from = 1, to = 2, energy = -0.41 eV }
                }
            }"""), "gap")).isZero();
    }

    @Test
    void aChainOfAlternatingBondsHasTheirDifferenceForHalfItsGapAndTwoParities() {
        CalculationResult result = Inputs.run("""
            crystal Row { lattice = chain { a = 3 angstrom }, atom C at (0, 0, 0), atom C at (0.45, 0, 0) }
            calculation C for Row {
                method = tightBinding {
                    orbitals = { C = { s = 0 eV } }, electrons = 2
                    hoppings = [{ ssSigma = -3 eV }, { shell = 2, ssSigma = -2.5 eV }]
                }
                compute levels { at = Gamma }
            }""");
        assertThat(Results.value(result, "gap")).isCloseTo(1, within(1e-9));
        assertThat(result.levels().getFirst().symmetries()).doesNotContain("").doesNotHaveDuplicates();
    }

    @Test
    void anOverlapDividesTheLevels() {
        assertThat(levels(
                        GRAPHENE,
                        "Graphene",
                        "orbitals = { C = { pz = 0 eV } }, hoppings = { ppPi = -3 eV, overlaps = { ppPi = 0.1 } }",
                        "Gamma"))
                .containsExactly(new double[] {-9 / 1.3, 9 / 0.7}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"sc", "bcc", "fcc"})
    void anSBandHasItsClosedForm(String lattice) {
        double x = Math.cos(0.3);
        double y = Math.cos(0.5);
        double z = Math.cos(1.1);
        double second = 2 * (Math.cos(0.6) + Math.cos(1) + Math.cos(2.2));
        double expected = Map.of("sc", second, "bcc", 8 * x * y * z, "fcc", 4 * (x * y + y * z + z * x))
                .get(lattice);
        assertThat(levels(
                        CUBIC.replace("= sc", "= " + lattice),
                        "Cubic",
                        "orbitals = { Li = { s = 0 eV } }, hoppings = { ssSigma = -1 eV }",
                        "(0.6, 1, 2.2) / (3.5 angstrom)"))
                .containsExactly(new double[] {-expected}, within(1e-9));
    }

    @Test
    void dBandsInFccFollowTheTableOfSlaterAndKoster() {
        double sigma = -0.6;
        double pi = 0.4;
        double delta = -0.1;
        String model =
                "orbitals = { Li = { d = 0 eV } }, hoppings = { ddSigma = -0.6 eV, ddPi = 0.4 eV, ddDelta = -0.1 eV }";
        double x5 = 3 * sigma + delta - 4 * (pi + delta);
        double x3 = -3 * sigma - delta;
        double x2 = -1.5 * sigma + 2 * pi - 4.5 * delta;
        double x1 = 0.5 * sigma - 6 * pi + 1.5 * delta;
        assertThat(levels(CUBIC.replace("= sc", "= fcc"), "Cubic", model, "X"))
                .containsExactly(DoubleStream.of(x1, x2, x3, x3, x5).sorted().toArray(), within(1e-9));
    }

    @Test
    void aTurnedCrystalWithUnlikeAtomsKeepsItsBandsInEitherOrderOfThem() {
        String crystal = "crystal X { lattice = %s, atom Ga at (0, 0, 0), atom As at (1/4, 1/4, 1/4) }\n";
        String orbitals = "orbitals = { Ga = { s = -3 eV, d = -9 eV }, As = { p = 1 eV, d = 5 eV } }, hoppings = ";
        double[] upright = levels(
                crystal.formatted("fcc { a = 10 bohr }"),
                "X",
                orbitals
                        + "{ between = [Ga, As], spSigma = 2 eV, sdSigma = -1 eV, dpSigma = -1 eV, dpPi = 0.5 "
                        + "eV, ddPi = 0.3 eV }",
                "(0.1, 0.2, 0.4)");
        double[] turned = levels(
                crystal.formatted("vectors { a1 = (-4, 3, 5) bohr, a2 = (3, 4, 5) bohr, a3 = (-1, 7, 0) bohr }"),
                "X",
                orbitals
                        + "{ between = [As, Ga], psSigma = 2 eV, dsSigma = -1 eV, pdSigma = -1 eV, pdPi = 0.5 "
                        + "eV, ddPi = 0.3 eV }",
                "(0.1, 0.2, 0.4)");
        assertThat(turned).hasSize(14).containsExactly(upright, within(1e-9));
    }

    @Test
    void siliconHasTheLevelsThatItsParametersWereFittedTo() throws IOException {
        CalculationResult result = Inputs.run(Files.readString(Samples.ROOT.resolve("examples/silicon-sp3s.xtal")));
        Levels gamma = result.levels().getFirst();
        // Es ± Vss and Ep ± Vxx.
        assertThat(Arrays.copyOf(Results.energies(gamma), 8))
                .containsExactly(new double[] {-12.5, 0, 0, 0, 3.43, 3.43, 3.43, 4.1}, within(1e-9));
        assertThat(gamma.symmetries()).startsWith("Γ1", "Γ25'", "Γ25'", "Γ25'", "Γ15", "Γ15", "Γ15", "Γ2'");
        assertThat(result.levels().get(1).symmetries()).startsWith("X1", "X1", "X4", "X4");
        assertThat(Results.value(result, "gap")).as("measured near 0 K").isCloseTo(1.17, within(0.005));
    }

    @Test
    void aHoppingWithAPhaseBreaksTheSymmetryThatSumsOverTheZoneUse() {
        // E = -2 cos(k + 60°), of which a third is filled up to -2 cos 60°.
        CalculationResult result = Inputs.run(CUBIC + """
                calculation C for Cubic {
                    method = tightBinding {
                        orbitals = { Li = { s = 0 eV } }, electrons = 2/3
                        bonds = { from = 1, to = 1, cell = (1, 0, 0), energy = -1 eV, phase = 60 deg }
                    }
                    compute levels { at = (-1/6, 0, 0) }
                }""");
        assertThat(Results.value(result, "fermiLevel")).isCloseTo(-1, within(1e-5));
        assertThat(Results.energies(result.levels().getFirst())).containsExactly(new double[] {-1}, within(1e-5));
    }

    @Test
    void aFullBandEndsAtTheZeroAndHasNoGap() {
        CalculationResult result = Inputs.run(CUBIC + """
                calculation C for Cubic {
                    method = tightBinding {
                        orbitals = { Li = { s = 0 eV } }, hoppings = { ssSigma = -1 eV }, electrons = 2
                    }
                    compute levels { at = Gamma }
                    compute masses
                }""");
        assertThat(result.values()).doesNotContainKeys("gap", "fermiLevel");
        assertThat(Results.energies(result.levels().getFirst())).containsExactly(new double[] {-12}, within(1e-9));
    }

    @Test
    void aJobHoldsItsFileWhole(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("m_hr.dat"), "\uFEFF" + CHAIN_FILE.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
        String job = Json.text(read(FROM_FILE, folder).job(Optional.empty()));
        Files.delete(folder.resolve("m_hr.dat"));
        Result result = new Runner(1, Cache.OFF, line -> {}).run(Json.read(job, Job.class));
        assertThat(Results.energies(result.calculations().getFirst().levels().getFirst()))
                .containsExactly(new double[] {0.5 - 2 * Math.cos(0.2 * Math.PI)}, within(1e-9));
        assertThat(read(FROM_FILE, folder).diagnostics().getFirst().message()).contains("m_hr.dat cannot be read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2.0D0 0.0 | -2.0       | line 7: the file ends
            -2.0D0 0.0 | -2.0 0.0 7 | more follows
            -2.0D0     | -1.0       | not Hermitian
            0.5        | NaN        | line 6: 'NaN'
            2 1 2      | 2 0 2      | line 4: '0'
            -1 0 0     | 1 0 0      | comes twice
            """)
    void aDamagedFileIsRefused(String right, String wrong, String message, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m_hr.dat"), CHAIN_FILE.replace(right, wrong));
        assertThat(read(FROM_FILE, folder).diagnostics())
                .anyMatch(found -> found.isError() && found.message().contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method = opw                                                          | has no potential
            potential = empty, method = model                                     | Remove the potential
            method = tightBinding                                                 | No atom has an orbital
            method = model { electrons = 9 }                                      | hold only 8
            method = model { hoppings = { ddPi = 1 eV } }                         | needs d on Li
            method = model { hoppings = { between = [Li, H], ppPi = 1 eV } }      | Name two elements
            method = model { hoppings = { spSigma = 1 eV, psSigma = -1 eV } }     | one integral
            method = model { hoppings = [{ ppPi = 1 eV }, { ssSigma = 1 eV }] }   | given twice
            method = model { bonds = { from = 1, to = 2, energy = 1 eV } }        | Name the orbital
            method = model { bonds = { from = 2, to = 1, energy = 1 eV } }        | no such atom
            """)
    void aModelThatMakesNoSenseIsRefused(String settings, String message) {
        String text = CUBIC + "let model = tightBinding { orbitals = { Li = { s = 0 eV, p = 1 eV } } }\n"
                + "calculation C for Cubic { " + settings + " }";
        assertThat(read(text, Samples.ROOT).diagnostics())
                .anyMatch(found -> found.isError() && found.message().contains(message));
    }

    /** Two spins of an alternating chain, whose bands are ±|t + t′ exp(ik)| with t = 1 eV and t′ = 0.5 eV. */
    @Test
    void spinorsHoldOneElectronEachAndPairsWithoutThemAreWarnedOf(@TempDir Path folder) throws IOException {
        StringBuilder file = new StringBuilder("pairs\n4\n3\n1 1 1\n");
        for (int cell = -1; cell <= 1; cell++) {
            for (int element = 0; element < 16; element++) {
                int m = element % 4;
                int n = element / 4;
                double hopping = m / 2 != n / 2 || m == n ? 0 : cell == 0 ? 1 : cell == m - n ? 0.5 : 0;
                file.append(cell + " 0 0 " + (m + 1) + " " + (n + 1) + " " + hopping + " 0\n");
            }
        }
        Files.writeString(folder.resolve("m_hr.dat"), file);
        Function<String, XtalFile> input = rest -> read(
                CUBIC + "calculation C for Cubic { method = tightBinding { file = \"m_hr.dat\", electrons = 2 " + rest
                        + " }",
                folder);
        Function<String, CalculationResult> run = rest -> new Runner(1, Cache.OFF, line -> {})
                .run(input.apply(rest).job(Optional.empty()))
                .calculations()
                .getFirst();

        CalculationResult spinors = run.apply("spinors = true } compute dos");

        assertThat(Results.value(spinors, "gap")).isCloseTo(1, within(1e-6));
        assertThat((Double) Results.column(Results.table(spinors, "dos"), "states below")
                        .getLast())
                .isCloseTo(4, within(1e-9));
        assertThat(spinors.warnings()).isEmpty();
        assertThat(run.apply("}").warnings()).anyMatch(warning -> warning.contains("all pairs"));
        assertThat(run.apply("spinors = false }").warnings()).isEmpty();
        assertThat(input.apply("spinors = true } compute standingWaves").diagnostics())
                .anyMatch(found -> found.isError() && found.message().contains("spinors"));
    }

    private static XtalFile read(String text, Path folder) {
        return new XtalFile(new Source("test.xtal", text, List.of()), folder);
    }

    private static double[] levels(String crystal, String name, String model, String k) {
        return Results.energies(Inputs.run(crystal + "calculation C for " + name + " { method = tightBinding { " + model
                        + " }, compute levels { at = " + k + ", to = 100 eV } }")
                .levels()
                .getFirst());
    }
}

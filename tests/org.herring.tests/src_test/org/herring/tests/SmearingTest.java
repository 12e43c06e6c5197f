package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.KohnShamPotential;
import org.herring.api.Smearing;
import org.herring.api.component.Kind;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Calculation;
import org.herring.api.job.Source;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Table;
import org.herring.crystal.units.Unit;
import org.herring.formats.ResultFile;
import org.herring.language.editing.Completion;
import org.herring.language.editing.Hover;
import org.herring.language.editing.Proposal;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmearingTest {
    private static final String LITHIUM = """
            crystal Lithium { lattice = bcc { a = 3.49 angstrom } atom Li at (0, 0, 0) }
            calculation Metal for Lithium {
                potential = selfconsistent { xc = lda, %s }
                method = opw { cutoff = 6 Ry }
                compute levels { at = [Gamma] }
                %s
            }
            """;

    private static final String METAL = """
            crystal Metal { lattice = %s { a = %s angstrom } atom %s at (0, 0, 0) moment %s }
            calculation Levels for Metal {
                potential = selfconsistent { %s }
                method = opw
                compute levels { at = [Gamma] }
            }
            """;

    /** 300 K is 25.852 meV, by the exact values of k and e. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            300 K | | FERMI_DIRAC | 25.852 | false
            300K | let K = (1/3, 0, 0) | FERMI_DIRAC | 25.852 | false
            K | let K = 300 kelvin | FERMI_DIRAC | 25.852 | false
            cold | let cold = 20 meV | FERMI_DIRAC | 20 | false
            cold { width = cold } | let cold = 300 K | COLD | 25.852 | false
            Cold | | COLD | 136.057 | false
            gaussian { width = 0.1 eV } | | GAUSSIAN | 100 | false
            own { fermiLevel = tetrahedra } | let own = gaussian { width = 5 meV } | GAUSSIAN | 5 | true
            """)
    void aSmearingIsRead(String written, String lets, Smearing.Shape shape, double meV, boolean usesTetrahedra) {
        Calculation calculation = Inputs.job(Objects.toString(lets, "") + "\n" + lithium("smearing = " + written))
                .tasks()
                .getFirst()
                .calculation();
        KohnShamPotential potential =
                (KohnShamPotential) new Binder(Catalogue.installed(), Optional.of(calculation.crystal()))
                        .bind(Kind.POTENTIAL, calculation.potential())
                        .orElseThrow();
        Smearing smearing = potential.smearing().orElseThrow();

        assertThat(smearing.shape()).isEqualTo(shape);
        assertThat(1000 * Unit.ELECTRONVOLT.fromAtomic(smearing.widthHartree())).isCloseTo(meV, within(1e-3));
        assertThat(smearing.usesTetrahedra()).isEqualTo(usesTetrahedra);
        assertThat(potential.smearingHartree().isPresent()).isEqualTo(shape == Smearing.Shape.FERMI_DIRAC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gausian                  | gausian | Did you mean 'gaussian'?
            mp { width = 1 eV }      | mp      | Write fermiDirac, gaussian or cold.
            sigma                    | sigma   | let sigma = ...
            cold { widht = 1 eV }    | widht   | Did you mean 'width'?
            cold { width = 0.01 }    | 0.01    | has no unit
            0 K                      | 0 K     | out of range
            """)
    void aFaultySmearingIsRefusedAtItsPlace(String written, String place, String message) {
        String text = lithium("smearing = " + written);

        assertThat(file(text).diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.message()).contains(message);
            assertThat(found.span().of(text)).startsWith(place);
        });
    }

    @Test
    void kIsAlsoPotassiumAndAPointOfTheZone() {
        CalculationResult result = Inputs.run("""
                crystal K { lattice = fcc { a = 6.6 angstrom } atom K at (0, 0, 0) }
                calculation K for K {
                    potential = selfconsistent { xc = lda, kgrid = (3, 3, 3), smearing = 3000 K }
                    method = opw { cutoff = 5 Ry, radii = { K = 2.5 bohr } }
                    compute levels { at = [K] }
                }""");

        assertThat(result.levels().getFirst().label()).isEqualTo("K");
        assertThat(Results.value(result, "electrons")).isCloseTo(19, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            smearing = §             | fermiDirac gaussian cold
            smearing = 300 §         | eV meV Ry Ha K
            smearing = cold { § }    | width fermiLevel
            smearing = cold { width = 300 § } | eV meV Ry Ha K
            tolerance = 1 §          | eV meV Ry Ha
            """)
    void completionOffersShapesSettingsAndUnits(String settings, String expected) {
        String text = lithium(settings);

        assertThat(Completion.at(file(text.replace("§", "")), text.indexOf('§')))
                .extracting(Proposal::label)
                .containsExactly(expected.split(" "));
    }

    @Test
    void hoverExplainsTheWidthAndConvertsATemperature() {
        String text = lithium("smearing = cold { width = 300 K }");

        assertThat(Hover.at(file(text), text.indexOf("width")).orElseThrow()).contains("kT");
        assertThat(Hover.at(file(text), text.indexOf("300")).orElseThrow()).contains("= 0.025852 eV");
    }

    /** The free energy has dF/dσ = -S at self-consistency, and -σS is smearingEnergy. */
    @ParameterizedTest
    @CsvSource({"fermiDirac", "gaussian", "cold"})
    void aStudyOfTheWidthHasTheEntropyAsItsSlope(String shape) {
        CalculationResult result = Inputs.run("let w = 6000 K\n"
                + LITHIUM.formatted(
                        "kgrid = (4, 4, 4), tolerance = 1e-8 Ha, smearing = " + shape + " { width = w }",
                        "converge w over [5940, 6060] K"));
        Table study = Results.table(result, Study.TABLE);
        List<Object> energies = Results.column(study, "totalEnergy");
        double entropyTerm = Results.column(study, "smearingEnergy").stream()
                .mapToDouble(Double.class::cast)
                .average()
                .orElseThrow();

        assertThat(Math.abs(entropyTerm)).isGreaterThan(1e-3);
        assertThat(((Double) energies.get(1) - (Double) energies.get(0)) / 0.02).isCloseTo(entropyTerm, within(5e-5));
    }

    @Test
    void aWideSmearingIsWarnedOfUnlessTetrahedraGiveTheFermiLevel() {
        String settings = "kgrid = (10, 10, 10), smearing = fermiDirac { width = 0.015 Ha, fermiLevel = %s }";
        CalculationResult smeared = Inputs.run(lithium(settings.formatted("smeared")));
        CalculationResult counted = Inputs.run(lithium(settings.formatted("tetrahedra")));
        double meV = 1000 * (Results.value(counted, "fermiLevel") - Results.value(smeared, "fermiLevel"));

        assertThat(counted.warnings()).noneMatch(warning -> warning.contains("Fermi level"));
        assertThat(smeared.warnings())
                .filteredOn(warning -> warning.contains("Fermi level"))
                .singleElement()
                .satisfies(warning -> assertThat(
                                Double.parseDouble(warning.replaceAll(".*about (\\d+) meV too low.*", "$1")))
                        .isCloseTo(meV, within(0.25 * meV)));
    }

    @Test
    void whatWasChosenGivesTheSameResultWhenItIsStated() {
        CalculationResult automatic = Inputs.run(lithium("kgrid = (6, 6, 6)"));
        String chosen = automatic.chosen().stream()
                .filter(choice -> choice.parameter().equals("smearing"))
                .findFirst()
                .orElseThrow()
                .value();
        CalculationResult stated = Inputs.run(lithium("kgrid = (6, 6, 6), smearing = " + chosen));

        assertThat(chosen).startsWith("cold");
        assertThat(Results.value(stated, "fermiLevel")).isCloseTo(Results.value(automatic, "fermiLevel"), within(1e-3));
    }

    @Test
    void theCacheTellsShapesOfOneWidthApart(@TempDir Path folder) {
        Runner runner = new Runner(1, Cache.in(folder), line -> {});
        List<Boolean> cameFromCache = Stream.of("cold", "gaussian", "cold")
                .map(shape -> runner.run(Inputs.job(lithium("kgrid = (4, 4, 4), smearing = " + shape))))
                .map(result ->
                        result.calculations().getFirst().notes().toString().contains("from the cache"))
                .toList();

        assertThat(cameFromCache).containsExactly(false, false, true);
    }

    /** The file is what release 0.1 wrote for lithium with no smearing stated. */
    @Test
    void aMetalOfTheFirstReleaseIsRepeatedWithItsSmearing(@TempDir Path folder) throws IOException {
        Path earlier = Samples.ROOT.resolve("tests/org.herring.tests/src_test/org/herring/tests/lithium-0.1.json");

        assertThat(Runs.herring("run", earlier, "--no-cache", "--out", folder).status())
                .isZero();
        for (String name : List.of("totalEnergy", "smearingEnergy", "fermiLevel")) {
            assertThat(Results.value(Runs.resultIn(folder).calculations().getFirst(), name))
                    .isCloseTo(
                            Results.value(
                                    ResultFile.read(earlier).calculations().getFirst(), name),
                            within(1e-4));
        }
    }

    /** The limit is a run with five times the points or more, and less than half the width. */
    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"fcc, 3.524, Ni, 1", "bcc, 2.867, Fe, 2", "fcc, 4.05, Al, 0", "fcc, 3.615, Cu, 0", "bcc, 4.225, Na, 0"})
    void theDefaultIsCloseToNoSmearing(String lattice, double a, String element, int moment) {
        CalculationResult usual = Inputs.run(METAL.formatted(lattice, a, element, moment, ""));
        CalculationResult limit = Inputs.run(METAL.formatted(
                lattice,
                a,
                element,
                moment,
                "kgrid = (36, 36, 36), smearing = cold { width = 0.002 Ha, fermiLevel = tetrahedra }"));

        assertThat(usual.warnings()).isEmpty();
        assertThat(lowestLevel(usual)).isCloseTo(lowestLevel(limit), within(0.01));
        if (moment != 0) {
            assertThat(Results.value(usual, "moment")).isCloseTo(Results.value(limit, "moment"), within(0.01));
        }
    }

    /** This smearing gives 0.608, and the limit above 0.648. */
    @Tag("thorough")
    @Test
    void theMomentThatASmearingTakesOffNickelIsNamed() {
        assertThat(Inputs.run(METAL.formatted("fcc", 3.524, "Ni", 1, "smearing = 0.005 Ha"))
                        .warnings())
                .anyMatch(warning -> warning.matches(".*moment about 0\\.03\\d* muB too small.*"));
    }

    private static double lowestLevel(CalculationResult result) {
        return Arrays.stream(Results.energies(result.levels().getFirst()))
                .filter(level -> level > -15)
                .min()
                .orElseThrow();
    }

    private static String lithium(String settings) {
        return LITHIUM.formatted(settings, "");
    }

    private static XtalFile file(String text) {
        return new XtalFile(new Source("test.xtal", text, List.of()), Samples.ROOT);
    }
}

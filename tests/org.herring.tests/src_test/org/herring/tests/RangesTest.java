package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herring.api.BandSolver;
import org.herring.api.capability.TotalEnergy;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Samples;
import org.herring.testing.TestRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every value in a setting's stated range runs, or is refused in words. */
class RangesTest {
    /** What takes long, or only repeats the settings of another component. */
    private static final Pattern COSTLY = Pattern.compile(String.join(
            "|",
            ".*(= \\(100, |[aA]ccuracy|shells = 60|points = 10000|radii = 4|waves = 1001|lmax = 8).*",
            "analysis\\.(standing|eos|wannier|trialWannier|emission).*",
            "method\\.wannier\\.(?!functions|kgrid).*",
            "functional\\.(?!lda).*",
            "lattice\\.(?!chain|sc|rhombohedral).*",
            "dielectric.*",
            ".*\\.(orbitals|hoppings|overlaps)\\.(?!s |ssSigma|shell).*"));

    /** The signs of a fault, and of a range that is not what it is said to be. */
    private static final Pattern NO_REFUSAL = Pattern.compile(
            "Exception|has a fault|memory ran out|NaN|Infinity|\\bnull\\b|is out of range|This must be|is not defined");

    private static final String HYDROGEN = """
            crystal Solid { lattice = fcc { a = 4 bohr }, atom H at (0, 0, 0) }
            let gamma = selfconsistent { kgrid = (1, 1, 1) }
            calculation C for Solid { potential = gamma, method = opw { radii = { H = %s bohr } } }
            """;

    private static final List<RangeEnd> ENDS = RangeEnd.all();

    static Stream<RangeEnd> quickEnds() {
        return ENDS.stream().filter(end -> !COSTLY.matcher(end.name()).matches());
    }

    static Stream<RangeEnd> costlyEnds() {
        return ENDS.stream().filter(end -> COSTLY.matcher(end.name()).matches());
    }

    @ParameterizedTest
    @MethodSource("quickEnds")
    void anEndRunsOrIsRefused(RangeEnd end) {
        XtalFile file = new XtalFile(new Source("end.xtal", end.input(), List.of()), Samples.ROOT);
        List<String> errors = file.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .toList();
        assertThat(errors).as(end.name()).noneMatch(NO_REFUSAL.asPredicate());
        if (!errors.isEmpty()) {
            assertThat(end.isOrdinary())
                    .as("RangeEnd needs ordinary values for %s: %s", end, errors)
                    .isFalse();
            return;
        }
        CalculationResult result = new Runner(1, Cache.OFF, line -> {})
                .run(file.job(Optional.empty()))
                .calculations()
                .getFirst();
        assertThat(result.warnings()).as(end.name()).noneMatch(NO_REFUSAL.asPredicate());
        assertThat(result.values().values()).as(end.name()).allMatch(number -> Double.isFinite(number.value()));
        assertThat(result.levels())
                .as(end.name())
                .allMatch(levels -> levels.energies().stream().allMatch(Double::isFinite));
        if (result.status() == Status.FAILED) {
            assertThat(end.isOrdinary())
                    .as("RangeEnd needs a host for %s: %s", end, result.warnings())
                    .isFalse();
        }
    }

    @Tag("thorough")
    @ParameterizedTest
    @MethodSource("costlyEnds")
    void soDoesACostlyOne(RangeEnd end) {
        anEndRunsOrIsRefused(end);
    }

    @Test
    void rangesAreFoundInListsGroupsAndMaps() {
        assertThat(ENDS)
                .map(RangeEnd::name)
                .contains(
                        "method.opw.radii = 0.2 bohr",
                        "method.tightBinding.hoppings.overlaps.ppPi = -1",
                        "atom.given.shells.n = 7",
                        "analysis.rays.at = 100 bohr^-1",
                        "potential.selfconsistent.tolerance = 1e-10 Ha");
    }

    /** These would pass for results. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analysis.dos.kgrid = (1, 1, 1)             | too coarse
            analysis.coefficients.a = 0.1 angstrom     | not resolved
            analysis.blochSums.exponent = 0.01 bohr^-2 | Raise the exponent
            analysis.rays.step = 1 bohr^-1             | gives no mass
            exchange.fock.lmax = 0                     | feel no exchange
            method.opw.radii = 0.2 bohr                | a larger radius
            """)
    void anEndThatMeansNothingIsNamed(String name, String words) {
        String input = ENDS.stream()
                .filter(end -> end.name().equals(name))
                .findFirst()
                .orElseThrow()
                .input();
        XtalFile file = new XtalFile(new Source("end.xtal", input, List.of()), Samples.ROOT);
        assertThat(
                        file.diagnostics().stream().anyMatch(Diagnostic::isError)
                                ? file.diagnostics().toString()
                                : Inputs.result(input)
                                        .calculations()
                                        .getFirst()
                                        .warnings()
                                        .toString())
                .contains(words);
    }

    /** The spheres only divide the work, so the energy must not depend on them. */
    @Test
    void aSmallSphereGivesTheEnergyOfALargeOne() {
        assertThat(energyEv(0.66)).isCloseTo(energyEv(1.3), within(0.003));
    }

    @Test
    @Tag("thorough")
    void soDoesTheSmallest() {
        assertThat(energyEv(0.2)).isCloseTo(energyEv(1.3), within(0.003));
    }

    @Test
    void aLongCellGetsAllTheShellsThatAreAskedFor() {
        TestRun run = new TestRun();
        Inputs.solver("""
                crystal Long { lattice = tetragonal { a = 4 bohr, c = 1000 bohr }, atom H at (0, 0, 0) }
                calculation C for Long { potential = empty, method = classicOpw { shells = 60 } }""", run);
        // G = 0, and 59 pairs along c.
        assertThat(run.values).containsEntry("basisSize", 119.0);
    }

    @Test
    void theLongestCellsRunOrAreRefused() {
        String input = """
                crystal Long { lattice = tetragonal { a = %d angstrom, c = 1000 angstrom }, atom Na at (0, 0, 0) }
                calculation C for Long { potential = empty, method = classicOpw { %s } }""";
        BandSolver solver = Inputs.solver(input.formatted(3, "cutoff = 0.3 Ry"), new TestRun());
        assertThat(solver.spectrum(Vector3.ZERO, 2).energy(0, 1))
                .isCloseTo(Math.pow(2 * Math.PI / Unit.ANGSTROM.toAtomic(1000), 2) / 2, within(1e-12));
        assertThat(new XtalFile(new Source("open.xtal", input.formatted(1000, ""), List.of()), Samples.ROOT)
                        .diagnostics()
                        .toString())
                .contains("too open");
    }

    @Test
    void tooFewWavesForAChainAreWarnedOf() {
        String input = """
                crystal Row { lattice = chain { a = 6 bohr }, atom H at (0, 0, 0) }
                calculation C for Row {
                    potential = squareWells { halfWidth = 0.3 bohr, depth = 100 Ry }
                    method = chainWaves { waves = %d }
                }""";
        assertThat(Inputs.run(input.formatted(21)).warnings().toString()).contains("Set more waves");
        assertThat(Inputs.run(input.formatted(201)).warnings()).isEmpty();
    }

    private static double energyEv(double radiusBohr) {
        BandSolver solver = Inputs.solver(HYDROGEN.formatted(radiusBohr), new TestRun());
        return Unit.ELECTRONVOLT.fromAtomic(
                solver.capability(TotalEnergy.class).orElseThrow().totalEnergyHartree());
    }
}

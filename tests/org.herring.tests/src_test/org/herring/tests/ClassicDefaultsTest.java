package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.herring.api.BandSolver;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The classic method on ordinary crystals. Its reference is opw, which solves the same potential with no given core.
 */
class ClassicDefaultsTest {
    private static final String SHARED = """
            crystal Li { structure = bcc { a = 3.49 angstrom, elements = [Li] } }
            crystal Na { structure = bcc { a = 4.23 angstrom, elements = [Na] } }
            crystal K { structure = bcc { a = 5.23 angstrom, elements = [K] } }
            crystal Al { structure = fcc { a = 4.05 angstrom, elements = [Al] } }
            crystal Cu { structure = fcc { a = 3.61 angstrom, elements = [Cu] } }
            crystal Ar { structure = fcc { a = 5.43 angstrom, elements = [Ar] } }
            crystal Si { structure = diamond { a = 5.43 angstrom, elements = [Si] } }
            crystal NaCl { structure = rocksalt { a = 5.64 angstrom, elements = [Na, Cl] } }
            let weaker = superposed { exchange = slater { alpha = 2/3 } }
            let screened = radial { V = -3 Ha * exp(-0.7 * r) / r, shift = -1 Ry }
            let table = fourierTable { a = 5.43 angstrom, others = zero }
            let pseudo = table { shells = [3, 8, 11], values = [-0.21, 0.04, 0.08] Ry }
            let cored = classicOpw { core = hermanSkillman }
            """;

    @Test
    void sodiumIsNearlyFree() {
        CalculationResult result = run("Na", "superposed", "classicOpw", "levels { at = Gamma }");
        // Free electrons at this density fill 3.24 eV.
        assertThat(result.levels().getFirst().energies().getFirst()).isCloseTo(-3.24, within(0.1));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.notes().toString()).contains("Na 2p is 29 eV too high");
        assertThat(result.input().method().text()).contains("coreTerm = integrals");
    }

    @ParameterizedTest
    @CsvSource({
        "Li, superposed",
        "Na, superposed",
        "K, superposed",
        "Al, superposed",
        "Si, superposed",
        "NaCl, superposed",
        "Na, weaker",
        "Si, weaker",
        "Ar, weaker",
        "Li, screened"
    })
    void theLowestValenceLevelIsThatOfTheSamePotentialInOpw(String crystal, String potential) {
        BandSolver all = solver(crystal, potential, "opw", new TestRun());
        BandSolver classic = solver(crystal, potential, "cored", new TestRun());
        int inCores = (int) Math.round((all.electrons() - classic.electrons()) / 2);
        assertThat(levelEv(classic, 0)).isCloseTo(levelEv(all, inCores), within(0.2));
    }

    /** A Hartree-Fock core is an eigenstate of the Fock operator, so both ways of using it must agree. */
    @ParameterizedTest
    @ValueSource(strings = {"fock", "cohsex { dielectric = lipariFowler { A = 0.67, B = 1.9 bohr^2 } }"})
    void integralsHoldWithNonlocalExchange(String exchange) {
        String potential = "superposed { atoms = hartreeFock, exchange = " + exchange + " }";
        BandSolver byLevels = solver("Ar", potential, "classicOpw { shells = 6 }", new TestRun());
        BandSolver byIntegrals =
                solver("Ar", potential, "classicOpw { shells = 6, coreTerm = integrals }", new TestRun());
        BandSolver otherCore = solver("Ar", potential, "cored { shells = 6 }", new TestRun());
        assertThat(levelEv(byIntegrals, 0)).isCloseTo(levelEv(byLevels, 0), within(0.05));
        assertThat(levelEv(otherCore, 0)).isCloseTo(levelEv(byLevels, 0), within(0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Na | superposed | classicOpw { coreShift = false } | Set coreTerm = integrals
            Al | superposed | classicOpw { coreTerm = eigenvalue } | Set coreTerm = integrals
            Si | pseudo | cored | leave core out
            Na | empty | cored | do not belong
            Na | wignerSeitz { V = -1 Ha / r } | cored | does not belong
            """)
    void aCoreThatCannotBeMendedIsRefused(String crystal, String potential, String method, String words) {
        CalculationResult result = run(crystal, potential, method, "levels { at = Gamma }");
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.warnings().toString()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ar | superposed | classicOpw | Ar 2p is 2.7 eV too high
            Ar | superposed | classicOpw | this basis is too small
            Ar | weaker | classicOpw { coreShift = true } | do not belong
            Cu | superposed | classicOpw | 10 eV or more too high
            Li | screened | classicOpw | has no core for it
            Na | radial { V = -11 Ha * exp(-1.2 * r) / r } | cored { shells = 3 } | can be off by several eV
            """)
    void doubtsAreNamed(String crystal, String potential, String method, String words) {
        TestRun run = new TestRun();
        solver(crystal, potential, method, run);
        assertThat(run.warnings.toString()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"Al, empty { electrons = 3 }", "Li, empty { electrons = 2 }"})
    void raysAreRefusedWithoutOneConductionElectron(String crystal, String potential) {
        CalculationResult result = run(crystal, potential, "classicOpw { shells = 3 }", "rays");
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.warnings().toString()).contains("one conduction electron");
    }

    @Test
    void raysAskForDirectionsOnlyIfThereAreNone() {
        String potential = "formula { V = 0.1 eV * cos(2 * pi * x1), electrons = 1 }";
        String method = "classicOpw { shells = 2 }";
        assertThat(run("Li", potential, method, "rays").warnings().toString()).contains("Set directions");
        CalculationResult given = run("Li", potential, method, "rays { directions = { along = (1, 0, 0) } }");
        assertThat(given.warnings()).isEmpty();
        assertThat(given.notes().toString()).contains("their weights allow for that");
        assertThat(run("Li", "empty { electrons = 1 }", method, "rays").warnings())
                .isEmpty();
    }

    private static String input(String crystal, String potential, String method, String analysis) {
        return SHARED
                + "calculation C for %s { potential = %s, method = %s, compute %s }"
                        .formatted(crystal, potential, method, analysis);
    }

    private static CalculationResult run(String crystal, String potential, String method, String analysis) {
        return Inputs.result(input(crystal, potential, method, analysis))
                .calculations()
                .getFirst();
    }

    private static BandSolver solver(String crystal, String potential, String method, TestRun run) {
        return Inputs.solver(input(crystal, potential, method, "levels"), run);
    }

    private static double levelEv(BandSolver solver, int band) {
        return Unit.ELECTRONVOLT.fromAtomic(
                solver.spectrum(Vector3.ZERO, band + 1).energy(0, band));
    }
}

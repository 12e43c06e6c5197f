package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.units.Unit;
import org.herring.testing.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model from a file is solved in the cell, and with the shifts, that it was made with. */
class ModelCellTest {
    private static final double A_BOHR = Unit.ANGSTROM.toAtomic(2.88);
    private static final double HOPPING_EV = -0.4;

    private static final String BCC = "Cr\n1.0\n2.88 0 0\n0 2.88 0\n0 0 2.88\nCr\n2\nDirect\n0 0 0\n0.5 0.5 0.5\n";

    private static final String MASSES = """
            calculation M for Cr {
                method = tightBinding { file = "m_hr.dat" }
                compute masses { at = Gamma, band = 1 }
            }
            """;

    private static final String CHAIN = """
            crystal C { lattice = sc { a = 3 angstrom }, atom Li at (0, 0, 0) }
            calculation L for C { method = tightBinding { file = "m_hr.dat" }, compute levels { at = (0.1, 0, 0) } }
            """;

    private static final List<String> CHAIN_HOPPINGS = List.of("-1 0 0 1 1 -1", "1 0 0 1 1 -1");

    @TempDir
    Path folder;

    /** Two sublattices with the energies ±Δ have the bands ±√(Δ² + (8t cos cos cos)²). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "crystal Cr from \"POSCAR\"",
                "crystal Cr { lattice = sc { a = 2.88 angstrom }, spaceGroup = 229, atom Cr at (0, 0, 0) }"
            })
    void aModelOfTheGivenCellKeepsIt(String crystal) throws IOException {
        List<String> hoppings = new ArrayList<>(List.of("0 0 0 1 1 0.5", "0 0 0 2 2 -0.5"));
        for (int i = 0; i < 8; i++) {
            hoppings.add(-(i / 4) + " " + -(i / 2 % 2) + " " + -(i % 2) + " 1 2 " + HOPPING_EV);
            hoppings.add(i / 4 + " " + i / 2 % 2 + " " + i % 2 + " 2 1 " + HOPPING_EV);
        }
        CalculationResult result = run(crystal + "\n" + MASSES, 2, hoppings);

        double mass =
                Math.hypot(0.5, 8 * HOPPING_EV) / Unit.ELECTRONVOLT.toAtomic(16 * Math.pow(HOPPING_EV * A_BOHR, 2));
        assertThat(masses(result)).containsExactly(new double[] {mass, mass, mass}, within(1e-5));
        assertThat(result.input().crystal().atoms()).hasSize(2);
        assertThat(result.warnings()).isEmpty();
    }

    /** The band is 8t cos cos cos, as release 0.1 gave it. */
    @Test
    void aModelOfThePrimitiveCellKeepsThat() throws IOException {
        CalculationResult result = run("crystal Cr from \"POSCAR\"\n" + MASSES, 1, bccBand());

        double mass = -1 / Unit.ELECTRONVOLT.toAtomic(2 * HOPPING_EV * A_BOHR * A_BOHR);
        assertThat(masses(result)).containsExactly(new double[] {mass, mass, mass}, within(1e-5));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aModelThatShowsNeitherCellDrawsAWarningUntilTheInputSays() throws IOException {
        List<String> hoppings = List.of("-1 0 0 1 1 -1", "1 0 0 1 1 -1", "0 0 0 2 2 5");
        CalculationResult open = run("crystal Cr from \"POSCAR\"\n" + MASSES, 2, hoppings);
        CalculationResult said = run("crystal Cr from \"POSCAR\" { cell = primitive }\n" + MASSES, 2, hoppings);

        assertThat(open.input().crystal().atoms()).hasSize(2);
        assertThat(open.warnings()).singleElement().asString().contains("cell = given or cell = primitive");
        assertThat(said.input().crystal().atoms()).hasSize(1);
        assertThat(said.warnings()).isEmpty();
    }

    /** These are the vectors of Quantum ESPRESSO's ibrav = 3, and the model is for Herring's. */
    @Test
    void aModelOfOtherVectorsOfTheLatticeDrawsAWarning() throws IOException {
        String crystal = """
                crystal Cr {
                    lattice = vectors { a1 = (1, 1, 1) * h, a2 = (-1, 1, 1) * h, a3 = (-1, -1, 1) * h }
                    atom Cr at (0, 0, 0)
                }
                let h = 1.44 angstrom
                """;
        assertThat(run(crystal + MASSES, 1, bccBand()).warnings())
                .singleElement()
                .asString()
                .contains("only with other lattice vectors");
    }

    /** The shifts turn the hopping to the first neighbour into one to the second. */
    @Test
    void shiftsBesideTheModelAreUsedAndStored() throws IOException {
        Files.writeString(folder.resolve("m_wsvec.dat"), "##\n-1 0 0 1 1\n1\n-1 0 0\n1 0 0 1 1\n1\n1 0 0\n");
        CalculationResult result = run(CHAIN, 1, CHAIN_HOPPINGS);

        assertThat(Results.energies(result.levels().getFirst()))
                .containsExactly(new double[] {-2 * Math.cos(0.4 * Math.PI)}, within(1e-9));
        assertThat(result.notes()).anyMatch(note -> note.contains("m_wsvec.dat"));
    }

    @Test
    void shiftsOfAnotherModelAreNamedAndLeftOut() throws IOException {
        Files.writeString(folder.resolve("m_wsvec.dat"), "##\n7 0 0 1 1\n1\n0 0 0\n");
        CalculationResult result = run(CHAIN, 1, CHAIN_HOPPINGS);

        assertThat(Results.energies(result.levels().getFirst()))
                .containsExactly(new double[] {-2 * Math.cos(0.2 * Math.PI)}, within(1e-9));
        assertThat(Runs.herring("check", folder.resolve("m.xtal")).text()).contains("warning", "m_wsvec.dat");
    }

    private static List<String> bccBand() {
        return Stream.of("1 0 0", "0 1 0", "0 0 1", "1 1 1")
                .flatMap(cell -> Stream.of(cell, cell.replace("1", "-1")))
                .map(cell -> cell + " 1 1 " + HOPPING_EV)
                .toList();
    }

    private static double[] masses(CalculationResult result) {
        return IntStream.rangeClosed(1, 3)
                .mapToDouble(axis -> Results.value(result, "GammaMass" + axis))
                .toArray();
    }

    /** Each hopping is a cell, two orbitals and an energy. */
    private CalculationResult run(String input, int orbitals, List<String> hoppings) throws IOException {
        List<String> cells = hoppings.stream()
                .map(line -> line.replaceAll("( \\S+){3}$", ""))
                .distinct()
                .toList();
        StringBuilder model = new StringBuilder(
                "a model\n" + orbitals + "\n" + cells.size() + "\n" + "1 ".repeat(cells.size()) + "\n");
        for (String cell : cells) {
            for (int i = 0; i < orbitals * orbitals; i++) {
                String element = cell + " " + (i % orbitals + 1) + " " + (i / orbitals + 1) + " ";
                model.append(hoppings.stream()
                                .filter(line -> line.startsWith(element))
                                .findFirst()
                                .orElse(element + 0))
                        .append(" 0\n");
            }
        }
        Files.writeString(folder.resolve("m_hr.dat"), model);
        Files.writeString(folder.resolve("POSCAR"), BCC);
        Runs.Said said =
                Runs.herring("run", Files.writeString(folder.resolve("m.xtal"), input), "--out", folder.resolve("out"));
        assertThat(said.status()).as(said.text()).isZero();
        return Runs.resultIn(folder.resolve("out")).calculations().getFirst();
    }
}

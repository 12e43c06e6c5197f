package org.herring.crystal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.Seitz;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.PrimitiveCell;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.zone.BrillouinZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetryTest {
    private static final Element IRON = new Element(26);

    @Test
    void everySettingGivesItsGroupInAnyCell() {
        Random random = new Random(1);
        assertThat(GroupSetting.all()).hasSize(530);
        for (GroupSetting setting : GroupSetting.all()) {
            List<Seitz> operations = setting.operations();
            Lattice rough = Disguise.cell("31 37 43 83 99 104");
            Lattice cell = Cells.of(shapeKeptBy(operations, rough)).orElseThrow();
            List<Atom> sites = IntStream.rangeClosed(1, operations.size() > 8 ? 2 : 3)
                    .mapToObj(z -> new Atom(new Element(z), Disguise.point(random)))
                    .toList();
            List<Atom> atoms = Orbits.of(cell, operations, sites).orElseThrow().atoms();
            Symmetry found = Symmetry.of(Disguise.of(
                    new Crystal("", cell, atoms), atoms.size() < 50 ? random.nextInt(1, 4) : 1, 3e-4, random));
            assertThat(found.number()).as(setting.hall()).isEqualTo(setting.number());
            assertThat(found.primitive().lattice().volume())
                    .isCloseTo(setting.centring().primitive(cell).volume(), within(1e-6));
        }
    }

    /** The edges and angles of the mean metric. */
    private static double[] shapeKeptBy(List<Seitz> operations, Lattice rough) {
        double[][] g = operations.stream()
                .map(operation -> Cells.matrix(rough).times(operation.rotation()))
                .map(image -> image.transposed().times(image).times(1.0 / operations.size()))
                .reduce(Matrix3::plus)
                .orElseThrow()
                .toRows();
        return IntStream.range(0, 6)
                .mapToDouble(i -> i < 3
                        ? Math.sqrt(g[i][i])
                        : Math.acos(g[(i + 1) % 3][(i + 2) % 3]
                                / Math.sqrt(g[(i + 1) % 3][(i + 1) % 3] * g[(i + 2) % 3][(i + 2) % 3])))
                .toArray();
    }

    @Test
    void noSymbolNamesTwoGroups() {
        for (GroupSetting setting : GroupSetting.all()) {
            assertThat(GroupSetting.named(setting.name()))
                    .contains(setting)
                    .allMatch(other -> other.number() == setting.number());
        }
    }

    /** The orders are the multiplicities of the general positions in the International Tables. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F d -3 m :2             | 227 | 2 | 192
            Fd3m S                  | 227 | 1 | 192
            F d -3 m Z              | 227 | 2 | 192
            I4_1/amd (origin choice 2) | 141 | 2 | 32
            R -3 m HR               | 166 | H | 36
            R-3c:R                  | 167 | R | 12
            P2(1)/n                 | 14  |   | 4
            P 63/M M C              | 194 |   | 24
            Cmca                    | 64  |   | 16
            P 21/n 21/m 21/a        | 62  |   | 8
            Pbnm                    | 62  |   | 8
            Ia3d                    | 230 |   | 96
            """)
    void symbolsAreReadAsPeopleWriteThem(String symbol, int number, String choice, int order) {
        GroupSetting setting = GroupSetting.named(symbol).getFirst();
        assertThat(setting.number()).isEqualTo(number);
        assertThat(setting.choice()).isEqualTo(choice == null ? "" : choice);
        assertThat(setting.operations()).hasSize(order);
    }

    @Test
    void otherSpellingsOfHallSymbolsFindTheirSettings() {
        assertThat(Stream.of("P 31 2 (0 0 4)", "-P 2ybc (x-z,y,z)", "-c 2a 2ac")
                        .map(symbol ->
                                GroupSetting.withHall(symbol).orElseThrow().name()))
                .containsExactly("P3_112", "P2_1/n", "Ccca:2");
        assertThat(Stream.of("", "P 2 (x+1/7,y,z)", "Q 2", "P 3x 4 6y", "(").map(GroupSetting::withHall))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void anAntiferromagnetKeepsItsCell() {
        assertThat(Symmetry.of(bodyCentred(2, 0)).name()).isEqualTo("Im-3m (229)");
        assertThat(PrimitiveCell.of(bodyCentred(2, 0)).atoms())
                .singleElement()
                .extracting(Atom::moment)
                .isEqualTo(2.0);
        assertThat(Symmetry.of(bodyCentred(-2, 0)).name()).isEqualTo("Pm-3m (221)");
        assertThat(Idealiser.idealise(bodyCentred(-2, 1e-4)).atoms())
                .map(Atom::moment)
                .containsExactly(2.0, -2.0);
    }

    @Test
    void theToleranceDecidesAndANearMissIsNamed() {
        Crystal displaced = bodyCentred(-2, 0.01);
        assertThat(Symmetry.of(displaced).name()).isEqualTo("P4mm (99)");
        assertThat(Symmetry.of(displaced).bravaisVariant()).isEqualTo("TET");
        assertThat(Symmetry.of(displaced).nearMiss()).get().asString().contains("Pm-3m (221) within 0.01 angstrom");
        assertThat(Symmetry.of(displaced.withTolerance(0.02)).number()).isEqualTo(221);
        assertThat(Symmetry.of(bodyCentred(-2, 1e-3)).number()).isEqualTo(221);
        assertThat(Symmetry.of(bodyCentred(-2, 1e-3).withTolerance(1e-4)).number())
                .isEqualTo(99);
        assertThat(Symmetry.of(bodyCentred(-2, 0.5)).nearMiss()).isEmpty();
    }

    /** With noise as large as the tolerance any subgroup is right, but there must be one. */
    @Property(seed = "11", tries = 300)
    void noiseAtTheToleranceStillGivesAGroup(@ForAll Random random) {
        Crystal noisy = Disguise.of(bodyCentred(2, 0), random.nextInt(1, 5), random.nextDouble(5e-4, 3e-3), random);
        Matrix3 strain = new Matrix3(Disguise.point(random), Disguise.point(random), Disguise.point(random))
                .times(random.nextDouble(5e-4));
        Symmetry found =
                Symmetry.of(noisy.withCell(noisy.lattice().transformed(Matrix3.IDENTITY.plus(strain)), noisy.atoms()));
        assertThat(48 % found.rotations()).isZero();
        assertThat(found.number() == 229 ? "Im-3m" : found.nearMiss().orElseThrow())
                .contains("Im-3m");
        assertThat(new BrillouinZone(found.primitive().lattice()).namedPoints()).hasSizeGreaterThan(3);
    }

    @Test
    void aVacancyInALargeCellLeavesThePointGroup() {
        List<Atom> atoms = IntStream.range(1, 1000)
                .mapToObj(i -> new Atom(IRON, new Vector3(i / 100, i / 10 % 10, i % 10).times(0.1)))
                .toList();
        Symmetry found =
                Symmetry.of(Disguise.of(new Crystal("", Disguise.cell("50 50 50"), atoms), 1, 0, new Random(2)));
        assertThat(found.number()).isEqualTo(221);
        assertThat(found.primitive().atoms()).hasSize(999);
    }

    @Property(seed = "12", tries = 30)
    void nearestNeighboursAreThoseOfAllPairs(@ForAll Random random) {
        Lattice cell = Disguise.sheared(Disguise.cell("5 9 60 80 100 70"), random);
        int count = random.nextInt(1, 30);
        Crystal crystal = new Crystal(
                "",
                cell,
                Stream.generate(() -> new Atom(IRON, Disguise.point(random)))
                        .limit(count)
                        .toList());
        assertThat(crystal.nearestNeighbours().getFirst().distanceBohr())
                .isCloseTo(
                        IntStream.range(0, count)
                                .mapToDouble(other -> crystal.distance(0, other))
                                .min()
                                .orElseThrow(),
                        within(1e-10));
    }

    private static Crystal bodyCentred(double centralMoment, double displacementBohr) {
        return new Crystal(
                "",
                Disguise.cell("5.4 5.4 5.4"),
                List.of(
                        new Atom(IRON, Vector3.ZERO, 2),
                        new Atom(IRON, new Vector3(0.5, 0.5, 0.5 + displacementBohr / 5.4), centralMoment)));
    }
}

package org.herring.structures.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.api.CalculationException;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.testing.StructureSamples;

class StructurePropertiesTest {
    private static final List<String> ODDITIES = List.of(
            "\n",
            " ",
            "0",
            "-",
            "1e999",
            "1e-300",
            "?",
            "'",
            "\n;",
            "loop_\n",
            "data_",
            ",",
            "/0",
            "(",
            "#",
            "99999999999",
            "179",
            "NaN",
            "x",
            "\u2212",
            "S\n",
            "0.5",
            "1/3",
            "Cart\n");

    /** Each atom is known by its distances to all others, and the hand of the crystal by a triple product. */
    @Property(seed = "21", tries = 60)
    void exportThenImportGivesTheSameCrystal(@ForAll Random random, @ForAll StructureFormat format) {
        Supplier<Vector3> noise = () -> new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble());
        Lattice cell = new Lattice(
                new Vector3(random.nextBoolean() ? 30 : -30, 0, 0)
                        .plus(noise.get().times(9)),
                new Vector3(0, 30, 0).plus(noise.get().times(9)),
                new Vector3(0, 0, 30).plus(noise.get().times(9)));
        List<Atom> atoms = IntStream.range(0, 5)
                .mapToObj(i -> new Atom(
                        new Element(20 * i + random.nextInt(1, 21)),
                        noise.get().times(0.1).plus(new Vector3(0.2 * i, 0, 0))))
                .toList();
        Crystal given = new Crystal("a name\n_with #odd 'signs", cell, atoms);
        Crystal back = Importers.read(format.text(given)).getFirst();
        assertThat(back.remarks()).isEmpty();
        assertThat(back.elements()).isEqualTo(given.elements());
        assertThat(back.lattice().volume()).isCloseTo(cell.volume(), within(1e-5));
        for (int pair = 0; pair < 25; pair++) {
            assertThat(back.distance(pair / 5, pair % 5)).isCloseTo(given.distance(pair / 5, pair % 5), within(1e-8));
        }
        assertThat(hand(back)).isCloseTo(hand(given), within(1e-6));
    }

    private static double hand(Crystal crystal) {
        IntFunction<Vector3> bond =
                i -> crystal.lattice().wrapped(crystal.position(i + 1).minus(crystal.position(i)));
        return bond.apply(0).cross(bond.apply(1)).dot(bond.apply(2));
    }

    @Property(seed = "22", tries = 1500)
    void aMutatedFileGivesACrystalOrAMessage(@ForAll Random random) {
        StringBuilder text = new StringBuilder(
                List.copyOf(StructureSamples.ALL.values()).get(random.nextInt(StructureSamples.ALL.size())));
        for (int change = random.nextInt(3); change >= 0; change--) {
            int from = random.nextInt(text.length());
            int to = random.nextInt(text.length());
            text.replace(
                    to,
                    to + random.nextInt(4),
                    random.nextBoolean()
                            ? ODDITIES.get(random.nextInt(ODDITIES.size()))
                            : text.substring(from, Math.min(text.length(), from + random.nextInt(30))));
        }
        text.setLength(random.nextInt(8) == 0 ? random.nextInt(text.length()) : text.length());
        try {
            for (Crystal crystal : Importers.read(text.toString())) {
                assertThat(Symmetry.of(crystal).number()).isBetween(1, 230);
                assertThat(crystal.nearestNeighbours()).allMatch(neighbour -> neighbour.distanceBohr() > 0.9);
                assertThat(new BrillouinZone(crystal.lattice()).namedPoints())
                        .allMatch(point -> Double.isFinite(point.fractional().length()));
            }
        } catch (CalculationException refusal) {
            assertThat(refusal.getMessage())
                    .doesNotContain("null", "Exception", "\n")
                    .endsWith(".");
        }
    }

    @Property(seed = "23", tries = 100_000)
    @net.jqwik.api.Tag("thorough")
    void manyMoreMutatedFilesDoSoToo(@ForAll Random random) {
        aMutatedFileGivesACrystalOrAMessage(random);
    }
}

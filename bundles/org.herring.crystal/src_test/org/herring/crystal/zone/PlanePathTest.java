package org.herring.crystal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanePathTest {
    /** Lengths are in bohr; a cell holds one atom. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 0 0     | -2.5 4.330127019 0 | 0 0 30    | 2 | Gamma M K Gamma
            5 0 0     | 2.5 4.330127019 0  | 0 0 30    | 2 | Gamma M K Gamma
            0 0 30    | 5 0 0              | 0 5 0     | 2 | Gamma X M Gamma
            5 0 0     | 0 7 0              | 0 0 30    | 2 | Gamma X S Y Gamma
            5 0 0     | 0 7 0              | 5 14 30   | 2 | Gamma X S Y Gamma
            30 0 0    | 0 30 0             | 0 0 5     | 1 | Gamma Z
            5 0 0     | 0 5 0              | 0 0 9     | 3 | Gamma X M Gamma Z R A Z
            """)
    void theDefaultPathIsTheUsualOneOfTheSheetOrChain(String a1, String a2, String a3, int dimensions, String names) {
        Crystal crystal = crystal(new Lattice(vector(a1), vector(a2), vector(a3)));

        assertThat(Periodicity.of(crystal).dimensions()).isEqualTo(dimensions);
        assertThat(path(crystal).stretches().getFirst())
                .extracting(KPoint::label)
                .containsExactly(names.split(" "));
    }

    /** An oblique sheet has only the inversion, so its path goes round half of the boundary. */
    @Property(seed = "13", tries = 40)
    void thePathOfAnySheetIsInItsPlaneAndOnTheBoundaryOfItsZone(@ForAll long seed) {
        Random random = new Random(seed);
        Vector3 a1 = new Vector3(5, 0, 0).plus(Vector3.ZERO.map(any -> random.nextDouble(-1, 1)));
        Vector3 a2 = new Vector3(0, 6, 0).plus(Vector3.ZERO.map(any -> random.nextDouble(-1, 1)));
        Vector3 normal = a1.cross(a2).unit();
        Crystal crystal = crystal(new Lattice(a1, normal.times(30).plus(a2.times(random.nextDouble())), a2.plus(a1)));
        Lattice plane = new Lattice(a1, a2, normal.times(0.01)).reciprocal().reduced();
        List<KPoint> points = path(crystal).stretches().getFirst();

        assertThat(points).hasSize(9);
        for (KPoint point : points.subList(1, 8)) {
            Vector3 k = crystal.lattice().reciprocal().cartesian(point.fractional());
            assertThat(k.dot(normal)).isCloseTo(0, within(1e-9));
            assertThat(plane.shortestImage(k).length()).isCloseTo(k.length(), within(1e-6));
            assertThat(plane.shortestImage(k.times(1.01)).length()).isLessThan(1.009 * k.length());
        }
    }

    @Test
    void aSheetThatStraddlesTheCellsBoundaryIsStillOne() {
        Lattice lattice = new Lattice(vector("5 0 0"), vector("0 5 0"), vector("0 0 30"));
        Crystal buckled = new Crystal(
                "",
                lattice,
                List.of(
                        new Atom(new Element(1), new Vector3(0, 0, 0.02)),
                        new Atom(new Element(1), new Vector3(0.5, 0.5, 0.98))));

        assertThat(Periodicity.of(buckled).dimensions()).isEqualTo(2);
    }

    private static KPath path(Crystal crystal) {
        return new BrillouinZone(crystal.lattice())
                .defaultPath(SpaceGroup.of(crystal).laueGroup(), Periodicity.of(crystal));
    }

    private static Crystal crystal(Lattice lattice) {
        return new Crystal("", lattice, List.of(new Atom(new Element(1), Vector3.ZERO)));
    }

    private static Vector3 vector(String text) {
        double[] parts =
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new Vector3(parts[0], parts[1], parts[2]);
    }
}

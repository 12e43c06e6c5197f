package org.herring.crystal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static final Element SILICON = new Element(14);
    private static final Lattice FCC = new Lattice(new Vector3(0, 5, 5), new Vector3(5, 0, 5), new Vector3(5, 5, 0));

    /** Diamond in a sheared basis of its lattice, turned and shifted. */
    @Provide
    Arbitrary<Crystal> diamonds() {
        return Arbitraries.longs().map(Random::new).map(random -> {
            Vector3 axis = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            Vector3 unit = axis.times(1 / axis.length());
            Matrix3 mirror = Matrix3.IDENTITY.plus(
                    new Matrix3(unit.times(unit.x()), unit.times(unit.y()), unit.times(unit.z())).times(-2));
            Vector3 a2 = FCC.vector(1).plus(FCC.vector(0).times(random.nextInt(-3, 4)));
            Lattice sheared = new Lattice(FCC.vector(0), a2, FCC.vector(2).plus(a2.times(random.nextInt(-3, 4))));
            return new Crystal(
                    "",
                    sheared.transformed(mirror),
                    Stream.of(axis, axis.plus(new Vector3(2.5, 2.5, 2.5)))
                            .map(position -> new Atom(SILICON, sheared.fractional(position)))
                            .toList());
        });
    }

    @Property(seed = "3", tries = 30)
    void diamondHasItsGroupAndItsBondInAnyCell(@ForAll("diamonds") Crystal diamond) {
        SpaceGroup group = SpaceGroup.of(diamond);
        assertThat(group.order()).isEqualTo(48);
        assertThat(group.inversion()).isPresent();
        assertThat(diamond.nearestNeighbours().getFirst().distanceBohr()).isCloseTo(2.5 * Math.sqrt(3), within(1e-10));
        assertThat(new IrreducibleGrid(new KGrid(4, 4, 4), diamond.lattice(), group.laueGroup()).size())
                .isEqualTo(8);
    }

    @Property(seed = "4", tries = 30)
    void namedPointsLieWhereTheyShouldInAnyCell(@ForAll("diamonds") Crystal diamond) {
        BrillouinZone zone = new BrillouinZone(diamond.lattice());
        Map<String, Double> lengths =
                Map.of("X", 1.0, "L", Math.sqrt(3) / 2, "W", Math.sqrt(5) / 2, "K", Math.sqrt(18) / 4);
        lengths.forEach((name, length) -> assertThat(zone.reciprocal()
                        .cartesian(zone.point(name).orElseThrow().fractional())
                        .length())
                .isCloseTo(length * 2 * Math.PI / 10, within(1e-10)));
    }

    @Test
    void roundedThirdsStillGiveTheHexagonalGroup() {
        Lattice hexagonal = new Lattice(new Vector3(6, 0, 0), new Vector3(-3, 5.1962, 0), new Vector3(0, 0, 9.8));
        Crystal rounded = new Crystal(
                "",
                hexagonal,
                List.of(
                        new Atom(SILICON, new Vector3(0.3333, 0.6667, 0.25)),
                        new Atom(SILICON, new Vector3(0.6667, 0.3333, 0.75))));
        assertThat(SpaceGroup.of(rounded).order()).isLessThan(24);
        assertThat(SpaceGroup.of(Idealiser.idealise(rounded)).order()).isEqualTo(24);
    }

    @Property(seed = "5", tries = 10)
    void anAutomaticGridHasItsPeriodAndTheSymmetry(@ForAll("diamonds") Crystal diamond) {
        List<Matrix3> rotations = SpaceGroup.of(diamond).laueGroup();
        KGrid grid = KGrid.withPeriod(30, diamond.lattice(), rotations);
        assertThat(grid).isEqualTo(new KGrid(5, 5, 5));
    }
}

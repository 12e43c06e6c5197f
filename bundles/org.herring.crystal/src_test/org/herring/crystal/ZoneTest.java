package org.herring.crystal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.Holohedry;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneTest {
    /** The variants follow from the inequalities of Setyawan and Curtarolo, whose monoclinic angle is α. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CUB   | P | 7 7 7
            FCC   | F | 7 7 7
            BCC   | I | 7 7 7
            TET   | P | 7 7 5
            BCT1  | I | 7 7 5
            BCT2  | I | 7 7 11
            ORC   | P | 9 5 7
            ORCF1 | F | 5 9 11
            ORCF2 | F | 9 8 7
            ORCF3 | F | 12 15 20
            ORCI  | I | 9 5 7
            ORCC  | A | 9 5 7
            HEX   | P | 6 6 9 90 90 120
            RHL1  | P | 7 7 7 50 50 50
            RHL2  | P | 7 7 7 100 100 100
            MCL   | P | 5 7 9 75
            MCLC1 | C | 5 7 9 75
            MCLC2 | C | 6.76148078 7 9 75
            MCLC3 | C | 12 7 9 75
            MCLC4 | C | 7.56573138 7 9 75
            MCLC5 | C | 7 7 9 75
            TRI1a | P | 7 8 9 70 72 75
            TRI1b | P | 7 8 9 95 100 105
            TRI2a | P | 7 8 9 75 75 86.15903428
            """)
    void everyNamedPointLiesOnTheSurfaceOfTheZoneInAnyCell(String variant, Centring centring, String shape) {
        Lattice plain = centring.primitive(Disguise.cell(shape));
        BrillouinZone reference = new BrillouinZone(plain);
        Random random = new Random(3);
        for (int trial = 0; trial < 10; trial++) {
            Lattice lattice = Disguise.sheared(plain, random).transformed(Disguise.turn(random));
            Crystal crystal = new Crystal("", lattice, List.of(new Atom(new Element(1), Vector3.ZERO)));
            assertThat(Symmetry.of(crystal).bravaisVariant()).isEqualTo(variant);
            BrillouinZone zone = new BrillouinZone(lattice);
            // The paper's F3 of MCLC1 lies outside the zone, and is on no path.
            for (KPoint point : zone.namedPoints().stream()
                    .skip(1)
                    .filter(each -> !each.label().equals("F3"))
                    .toList()) {
                Vector3 k = zone.reciprocal().cartesian(point.fractional());
                assertThat(zone.faceNormals().stream()
                                .mapToDouble(normal -> 2 * k.dot(normal) / normal.dot(normal))
                                .max()
                                .orElseThrow())
                        .as(point.label())
                        .isCloseTo(1, within(1e-6));
            }
            assertThat(legs(zone, lattice)).containsExactly(legs(reference, plain), within(1e-6));
        }
    }

    private static double[] legs(BrillouinZone zone, Lattice lattice) {
        return zone.defaultPath(Holohedry.of(lattice)).legs().stream()
                .mapToDouble(leg -> zone.reciprocal()
                        .cartesian(leg.to().fractional().minus(leg.from().fractional()))
                        .length())
                .toArray();
    }

    @Test
    void aStandardCellHasThePapersOwnCoordinates() {
        BrillouinZone zone = new BrillouinZone(Centring.I.primitive(Disguise.cell("7 7 14")));
        assertThat(zone.point("Z").orElseThrow().fractional().text()).isEqualTo("(0.5, 0.5, -0.5)");
        assertThat(zone.point("Σ1").orElseThrow().fractional().text()).isEqualTo("(0.3125, 0.6875, -0.3125)");
        assertThat(zone.point("sigma1").orElseThrow().symbol()).isEqualTo("Σ₁");
    }

    @Test
    void aCrystalLessSymmetricThanItsLatticeGetsItsFurtherDirections() {
        Lattice cubic = Disguise.cell("7 7 7");
        BrillouinZone zone = new BrillouinZone(cubic);
        assertThat(zone.defaultPath(Holohedry.of(cubic)).stretches()).hasSize(2);
        List<Matrix3> tetragonal = Holohedry.of(cubic).stream()
                .filter(rotation -> Math.abs(rotation.row3().z()) > 0.5)
                .toList();
        assertThat(zone.defaultPath(tetragonal).stretches().getLast())
                .map(KPoint::label)
                .containsExactly("Gamma", "(0, 0, 0.5)");
    }
}

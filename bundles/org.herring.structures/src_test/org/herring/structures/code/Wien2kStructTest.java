package org.herring.structures.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.herring.crystal.Crystal;
import org.herring.crystal.units.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Wien2kStructTest {
    /** The volume and the Ti-O distance, in Å, are those that ASE 3.22 reads. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            P, 22, 24, 90, 1564.831, 5.53232
            F, 22, 24, 90, 391.208, 3.73653
            B, 22, 24, 90, 782.415, 5.44456
            H, 20, 44, 120, 2258.638, 8.86934
            R, 20, 44, 120, 752.879, 5.41894
            CXY, 22, 24, 90, 782.415, 5.53232
            CXZ, 22, 24, 100, 770.529, 5.43359
            CYZ, 22, 24, 90, 782.415, 3.73653
            """)
    void everyLatticeTypeIsReadAsAseReadsIt(
            String type, double b, double c, double gamma, double volume, double distance) {
        Crystal crystal = Wien2kStruct.read(String.format(
                        Locale.ROOT,
                        "\n%-4sLATTICE,NONEQUIV.ATOMS:  2\nMODE OF CALC=RELA unit=ang\n 20.000000%10.6f%10.6f"
                                + " 90.000000 90.000000%10.6f\n",
                        type,
                        b,
                        c,
                        gamma)
                + atom("X=0.00000000 Y=0.00000000 Z=0.00000000", "Titanium", 22)
                + atom("X=0.11000000 Y=0.23000000 Z=0.37000000", "O 1", 8));
        assertThat(crystal.name()).isEqualTo("TiO");
        assertThat(Unit.ANGSTROM.power(3).fromAtomic(crystal.lattice().volume()))
                .isCloseTo(volume, within(2e-3));
        assertThat(Unit.ANGSTROM.fromAtomic(crystal.distance(0, 1))).isCloseTo(distance, within(2e-5));
    }

    private static String atom(String position, String name, int charge) {
        return "ATOM  -1: " + position + "\n          MULT= 1          ISPLIT= 8\n" + name
                + "  NPT=  781  R0=0.00005000 RMT=    2.0000   Z: " + charge
                + ".0\nLOCAL ROT MATRIX: 1 0 0\n0 1 0\n0 0 1\n";
    }
}

package org.herring.structures.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.herring.crystal.Crystal;
import org.herring.crystal.units.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The references are what pw.x 6.7 prints for the same input, in Å. */
class EspressoInputTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 2.11671, 1.83312, 1.90504, 216.0000
            2, -2.01087, 1.86908, 1.97492, 54.0000
            3, -0.81073, 1.02240, 2.92744, 108.0000
            -3, 0.81073, 1.09431, 1.02240, 108.0000
            4, 1.20015, 1.58753, 2.85756, 249.4152
            5, 0.14199, -0.13768, 3.70295, 212.9546
            -5, 1.98128, 2.25032, 2.18209, 212.9544
            6, 2.11671, 1.83312, 2.85756, 287.9999
            7, 1.02240, -1.09431, 4.39115, 144.0001
            8, 2.11671, 2.19975, 2.85756, 336.0000
            9, 0.14179, 2.36990, 2.85756, 167.9999
            -9, 1.97492, -0.17015, 2.85756, 167.9999
            91, 2.11671, 2.24290, 0.05394, 168.0000
            10, 1.97492, 2.24290, 3.01631, 84.0000
            11, -0.81073, 1.22688, 4.39115, 168.0000
            12, 2.33668, 2.18872, 2.85756, 334.3158
            -12, 2.68822, 2.19975, 2.79982, 329.2117
            13, 2.23085, 2.18872, -0.15875, 167.1580
            -13, 0.71330, 2.36990, 2.79982, 164.6057
            14, 3.34814, 2.21825, 2.79726, 313.7601
            """)
    void everyLatticeHasTheVectorsOfPwx(int ibrav, double x, double y, double z, double volumeByEdges) {
        Crystal crystal = read(
                "ibrav=" + ibrav + ", celldm = 12, 1.2, 1.5, 0.1, 0.2, 0.3", "crystal", "1/3 1/2*3^(-1/2) 0.4-0.1");
        assertThat(crystal.position(0).map(Unit.ANGSTROM::fromAtomic).toArray())
                .containsExactly(new double[] {x, y, z}, within(2e-5));
        assertThat(volume(read("ibrav=" + ibrav + ",A=6,B=7,C=8,cosAB=0.1,cosAC=0.2,cosBC=0.3", "", "0 0 0")))
                .isCloseTo(volumeByEdges, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            space_group=2,A=26,B=27,C=28,cosAB=0.1,cosAC=0.2,cosBC=0.3 | 0.041 0.173 0.31 | 9177.48 | 11.8448
            space_group=7,A=16,B=17,C=18,cosAB=-0.2 | 0.11 0.23 0.37 | 2398.54 | 9.7032
            space_group=14,A=16,B=17,C=18,cosAB=-0.2 | 0.11 0.23 0.37 | 1199.27 | 9.1888
            space_group=14,uniqueb=.true.,A=16,B=17,C=18,cosAC=-0.2 | 0.11 0.23 0.37 | 1199.27 | 9.0256
            space_group=15,A=16,B=17,C=18,cosAB=-0.2 | 0.11 0.23 0.37 | 599.64 | 3.7162
            space_group=40,A=26,B=27,C=28 | 0.041 0.173 0.31 | 2457.00 | 9.5822
            space_group=141,A=26,B=27,C=28 | 0.041 0.173 0.31 | 591.50 | 2.1320
            space_group=141,A=26,B=27,C=28,origin_choice=2 | 0.041 0.173 0.31 | 591.50 | 2.1320
            space_group=166,A=26,B=27,C=28,cosAB=0.3 | 0.041 0.173 0.31 | 1296.87 | 4.0608
            space_group=166,A=26,B=27,C=28,cosAB=0.3,rhombohedral=.false. | 0.041 0.173 0.31 | 1296.87 | 2.7995
            space_group=194,A=26,B=27,C=28 | 0.041 0.173 0.31 | 683.00 | 2.3660
            space_group=227,A=26,B=27,C=28 | 0.041 0.173 0.31 | 91.54 | 0.6251
            space_group=227,A=26,B=27,C=28,origin_choice=2 | 0.041 0.173 0.31 | 91.54 | 1.3237
            """)
    void aSpaceGroupMakesTheAtomsOfPwx(String system, String position, double volumePerAtom, double shortest) {
        Crystal crystal = read(system, "crystal_sg", position);
        assertThat(volume(crystal) / crystal.atoms().size()).isCloseTo(volumePerAtom, within(0.02));
        assertThat(Unit.ANGSTROM.fromAtomic(
                        crystal.nearestNeighbours().getFirst().distanceBohr()))
                .isCloseTo(shortest, within(2e-4));
    }

    /** Each row is a cube of 10 bohr with an atom 2.5 bohr along x. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ibrav=0                | (bohr)     | 2.5          | bohr         | 10
            ibrav=0                | alat       | 0.25         | {angstrom}   | 5.29177210903
            ibrav=0                | {crystal}  | 1/4          | ''           | 10
            ibrav=0, celldm(1)=5d0 | ''         | 0.5          | ''           | 2
            A=5.29177210903        | Angstrom   | 1.3229430273 | alat         | 1
            ibrav=0                | alat       | 0.5          | (alat= 5.00) | 2
            """)
    void everyUnitOfTheCardsIsRead(String system, String unit, String x, String cellUnit, String edge) {
        Crystal crystal = read(
                system,
                unit,
                x + " 0 0 1 1 0\nCELL_PARAMETERS " + cellUnit + "\na 0 0\n0 a 0\n0 0 a".replace("a", edge));
        assertThat(crystal.lattice().volume()).isCloseTo(1000, within(1e-7));
        assertThat(crystal.position(0).x()).isCloseTo(2.5, within(1e-9));
    }

    private static Crystal read(String system, String unit, String position) {
        return EspressoInput.read(
                "&system " + system + " nat=1 /\nATOMIC_POSITIONS " + unit + "\nH " + position + "\n");
    }

    private static double volume(Crystal crystal) {
        return Unit.ANGSTROM.power(3).fromAtomic(crystal.lattice().volume());
    }
}

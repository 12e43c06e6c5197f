package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 ^ 2                | 19
            -2 ^ 2                       | -4
            2 ^ 3 ^ 2                    | 512
            2 ^ -1                       | 0.5
            8 / 2 / 2 - 1 - 1            | 0
            1/2 bohr                     | 0.5 bohr
            1 / (2 bohr)                 | 0.5 bohr^-1
            1 nm + 5 angstrom            | 1.5 nm
            1 Ha / 1 Ry                  | 2
            5eV + 1e3 meV                | 6 eV
            .5 Å                         | 0.5 angstrom
            5 A\u030a                    | 5 angstrom
            5 \u212b                     | 5 angstrom
            \u22125\u00a0Angstrom        | -5 angstrom
            sqrt(9 bohr^2)               | 3 bohr
            cos(60 deg)                  | 0.5
            later * (0, 1/2, 1/2)        | (0, 2, 2) bohr
            (0, later/2, later)          | (0, 2, 4) bohr
            (1, 2, 3) bohr - (1, 1, 1) bohr | (0, 1, 2) bohr
            [8, 10] Ry                   | [8 Ry, 10 Ry]
            2 * bohr                     | 2 bohr
            TRUE                         | true
            base { lmax = 6 }            | opw { cutoff = 9 Ry, lmax = 6 }
            """)
    void hasItsValue(String expression, String value) {
        XtalFile file = XtalFile.of(
                "let x = " + expression + "\nlet later = 4 bohr /* so */ let base = opw { cutoff = 9 Ry } // end");
        assertThat(file.diagnostics()).isEmpty();
        assertThat(file.valueOf("x").orElseThrow().text()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sc { a = 6 bohr }                                                  | 216
            fcc { a = 8 bohr }                                                 | 128
            bcc { a = 6 bohr }                                                 | 108
            hexagonal { a = 5 bohr, c = 8 bohr }                               | 173.20508
            rhombohedral { a = 5 bohr, alpha = 60 deg }                        | 88.38835
            tetragonal { a = 5 bohr, c = 8 bohr }                              | 200
            bct { a = 5 bohr, c = 8 bohr }                                     | 100
            orthorhombic { a = 5 bohr, b = 6 bohr, c = 8 bohr }                | 240
            orthorhombicF { a = 7 bohr, b = 6 bohr, c = 8 bohr }               | 84
            orthorhombicI { a = 5 bohr, b = 6 bohr, c = 8 bohr }               | 120
            orthorhombicC { a = 5 bohr, b = 6 bohr, c = 8 bohr }               | 120
            monoclinic { a = 5 bohr, b = 6 bohr, c = 8 bohr, beta = 120 deg }  | 207.84610
            monoclinicC { a = 5 bohr, b = 6 bohr, c = 8 bohr, beta = 120 deg } | 103.92305
            triclinic { a = 5 bohr, b = 6 bohr, c = 8 bohr, alpha = 60 deg, beta = 60 deg, gamma = 90 deg } | 169.70563
            """)
    void aBravaisLatticeHasItsPrimitiveVolume(String lattice, double volume) {
        Crystal crystal = XtalFile.of("crystal C { lattice = " + lattice + " atom Cu at (0, 0, 0) }")
                .crystals()
                .get("C");
        assertThat(crystal.lattice().volume()).isCloseTo(volume, within(1e-5));
    }

    @Test
    void aPositionWithAUnitIsCartesian() {
        Crystal crystal = XtalFile.of(Samples.SILICON.replace("(1/4, 1/4, 1/4)", "(0, 2.565, 2.565) bohr"))
                .crystals()
                .get("Silicon");
        assertThat(crystal.atoms()
                        .getLast()
                        .fractional()
                        .minus(new Vector3(0.5, 0, 0))
                        .length())
                .isLessThan(1e-12);
    }

    @Test
    void anOverrideReachesEveryUse() {
        String text = "let twice = 2 * cutoff\n" + Samples.QUICK.replace("cutoff = cutoff", "cutoff = twice");
        assertThat(Jobs.of(text, "cutoff=7 Ry")
                        .tasks()
                        .getFirst()
                        .calculation()
                        .method()
                        .text())
                .isEqualTo("opw { cutoff = 14 Ry }");
    }

    @Test
    void twoStudiesMakeAGrid() {
        String text = "let xc = lda\n"
                + Samples.QUICK
                        .replace("xc = lda", "xc = xc")
                        .replace(
                                "compute",
                                "converge xc over [lda, pbe]\n converge cutoff over [9, 10, 11] Ry\n compute");
        assertThat(Jobs.of(text).tasks().getFirst().study().points())
                .map(point -> point.values().getFirst().text() + " "
                        + point.calculation().method().text().replaceAll("\\D", ""))
                .containsExactly("lda 9", "lda 10", "lda 11", "pbe 9", "pbe 10", "pbe 11");
    }

    @Test
    void letterCaseDoesNotMatter() {
        assertThat(XtalFile.of(Samples.QUICK.toUpperCase(Locale.ROOT)).diagnostics())
                .isEmpty();
        assertThat(XtalFile.of(Samples.QUICK.toLowerCase(Locale.ROOT)).diagnostics())
                .isEmpty();
    }
}

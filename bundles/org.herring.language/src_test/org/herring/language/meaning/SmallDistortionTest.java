package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.Symmetry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The group that is expected is that of the crystal as it is meant, which the engine must then be given. */
class SmallDistortionTest {
    private static final String CALCULATION =
            "\ncalculation B for C { potential = empty method = opw { cutoff = 2 Ry } %s }";

    private static final String SILICON = """
            let strain = 0
            let a = 5.431 angstrom * (1 + strain)
            let c = 5.431 angstrom * (1 - 0.771 * strain)
            crystal C {
                lattice = vectors { a1 = (0 Å, a/2, c/2), a2 = (a/2, 0 Å, c/2), a3 = (a/2, a/2, 0 Å) }
                atom Si at (0, 0, 0)
                atom Si at (1/4, 1/4, 1/4)
            }""";

    private static Crystal crystal(String text, String... overrides) {
        return Jobs.of(text + CALCULATION.formatted(""), overrides)
                .tasks()
                .getFirst()
                .calculation()
                .crystal();
    }

    private static int group(Crystal crystal) {
        return Symmetry.of(Idealiser.idealise(crystal)).number();
    }

    @Test
    void everyRowOfAStudyKeepsItsStrain() {
        List<Crystal> rows = Jobs.of(
                        SILICON + CALCULATION.formatted("converge strain over [-0.0001, 0, 0.00001, 0.0001]"))
                .tasks()
                .getFirst()
                .study()
                .points()
                .stream()
                .map(point -> point.calculation().crystal())
                .toList();
        assertThat(rows).extracting(SmallDistortionTest::group).containsExactly(141, 227, 141, 141);
        Vector3 first = Idealiser.idealise(rows.getFirst()).lattice().vector(0);
        assertThat(first.z() / first.y()).isCloseTo((1 + 0.771e-4) / (1 - 1e-4), within(1e-10));
        assertThat(group(crystal(SILICON, "strain=-0.0001"))).isEqualTo(141);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | tetragonal { a = 3 Å, c = 3.0003 Å } | | 123
            let u = 0.0001 | sc { a = 3 Å } | atom Cl at (1/2, 1/2, 1/2 + u) | 99
            let u = (0.0001, 0.0001, 0.0001) | sc { a = 3 Å } | atom Cl at (1/2, 1/2, 1/2) + u | 160
            let u = 0.0001 | sc { a = 4 Å } | atom Na at (1/2, 1/2, 1/2 + u) | 129
            let percent = 0.01 | vectors { a1 = (3, 0, 0) Å, a2 = (0, 3, 0) Å, a3 = (3 * percent / 100, 0, 3) Å } | | 65
            let e = 0.0001 | vectors { a1 = (3 + 3 * e, 0, 0) Å, a2 = (1.5 + 1.5 * e, sqrt(6.75), 0) Å, \
            a3 = (0, 0, 4) Å } | | 65
            let a = 3.2 Å | hexagonal { a = a, c = 5.2 Å } | atom Na at (0.3333, 0.6667, 0.5) | 194
            let a = 3.2 | vectors { a1 = (a, 0, 0) Å, a2 = (a/2, 0.866 * a, 0) Å, a3 = (0, 0, 4) Å } | | 191
            | rhombohedral { a = 3 Å, alpha = 109.47 deg } | | 229
            let u = 0.0001 | sc { a = 3 Å } | atom Cl at (1/2, 1/2, 1/2 + u) tolerance = 0.001 Å | 221
            """)
    void whatIsMeantIsKeptAndRoundingIsNot(String let, String lattice, String more, int number) {
        Crystal crystal = crystal("%s\ncrystal C { lattice = %s atom Na at (0, 0, 0) %s }"
                .formatted(Objects.toString(let, ""), lattice, Objects.toString(more, "")));
        assertThat(group(crystal)).isEqualTo(number);
    }

    @Test
    void aStrainInPlainNumbersThatIsTakenAwayDrawsAWarning() {
        String text = "crystal C { lattice = vectors { a1 = (3, 0, 0) Å, a2 = (0, 3, 0) Å, a3 = (0, 0, %s) Å } "
                + "atom Na at (0, 0, 0) }";
        assertThat(crystal(text.formatted("3.0004")).remarks())
                .anyMatch(remark -> remark.isWarning() && remark.text().contains("If the strain is meant"));
        assertThat(crystal(text.formatted("3.00001")).remarks()).isEmpty();
    }
}

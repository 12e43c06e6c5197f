package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.herring.api.result.CalculationResult;
import org.herring.testing.Results;
import org.junit.jupiter.api.Test;

/** What a run says of the cell in which it works. */
class CellChoiceTest {
    private static final String CUBE =
            "crystal X { lattice = sc { a = 4 angstrom } atom Al at (0, 0, 0) atom Al at (0, 1/2, 1/2) "
                    + "atom Al at (1/2, 0, 1/2) atom Al at (1/2, 1/2, 0) }\n";
    private static final String BANDS =
            "calculation B for X { potential = empty, method = opw { cutoff = 4 Ry }, compute bands { points = 20 } }";

    @Test
    void aConventionalCellGivesTheChartOfThePrimitiveOneAndSaysSo() {
        CalculationResult conventional = Inputs.run(CUBE + BANDS);
        CalculationResult primitive =
                Inputs.run("crystal X { structure = fcc { a = 4 angstrom, elements = Al } }" + BANDS);
        assertThat(Results.table(conventional, "bands").rows())
                .usingRecursiveComparison()
                .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-8, Double.class)
                .isEqualTo(Results.table(primitive, "bands").rows());
        assertThat(conventional.notes())
                .anyMatch(note -> note.contains("(0, 0.5, 0.5), (0.5, 0, 0.5) and (0.5, 0.5, 0)"));
    }

    @Test
    void aNearlySymmetricCrystalGetsANoteInItsResult() {
        assertThat(Inputs.run(CUBE.replace("(0, 0, 0)", "(0, 0, 0.001)") + BANDS)
                        .notes())
                .anyMatch(note -> note.contains("Fm-3m (225)"));
    }

    @Test
    void aConventionalCellThatIsKeptIsWarnedOf() {
        assertThat(Inputs.run(CUBE.replace("lattice", "cell = given, lattice") + BANDS)
                        .warnings())
                .anyMatch(warning -> warning.contains("folded"));
    }
}

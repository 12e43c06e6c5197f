package org.herring.lcao.tightbinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.herring.api.component.TextFile;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Matrix;
import org.herring.testing.Crystals;
import org.junit.jupiter.api.Test;

class HrFileTest {
    private static final Lattice CUBE =
            Crystals.cubic(Unit.ANGSTROM.toAtomic(3), "H").lattice();
    private static final String TB = """
             a chain
             3 0 0
             0 0 3
             0 -3 0
             1
             3
             2 1 2

             -1 0 0
             1 1 -2.0 0.0

             0 0 0
             1 1 -1200.5 0.0

             1 0 0
             1 1 -2.0 0.0

             -1 0 0
             1 1 0 0 0 0 0 0
            """;
    private static final String HR = """
             a chain ! with comments
                       1 ! functions
                       3 # cells
                2    1    2
               -1    0    0    1    1  -0.200D+01    0.000000
                0    0    0    1    1-1200.500000    0.000000
                1    0    0    1    1  -200.0E-02    0.000000
            """;

    @Test
    void bothFormsOfAChainGiveItsBand() {
        for (TextFile file : List.of(new TextFile("a_hr.dat", HR), new TextFile("a_tb.dat", TB))) {
            assertThat(Unit.ELECTRONVOLT.fromAtomic(ModelFiles.read(file, CUBE)
                            .at(new Vector3(0.1, 0, 0))
                            .real(0, 0)))
                    .isCloseTo(-1200.5 - 2 * Math.cos(0.2 * Math.PI), within(1e-9));
        }
    }

    @Test
    void aModelForAnotherLatticeIsRefused() {
        assertThatThrownBy(() -> ModelFiles.read(
                        new TextFile("a_tb.dat", TB), Crystals.fcc(8, "H").lattice()))
                .hasMessageContaining("the crystal has others");
    }

    /** The file has six decimals of an eV. */
    @Property(seed = "1", tries = 20)
    void aModelIsReadBackAsItWasWritten(@ForAll @IntRange(min = 1, max = 4) int size, @ForAll long seed) {
        Random random = new Random(seed);
        LatticeMatrix model = new LatticeMatrix(size);
        for (int i = 0; i < 12; i++) {
            Vector3 cell = new Vector3(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(-2, 3));
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            double real = random.nextGaussian() / 10;
            double imaginary = random.nextGaussian() / 10;
            model.add(cell, from, to, real, imaginary);
            model.add(cell.times(-1), to, from, real, -imaginary);
        }

        LatticeMatrix read =
                ModelFiles.read(new TextFile("a_hr.dat", HrFile.text("any", model, new KGrid(4, 4, 4))), CUBE);

        Vector3 k = new Vector3(0.13, 0.29, -0.41);
        Matrix difference = read.at(k).add(-1, 0, model.at(k));
        assertThat(Math.sqrt(difference.dot(difference))).isLessThan(1e-6);
    }
}

package org.herring.lcao.tightbinding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.herring.api.component.TextFile;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Matrix;

class HrFileTest {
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

        LatticeMatrix read = HrFile.read(new TextFile("a_hr.dat", HrFile.text("any", model, new KGrid(4, 4, 4))));

        Vector3 k = new Vector3(0.13, 0.29, -0.41);
        Matrix difference = read.at(k).add(-1, 0, model.at(k));
        assertThat(Math.sqrt(difference.dot(difference))).isLessThan(1e-6);
    }
}

package org.herring.engine.terms;

import java.util.Arrays;
import java.util.List;
import org.herring.api.xc.Functional;
import org.herring.atom.LocalXc;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.FourierBox;
import org.herring.numerics.algebra.Rows;

/** Exchange and correlation of the smooth density, on an even grid over the cell. */
final class GridXc {
    /** The energy, and the series of the potential by spin. */
    record EnergyAndPotential(double energyHartree, List<double[]> potentials) {}

    private final Functional functional;
    private final double volume;
    private final ReciprocalSphere waves;
    private final FourierBox box;
    private final int[] slots;
    private final double[][] components;

    GridXc(UnitCell cell, Functional functional) {
        this.functional = functional;
        volume = cell.volume();
        waves = cell.waves();
        box = new FourierBox(waves.reach());
        slots = new int[waves.size()];
        Arrays.setAll(slots, i -> box.slot(waves.millerIndex(i)));
        double[][] vectors = new double[waves.size()][];
        Arrays.setAll(vectors, i -> waves.vector(i).toArray());
        components = Rows.transpose(vectors);
    }

    EnergyAndPotential of(List<double[]> densities) {
        int directions = functional.usesGradient() ? 3 : 0;
        double[][][] gradient = new double[densities.size()][directions][];
        for (int spin = 0; spin < gradient.length; spin++) {
            for (int axis = 0; axis < directions; axis++) {
                gradient[spin][axis] = onGrid(derivative(densities.get(spin), axis));
            }
        }
        LocalXc xc = LocalXc.of(functional, densities.stream().map(this::onGrid).toArray(double[][]::new), gradient);
        double[][] potentials = new double[densities.size()][];
        for (int spin = 0; spin < potentials.length; spin++) {
            potentials[spin] = seriesOf(xc.byDensity()[spin]);
            for (int axis = 0; axis < directions; axis++) {
                Rows.addTo(potentials[spin], -1, derivative(seriesOf(xc.byGradient()[spin][axis]), axis));
            }
        }
        return new EnergyAndPotential(volume * Arrays.stream(xc.energy()).sum() / box.points(), List.of(potentials));
    }

    private double[] derivative(double[] series, int axis) {
        double[] derivative = new double[series.length];
        for (int i = 0; i < slots.length; i++) {
            derivative[2 * i] = -components[axis][i] * series[2 * i + 1];
            derivative[2 * i + 1] = components[axis][i] * series[2 * i];
        }
        return derivative;
    }

    private double[] onGrid(double[] series) {
        double[] complex = new double[2 * box.points()];
        for (int i = 0; i < slots.length; i++) {
            System.arraycopy(series, 2 * i, complex, 2 * slots[i], 2);
        }
        box.synthesise(complex);
        double[] values = new double[box.points()];
        Arrays.setAll(values, point -> complex[2 * point]);
        return values;
    }

    private double[] seriesOf(double[] values) {
        double[] complex = new double[2 * values.length];
        for (int point = 0; point < values.length; point++) {
            complex[2 * point] = values[point] / values.length;
        }
        box.analyse(complex);
        double[] series = waves.zeroSeries();
        for (int i = 0; i < slots.length; i++) {
            System.arraycopy(complex, 2 * slots[i], series, 2 * i, 2);
        }
        return series;
    }
}

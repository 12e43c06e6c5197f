package org.herring.engine.cell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.herring.numerics.algebra.Rows;

/**
 * A density or a potential F = F̃ + Σ ΔF.
 *
 * @param series the smooth part F̃(G)
 * @param spheres the rest ΔF_LM(r), by site, harmonic and radial point
 */
public record CellFunction(double[] series, double[][][] spheres) {
    /** This function plus a multiple of another. */
    public CellFunction plus(double factor, CellFunction other) {
        double[][][] sums = new double[spheres.length][][];
        Arrays.setAll(sums, site -> Rows.sum(spheres[site], factor, other.spheres[site]));
        return new CellFunction(Rows.sum(series, factor, other.series), sums);
    }

    /** All its numbers, beginning with the series. {@link UnitCell#function} reads them back. */
    public double[] toArray() {
        return Rows.concatenated(rows());
    }

    List<double[]> rows() {
        return Stream.concat(Stream.of(series), Arrays.stream(spheres).flatMap(Arrays::stream))
                .toList();
    }
}

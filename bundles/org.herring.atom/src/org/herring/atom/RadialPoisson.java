package org.herring.atom;

import java.util.Arrays;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** The electrostatic potential of a density's components on a radial grid, with no charge outside it. */
public final class RadialPoisson {
    private final RadialGrid grid;
    private final double[][] powers;

    public RadialPoisson(RadialGrid grid, int lmax) {
        this.grid = grid;
        powers = new double[lmax + 3][];
        Arrays.setAll(powers, grid::power);
    }

    /** U(r) = 4π/(2l+1) (r^(-l-1) ∫₀ʳ n s^(l+2) ds + r^l ∫ᵣ n s^(1-l) ds). */
    public double[] potential(double[] density, int l) {
        double[] r = grid.radii();
        double[] outward = new double[r.length];
        Arrays.setAll(outward, i -> density[i] * r[i] / powers[l][i]);
        double[] inside = grid.integralFromStart(Rows.times(density, powers[l + 2]));
        double[] outside = grid.integralToEnd(outward);
        double[] potential = new double[r.length];
        for (int i = 0; i < r.length; i++) {
            potential[i] = 4 * Math.PI / (2 * l + 1) * (inside[i] / powers[l + 1][i] + outside[i] * powers[l][i]);
        }
        return potential;
    }

    /** The multipole moment ∫ n r^(l+2) dr. */
    public double moment(double[] density, int l) {
        return Rows.dot(grid.volumeWeights(), density, powers[l]);
    }
}

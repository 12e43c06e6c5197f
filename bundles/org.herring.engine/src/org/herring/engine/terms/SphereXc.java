package org.herring.engine.terms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.xc.Functional;
import org.herring.atom.LocalXc;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.AngularGrid;
import org.herring.numerics.radial.RadialGrid;

/** Exchange and correlation of a density in a sphere, along the rays of an angular grid. */
final class SphereXc {
    /** The energy, and the potential by spin, harmonic and radial point. */
    record EnergyAndPotential(double energyHartree, double[][][] potentials) {}

    private final Functional functional;
    private final AngularGrid angles;

    private final double[] weights;

    /** For densities with a site's symmetry. Only one of like rays is taken, so the potential must be symmetrised. */
    SphereXc(AngularGrid angles, List<double[][]> rotations, Functional functional) {
        weights = angles.weights(rotations);
        this.angles = angles;
        this.functional = functional;
    }

    /** For a density given by spin, harmonic and radial point. */
    EnergyAndPotential of(RadialGrid grid, double[][][] density) {
        int spins = density.length;
        int harmonics = density[0].length;
        double[] inverseRadii = grid.power(-1);
        double[][][] slopes = new double[spins][harmonics][];
        double[][][] overRadius = new double[spins][harmonics][];
        for (int spin = 0; spin < spins && functional.usesGradient(); spin++) {
            for (int lm = 0; lm < harmonics; lm++) {
                slopes[spin][lm] = grid.derivative(density[spin][lm]);
                overRadius[spin][lm] = Rows.times(density[spin][lm], inverseRadii);
            }
        }
        double energy = 0;
        double[][][] potentials = new double[spins][harmonics][grid.size()];
        double[][][] radialFlux = new double[spins][harmonics][grid.size()];
        for (int ray : IntStream.range(0, angles.size())
                .filter(each -> weights[each] > 0)
                .toArray()) {
            LocalXc xc = along(ray, density, slopes, overRadius);
            energy += weights[ray] * Rows.dot(grid.volumeWeights(), xc.energy());
            for (int spin = 0; spin < spins; spin++) {
                project(ray, angles.values(), xc.byDensity()[spin], potentials[spin]);
                if (functional.usesGradient()) {
                    double[][] h = xc.byGradient()[spin];
                    project(ray, angles.values(), h[0], radialFlux[spin]);
                    // The angular part of -∇·h is integrated by parts.
                    project(ray, angles.slopes(0), Rows.times(h[1], inverseRadii), potentials[spin]);
                    project(ray, angles.slopes(1), Rows.times(h[2], inverseRadii), potentials[spin]);
                }
            }
        }
        if (functional.usesGradient()) {
            subtractDivergence(grid, radialFlux, potentials);
        }
        return new EnergyAndPotential(energy, potentials);
    }

    private LocalXc along(int ray, double[][][] density, double[][][] slopes, double[][][] overRadius) {
        double[][] values = new double[density.length][];
        double[][][] gradient = new double[density.length][][];
        Arrays.setAll(values, spin -> Rows.combine(angles.values()[ray], density[spin]));
        Arrays.setAll(
                gradient,
                spin -> functional.usesGradient()
                        ? new double[][] {
                            Rows.combine(angles.values()[ray], slopes[spin]),
                            Rows.combine(angles.slopes(0)[ray], overRadius[spin]),
                            Rows.combine(angles.slopes(1)[ray], overRadius[spin])
                        }
                        : new double[0][]);
        return LocalXc.of(functional, values, gradient);
    }

    private void project(int ray, double[][] table, double[] values, double[][] components) {
        for (int lm = 0; lm < components.length; lm++) {
            Rows.addTo(components[lm], weights[ray] * table[ray][lm], values);
        }
    }

    private static void subtractDivergence(RadialGrid grid, double[][][] radialFlux, double[][][] potentials) {
        double[] squares = grid.power(2);
        double[] inverseSquares = grid.power(-2);
        for (int spin = 0; spin < potentials.length; spin++) {
            for (int lm = 0; lm < potentials[spin].length; lm++) {
                double[] derivative = grid.derivative(Rows.times(radialFlux[spin][lm], squares));
                Rows.addTo(potentials[spin][lm], -1, Rows.times(derivative, inverseSquares));
            }
        }
    }
}

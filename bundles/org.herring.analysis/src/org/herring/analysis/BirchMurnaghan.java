package org.herring.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/** The third-order equation of state of Birch, Phys. Rev. 71, 809 (1947): a cubic in x = V^(-2/3), fitted linearly. */
public final class BirchMurnaghan {
    private final double referenceVolume;
    private final double referenceEnergy;
    private final PolynomialFunction cubic;

    /** Through at least four points, in any one system of units. */
    public BirchMurnaghan(List<Double> volumes, List<Double> energies) {
        referenceVolume = volumes.get(volumes.size() / 2);
        referenceEnergy = energies.get(volumes.size() / 2);
        double[][] powers = volumes.stream()
                .map(this::strain)
                .map(x -> new double[] {1, x, x * x, x * x * x})
                .toArray(double[][]::new);
        cubic = new PolynomialFunction(new QRDecomposition(MatrixUtils.createRealMatrix(powers))
                .getSolver()
                .solve(new ArrayRealVector(energies.stream()
                        .mapToDouble(energy -> energy - referenceEnergy)
                        .toArray()))
                .toArray());
    }

    public double energy(double volume) {
        return referenceEnergy + cubic.value(strain(volume));
    }

    /** The volume of the minimum, if there is one. */
    public Optional<Double> equilibrium() {
        double[] c = Arrays.copyOf(cubic.getCoefficients(), 4);
        double x = -c[1] / (c[2] + Math.sqrt(c[2] * c[2] - 3 * c[1] * c[3]));
        return Optional.of(referenceVolume * Math.pow(1 + x, -1.5)).filter(Double::isFinite);
    }

    /** V d²E/dV² at the minimum. */
    public double bulkModulus() {
        double volume = equilibrium().orElseThrow();
        double x = strain(volume);
        return 4.0 / 9 * (1 + x) * (1 + x) * curvature().value(x) / volume;
    }

    /** dB/dP there. */
    public double pressureDerivative() {
        double x = strain(equilibrium().orElseThrow());
        return 4
                + 2.0
                        / 3
                        * (1 + x)
                        * curvature().polynomialDerivative().value(x)
                        / curvature().value(x);
    }

    private PolynomialFunction curvature() {
        return cubic.polynomialDerivative().polynomialDerivative();
    }

    private double strain(double volume) {
        return Math.pow(volume / referenceVolume, -2.0 / 3) - 1;
    }
}

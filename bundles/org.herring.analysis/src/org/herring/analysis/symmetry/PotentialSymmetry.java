package org.herring.analysis.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.herring.api.AtomicSum;
import org.herring.api.FourierPotential;
import org.herring.api.Report;
import org.herring.crystal.Crystal;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.symmetry.SymmetryOperation;

/** The symmetry operations of a crystal that also keep a potential. */
public final class PotentialSymmetry {
    /** Of the largest coefficient but the mean. A smaller difference is rounding, or the error of sampling. */
    private static final double RELATIVE_TOLERANCE = 1e-6;

    private static final double NEGLIGIBLE_HARTREE = 1e-13;

    private final ReciprocalSphere waves;
    private final List<Complex> coefficients;
    private final int[] significant;
    private final double tolerance;

    private PotentialSymmetry(Crystal crystal, FourierPotential potential, double maxWaveNumber) {
        waves = new ReciprocalSphere(crystal.lattice().reduced().reciprocal(), maxWaveNumber);
        coefficients = IntStream.range(0, waves.size())
                .mapToObj(i -> potential.coefficient(crystal, waves.vector(i)))
                .map(each -> new Complex(each.real(), each.imaginary()))
                .toList();
        double largest = coefficients.stream().skip(1).mapToDouble(Complex::abs).reduce(0, Math::max);
        tolerance = Math.max(RELATIVE_TOLERANCE * largest, NEGLIGIBLE_HARTREE);
        significant = IntStream.range(1, waves.size())
                .filter(i -> coefficients.get(i).abs() > tolerance / 100)
                .toArray();
    }

    /** The operations that keep the potential's series up to a wave number. A note says so if those are not all. */
    public static SpaceGroup subgroup(
            SpaceGroup group, Crystal crystal, FourierPotential potential, double maxWaveNumber, Report report) {
        // Spheres about the atoms break nothing, and a table of them may hold only the shells that a method asks for.
        if (potential instanceof AtomicSum) {
            return group;
        }
        SpaceGroup kept = new PotentialSymmetry(crystal, potential, maxWaveNumber).subgroup(group);
        if (kept.order() < group.order()) {
            report.note("The potential keeps " + kept.order() + " of the crystal's " + group.order()
                    + " symmetry operations, and only those are used.");
        }
        return kept;
    }

    private SpaceGroup subgroup(SpaceGroup group) {
        double[] changes = group.operations().stream().mapToDouble(this::change).toArray();
        // A product changes V by at most the sum of its factors' changes, so those below a gap this wide are a group.
        double limit = DoubleStream.iterate(tolerance, each -> each / 2)
                .filter(each -> Arrays.stream(changes).noneMatch(change -> change > each && change <= 2 * each))
                .findFirst()
                .orElseThrow();
        return new SpaceGroup(IntStream.range(0, changes.length)
                .filter(i -> i == 0 || changes[i] <= limit)
                .mapToObj(group.operations()::get)
                .toList());
    }

    /** V(Sr + t) = V(r) means V(SᵀG) = V(G) exp(iG·t). This is the largest miss, or any that is far too large. */
    private double change(SymmetryOperation operation) {
        Matrix3 transposed = operation.rotation().transposed();
        double largest = 0;
        for (int n = 0; n < significant.length && largest <= 2 * tolerance; n++) {
            Vector3 g = waves.vector(significant[n]);
            double angle = g.dot(operation.translation());
            Complex expected = coefficients.get(significant[n]).multiply(new Complex(Math.cos(angle), Math.sin(angle)));
            largest = Math.max(
                    largest,
                    coefficients
                            .get(waves.indexOf(transposed.times(g)))
                            .subtract(expected)
                            .abs());
        }
        return largest;
    }
}

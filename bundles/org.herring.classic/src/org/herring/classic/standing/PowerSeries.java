package org.herring.classic.standing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.SphericalBessel;

/**
 * The paper's form. The lattice operator multiplies a plane wave by ε(κn), so matching powers of κ as in Sec. IV is the
 * perturbation series of its matrix between harmonics. That first splits at κ⁴.
 */
record PowerSeries(int degree, int order, List<Branch> branches) {
    /** Empty if the term in κ⁴ does not tell the branches apart. */
    static Optional<PowerSeries> of(SBand band, int degree, int order) {
        Directions sphere = Directions.sphere(2 * degree + 2 * order + 4);
        double[][] harmonics = CubicHarmonic.orthonormal(degree, sphere);
        List<double[][]> terms = IntStream.rangeClosed(0, order + 2)
                .mapToObj(p -> sphere.matrix(harmonics, sphere.values(n -> band.term(p, n))))
                .toList();
        Matrix vectors =
                Matrix.zeros(Field.REAL, harmonics.length, harmonics.length).setColumns(terms.get(2));
        double[] values = Lapack.diagonalise(vectors);
        if (IntStream.range(0, values.length)
                .anyMatch(i -> Math.abs(vectors.column(i)[0]) < 1e-9 || i > 0 && values[i] - values[i - 1] < 1e-9)) {
            return Optional.empty();
        }
        return Optional.of(new PowerSeries(
                degree,
                order,
                IntStream.range(0, values.length)
                        .mapToObj(i -> branch(
                                band.zone(),
                                terms,
                                values[i],
                                Rows.scaled(1 / vectors.column(i)[0], vectors.column(i))))
                        .sorted(Comparator.comparingDouble(branch -> values.length > 1 ? branch.u()[1][0] : 0))
                        .toList()));
    }

    /** Whether the density falls off, so that its integral is finite. */
    boolean hasCount() {
        return order > 0 && branches.size() > 1;
    }

    /** Q(0) of Eq. (50). */
    double count() {
        return hasCount()
                ? branches.stream()
                        .mapToDouble(branch -> branch.count(Double.POSITIVE_INFINITY))
                        .sum()
                : Double.POSITIVE_INFINITY;
    }

    /**
     * For each harmonic, the factor from its amplitude to the c of Table I. The paper's harmonics are not
     * normalised: that of degree l is the part of xˡ + yˡ + zˡ that has this degree.
     */
    double[] tableFactors() {
        Directions sphere = Directions.sphere(2 * degree);
        double[][] values = CubicHarmonic.orthonormal(degree, sphere);
        List<CubicHarmonic> harmonics = CubicHarmonic.upTo(degree);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> {
                    int l = harmonics.get(i).degree();
                    double[] powers = sphere.values(n -> Math.pow(n.x(), l) + Math.pow(n.y(), l) + Math.pow(n.z(), l));
                    return (1 - l % 4) / Rows.dot(sphere.weights(), values[i], powers);
                })
                .toArray();
    }

    /** The coefficient function A(R, κ) of a branch along a direction, by R and κ; it is 1 at the origin. */
    DoubleBinaryOperator orbital(Branch branch, Vector3 direction) {
        Directions sphere =
                Directions.sphere(2 * degree).with(direction.length() == 0 ? new Vector3(0, 0, 1) : direction.unit());
        double[][] values = CubicHarmonic.orthonormal(degree, sphere);
        List<CubicHarmonic> harmonics = CubicHarmonic.upTo(degree);
        return (distance, kappa) -> {
            double[] amplitudes = branch.amplitudes(kappa);
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                int l = harmonics.get(i).degree();
                sum += (1 - l % 4)
                        * amplitudes[i]
                        * values[i][values[i].length - 1]
                        * SphericalBessel.j(l, kappa * distance);
            }
            return sum;
        };
    }

    /** The largest overlap of two branches, which the truncated series leaves. */
    double largestOverlap(double kappa) {
        List<double[]> units = branches.stream()
                .map(branch -> branch.amplitudes(kappa))
                .map(own -> Rows.scaled(1 / Math.sqrt(Rows.dot(own, own)), own))
                .toList();
        return IntStream.range(0, units.size())
                .boxed()
                .flatMapToDouble(i ->
                        units.stream().limit(i).mapToDouble(other -> Math.abs(Rows.dot(units.get(i), other))))
                .reduce(0, Math::max);
    }

    /** Each step finds the next α, in the place of component 0 of the next amplitudes, which is zero. */
    private static Branch branch(CubicZone zone, List<double[][]> terms, double alpha2, double[] start) {
        int size = start.length;
        double[] alpha = new double[terms.size()];
        System.arraycopy(new double[] {1, terms.get(1)[0][0], alpha2}, 0, alpha, 0, 3);
        RealMatrix bordered = MatrixUtils.createRealMatrix(terms.get(2))
                .subtract(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(alpha2));
        bordered.setColumn(0, Rows.scaled(-1, start));
        DecompositionSolver solver = new LUDecomposition(bordered, 0).getSolver();
        double[][] u = new double[terms.size() - 2][];
        u[0] = start;
        for (int s = 1; s < u.length; s++) {
            double[] known = new double[size];
            for (int j = 1; j <= s; j++) {
                Rows.addTo(known, alpha[j + 2], u[s - j]);
                Rows.addTo(known, -1, Rows.combine(u[s - j], terms.get(j + 2)));
            }
            u[s] = solver.solve(MatrixUtils.createRealVector(known)).toArray();
            alpha[s + 2] = u[s][0];
            u[s][0] = 0;
        }
        return new Branch(zone, alpha, Rows.transpose(u));
    }
}

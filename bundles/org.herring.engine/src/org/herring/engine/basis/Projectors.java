package org.herring.engine.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.herring.api.OrbitalWeights;
import org.herring.atom.FreeAtom;
import org.herring.crystal.Vector3;
import org.herring.engine.cell.PowerOfI;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.Gaunt;
import org.herring.numerics.angular.Harmonics;
import org.herring.numerics.radial.LagrangeBasis;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;

/**
 * The functions f(r) Y_lm in the sphere of one element. First come the <em>smooth</em> ones, the partial waves that
 * stand for plane waves there; then the <em>local</em> orbitals, which are what a state has beyond its smooth part.
 */
public final class Projectors {
    /** A radial function, whose 2l + 1 projectors begin at number {@code first}. */
    private record Radial(int l, int first, boolean isLocal, double[] values) {}

    /** Two radial functions. */
    private record Pair(Radial left, Radial right, double[] product) {
        boolean isSmooth() {
            return !left.isLocal && !right.isLocal;
        }

        /** Whether the product can have a component of this degree. */
        boolean couplesTo(int degree) {
            return degree >= Math.abs(left.l - right.l)
                    && degree <= left.l + right.l
                    && (left.l + right.l + degree) % 2 == 0;
        }
    }

    private final RadialGrid grid;
    private final Gaunt gaunt;
    private final Harmonics harmonics;
    private final int harmonicCount;
    private final Map<Vector3, Matrix> waves = new ConcurrentHashMap<>();
    private final List<Radial> radials = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final int smoothRadials;
    private final int smoothCount;
    private final int[] degrees;
    private final double[][] kineticMatrix;

    /** The transforms β(q) = ∫ b j_l(qr) r² dr, by node of the interpolation in q and by partial wave. */
    private final double[][] transforms;

    Projectors(FreeAtom atom, double maxWaveNumber, LagrangeBasis waveNumbers, Harmonics harmonics, Gaunt gaunt) {
        grid = atom.sphere().grid();
        this.gaunt = gaunt;
        this.harmonics = harmonics;
        harmonicCount = harmonics.count();
        List<double[]> byRadial = new ArrayList<>();
        for (int l = 0; l <= harmonics.lmax(); l++) {
            double[][] bessel = Rows.transpose(SphericalBessel.table(l, waveNumbers.nodes(), grid.radii()));
            for (double[] wave : RadialBasis.partialWaves(grid, l, maxWaveNumber)) {
                radials.add(new Radial(l, count(), false, wave));
                byRadial.add(Rows.combine(Rows.times(wave, grid.volumeWeights()), bessel));
            }
        }
        transforms = Rows.transpose(byRadial.toArray(double[][]::new));
        smoothRadials = radials.size();
        smoothCount = count();
        for (int l = 0; l <= atom.configuration().highestL() + 1; l++) {
            for (double[] orbital : RadialBasis.localFunctions(atom, l)) {
                radials.add(new Radial(l, count(), true, orbital));
            }
        }
        degrees = new int[count()];
        double[] inverseMass = atom.inverseMass();
        for (int i = 0; i < radials.size(); i++) {
            Radial left = radials.get(i);
            Arrays.fill(degrees, left.first, left.first + 2 * left.l + 1, left.l);
            for (Radial right : radials.subList(0, i + 1)) {
                pairs.add(new Pair(left, right, Rows.times(left.values, right.values)));
            }
        }
        kineticMatrix = new double[count()][count()];
        pairs.forEach(pair -> addOnDiagonal(kineticMatrix, pair, kinetic(pair.left, pair.right, inverseMass)));
    }

    int count() {
        return radials.isEmpty() ? 0 : radials.getLast().first + 2 * radials.getLast().l + 1;
    }

    int smoothCount() {
        return smoothCount;
    }

    int localCount() {
        return count() - smoothCount;
    }

    /** The l of a projector. */
    int degree(int projector) {
        return degrees[projector];
    }

    /** β(q) Y_lm(q̂) for each smooth projector, from the interpolation weights and the harmonics of a plane wave. */
    double[] planeWaveShape(double[] nodeWeights, double[] direction) {
        double[] beta = Rows.combine(nodeWeights, transforms);
        double[] shape = new double[smoothCount];
        for (int i = 0; i < smoothRadials; i++) {
            Radial radial = radials.get(i);
            for (int m = 0; m <= 2 * radial.l; m++) {
                shape[radial.first + m] = beta[i] * direction[radial.l * radial.l + m];
            }
        }
        return shape;
    }

    /** The overlaps of the projectors. */
    double[][] overlap() {
        double[][] overlap = new double[count()][count()];
        for (Pair pair : pairs) {
            addOnDiagonal(overlap, pair, Rows.dot(grid.volumeWeights(), pair.product));
        }
        return overlap;
    }

    /** The one-centre matrix of the kinetic energy; callers must not change it. */
    public double[][] kineticMatrix() {
        return kineticMatrix;
    }

    /** The matrix of exp(-ib·r), less what the plane waves count of it already. */
    public Matrix wave(Vector3 b) {
        // Rounded, since the same b comes as the difference of many pairs of k points.
        return waves.computeIfAbsent(b.times(1e9).rounded(), any -> {
            double[] direction = harmonics.at(b.x(), b.y(), b.z());
            double[][][] parts = new double[2][harmonicCount][];
            for (int lm = 0; lm < harmonicCount; lm++) {
                int l = Harmonics.degree(lm);
                double[] bessel = SphericalBessel.table(l, new double[] {b.length()}, grid.radii())[0];
                parts[0][lm] = Rows.scaled(PowerOfI.realPart(-l, 4 * Math.PI * direction[lm], 0), bessel);
                parts[1][lm] = Rows.scaled(PowerOfI.imaginaryPart(-l, 4 * Math.PI * direction[lm], 0), bessel);
            }
            double[][] none = new double[harmonicCount][grid.size()];
            double[][][] matrices = {potentialMatrix(parts[0], none), potentialMatrix(parts[1], none)};
            double[][] columns = new double[count()][2 * count()];
            IntStream.range(0, count()).forEach(j -> Arrays.setAll(columns[j], i -> matrices[i % 2][j][i / 2]));
            return Matrix.zeros(Field.COMPLEX, count(), count()).setColumns(columns);
        });
    }

    /** The share of each state that lies in the sphere, by l and by state. */
    public double[][] weights(double[][] amplitudes) {
        double[][] weights = new double[OrbitalWeights.HIGHEST_L + 1][amplitudes.length];
        for (Pair pair : pairs) {
            int l = pair.left.l;
            if (l == pair.right.l && l < weights.length) {
                double overlap = (pair.left == pair.right ? 1 : 2) * Rows.dot(grid.volumeWeights(), pair.product);
                for (int state = 0; state < amplitudes.length; state++) {
                    double[] a = amplitudes[state];
                    for (int i = 0; i < 4 * l + 2; i++) {
                        weights[l][state] += overlap * a[2 * pair.left.first + i] * a[2 * pair.right.first + i];
                    }
                }
            }
        }
        return weights;
    }

    /**
     * The one-centre matrix of a potential: its elements between the projectors, less what the plane waves count of
     * them already. The smooth potential must be exactly the expansion of the one that they feel, or ghost states
     * appear.
     */
    public double[][] potentialMatrix(double[][] smoothPotential, double[][] potentialDifference) {
        double[][] whole = Rows.sum(smoothPotential, 1, potentialDifference);
        double[][] matrix = new double[count()][count()];
        for (Pair pair : pairs) {
            double[][] felt = pair.isSmooth() ? potentialDifference : whole;
            double[] weighted = Rows.times(pair.product, grid.volumeWeights());
            double[] integrals = new double[harmonicCount];
            for (int lm = 0; lm < harmonicCount; lm++) {
                integrals[lm] = pair.couplesTo(Harmonics.degree(lm)) ? Rows.dot(weighted, felt[lm]) : 0;
            }
            setBlock(matrix, pair, integrals);
        }
        return matrix;
    }

    /** The components of the true density less the smooth one, from a symmetric density matrix. */
    public double[][] densityDifference(double[][] densityMatrix) {
        double[][] density = new double[harmonicCount][grid.size()];
        for (Pair pair : pairs) {
            if (!pair.isSmooth()) {
                double[] amplitudes = amplitudes(densityMatrix, pair);
                for (int lm = 0; lm < harmonicCount; lm++) {
                    if (amplitudes[lm] != 0) {
                        Rows.addTo(density[lm], (pair.left == pair.right ? 1 : 2) * amplitudes[lm], pair.product);
                    }
                }
            }
        }
        return density;
    }

    private double[] amplitudes(double[][] densityMatrix, Pair pair) {
        Radial left = pair.left;
        Radial right = pair.right;
        double[] amplitudes = new double[harmonicCount];
        for (int m = 0; m <= 2 * left.l; m++) {
            for (int n = 0; n <= 2 * right.l; n++) {
                gaunt.addProduct(
                        left.l * left.l + m,
                        right.l * right.l + n,
                        densityMatrix[left.first + m][right.first + n],
                        amplitudes);
            }
        }
        return amplitudes;
    }

    private void setBlock(double[][] matrix, Pair pair, double[] integrals) {
        Radial left = pair.left;
        Radial right = pair.right;
        for (int m = 0; m <= 2 * left.l; m++) {
            for (int n = 0; n <= 2 * right.l; n++) {
                double element = gaunt.between(left.l * left.l + m, right.l * right.l + n, integrals);
                matrix[left.first + m][right.first + n] = element;
                matrix[right.first + n][left.first + m] = element;
            }
        }
    }

    /** Adds a spherical operator, which joins only projectors of the same l and m. */
    private static void addOnDiagonal(double[][] matrix, Pair pair, double radialIntegral) {
        for (int m = 0; pair.left.l == pair.right.l && m <= 2 * pair.left.l; m++) {
            matrix[pair.left.first + m][pair.right.first + m] += radialIntegral;
            matrix[pair.right.first + m][pair.left.first + m] = matrix[pair.left.first + m][pair.right.first + m];
        }
    }

    /** ½ ∫ K (f′g′ + l(l+1) fg/r²) r² dr, with K - 1 for two partial waves. */
    private double kinetic(Radial left, Radial right, double[] inverseMass) {
        if (left.l != right.l) {
            return 0;
        }
        double counted = left.isLocal || right.isLocal ? 0 : 1;
        double[] slopes = Rows.times(grid.derivative(left.values), grid.derivative(right.values));
        double sum = 0;
        for (int i = 0; i < grid.size(); i++) {
            sum += (inverseMass[i] - counted)
                    * (grid.volumeWeights()[i] * slopes[i]
                            + grid.weights()[i] * left.l * (left.l + 1) * left.values[i] * right.values[i]);
        }
        return sum / 2;
    }
}

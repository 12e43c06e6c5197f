package org.herring.engine.cell;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herring.atom.AtomicSphere;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.Harmonics;
import org.herring.numerics.radial.LagrangeBasis;
import org.herring.numerics.radial.SphericalBessel;

/**
 * Passes between a series and components about an atom, by exp(iG·r) = 4π Σ i^L j_L(Gr) Y_LM(Ĝ) Y_LM(r̂). The Bessel
 * functions are tabulated at a few lengths and interpolated, since a cell of low symmetry has thousands of shells.
 */
public final class SphereExpansion {
    private final ReciprocalSphere waves;
    private final List<AtomicSphere> spheres;
    private final double volume;
    private final int lmax;
    private final double[][] harmonicsByVector;
    private final double[][] phasesByAtom;
    private final double[][] nodeWeightsByShell;
    private final Map<AtomicSphere, double[][][]> besselByDegree = new HashMap<>();

    SphereExpansion(
            ReciprocalSphere waves,
            List<Vector3> positions,
            List<AtomicSphere> spheres,
            double volume,
            Harmonics harmonics) {
        this.waves = waves;
        this.spheres = spheres;
        this.volume = volume;
        lmax = harmonics.lmax();
        harmonicsByVector = IntStream.range(0, waves.size())
                .mapToObj(waves::vector)
                .map(g -> harmonics.at(g.x(), g.y(), g.z()))
                .toArray(double[][]::new);
        phasesByAtom = positions.stream().map(waves::phases).toArray(double[][]::new);
        double[] lengths = waves.shellLengths();
        LagrangeBasis interpolation = LagrangeBasis.forWaves(
                Math.max(lengths[lengths.length - 1], 1),
                spheres.stream().mapToDouble(AtomicSphere::radius).max().orElseThrow());
        nodeWeightsByShell = Arrays.stream(lengths).mapToObj(interpolation::at).toArray(double[][]::new);
        for (AtomicSphere sphere : spheres) {
            besselByDegree.computeIfAbsent(
                    sphere,
                    each -> IntStream.rangeClosed(0, lmax)
                            .mapToObj(l -> SphericalBessel.table(
                                    l, interpolation.nodes(), each.grid().radii()))
                            .toArray(double[][][]::new));
        }
    }

    /** The components [F]_LM(r) of a real function in an atom's sphere. */
    public double[][] expand(double[] series, int atom) {
        double[][] byShell = new double[nodeWeightsByShell.length][(lmax + 1) * (lmax + 1)];
        for (int i = 0; i < waves.size(); i++) {
            addToShell(series, phasesByAtom[atom], i, byShell[waves.shell(i)]);
        }
        double[][] byNode = Rows.product(Rows.transpose(byShell), nodeWeightsByShell);
        double[][][] bessel = besselByDegree.get(spheres.get(atom));
        double[][] components = new double[byNode.length][];
        Arrays.setAll(components, lm -> Rows.combine(byNode[lm], bessel[Harmonics.degree(lm)]));
        return components;
    }

    /** The transform ∫ f j_l(Gr) r² dr, by shell, of a function in a sphere. */
    public double[] transform(AtomicSphere sphere, int l, double[] function) {
        double[] weighted = Rows.times(function, sphere.grid().volumeWeights());
        double[] byNode = Arrays.stream(besselByDegree.get(sphere)[l])
                .mapToDouble(bessel -> Rows.dot(bessel, weighted))
                .toArray();
        return Arrays.stream(nodeWeightsByShell)
                .mapToDouble(weights -> Rows.dot(weights, byNode))
                .toArray();
    }

    /** Adds the function Σ amplitude_LM f_L(r) Y_LM about an atom; the f_L are given by their transforms. */
    public void add(double[] series, int atom, double[] amplitudes, double[][] transforms) {
        for (int i = 0; i < waves.size(); i++) {
            addToCoefficient(series, phasesByAtom[atom], i, amplitudes, transforms);
        }
    }

    private void addToShell(double[] series, double[] phases, int i, double[] shell) {
        double real = 4 * Math.PI * (series[2 * i] * phases[2 * i] - series[2 * i + 1] * phases[2 * i + 1]);
        double imaginary = 4 * Math.PI * (series[2 * i] * phases[2 * i + 1] + series[2 * i + 1] * phases[2 * i]);
        double[] harmonics = harmonicsByVector[i];
        for (int l = 0; l <= lmax; l++) {
            double part = PowerOfI.realPart(l, real, imaginary);
            for (int lm = l * l; lm <= l * l + 2 * l; lm++) {
                shell[lm] += part * harmonics[lm];
            }
        }
    }

    private void addToCoefficient(double[] series, double[] phases, int i, double[] amplitudes, double[][] transforms) {
        for (int l = 0; l < transforms.length; l++) {
            double sum = 0;
            for (int lm = l * l; lm <= l * l + 2 * l; lm++) {
                sum += amplitudes[lm] * harmonicsByVector[i][lm];
            }
            sum *= 4 * Math.PI / volume * transforms[l][waves.shell(i)];
            series[2 * i] += sum * PowerOfI.realPart(-l, phases[2 * i], -phases[2 * i + 1]);
            series[2 * i + 1] += sum * PowerOfI.imaginaryPart(-l, phases[2 * i], -phases[2 * i + 1]);
        }
    }
}

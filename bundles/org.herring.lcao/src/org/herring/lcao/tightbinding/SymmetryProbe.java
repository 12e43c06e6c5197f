package org.herring.lcao.tightbinding;

import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.WaveFunctions;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.angular.Harmonics;

/**
 * Plane-wave sums with the symmetry of a model's states, from which those get their labels. A model's orbitals have no
 * radial parts, so Gaussians are used.
 */
final class SymmetryProbe {
    /** The longest wave vector times the shortest bond: enough waves to tell all orbitals apart. */
    private static final double REACH = 11.3;

    /** Reciprocal vectors below this share of the longest wave run across a vacuum, where a few waves are enough. */
    private static final double VACUUM = 0.02;

    private SymmetryProbe() {}

    static WaveFunctions of(Model model, Vector3 kFractional) {
        Crystal crystal = model.crystal();
        Lattice reciprocal = crystal.lattice().reciprocal();
        Vector3 k = reciprocal.cartesian(kFractional);
        double longest = REACH
                / crystal.nearestNeighbours().stream()
                        .mapToDouble(Crystal.Neighbour::distanceBohr)
                        .min()
                        .orElseThrow();
        List<Vector3> steps = reciprocal.reduced().vectors().stream()
                .map(b -> b.length() < VACUUM * longest ? b.times(Math.ceil(0.2 * longest / b.length())) : b)
                .toList();
        List<Vector3> waves = new Lattice(steps.get(0), steps.get(1), steps.get(2))
                .pointsWithin(k.times(-1), longest).stream().map(k::plus).toList();
        Harmonics harmonics = new Harmonics(2);
        Matrix orbitals = Matrix.complex(waves.size(), model.orbitals().size());
        for (int wave = 0; wave < waves.size(); wave++) {
            Vector3 q = waves.get(wave);
            double[] angular = harmonics.at(q.x(), q.y(), q.z());
            double x = q.length() / longest;
            for (int i = 0; i < orbitals.columns(); i++) {
                Model.Site site = model.orbitals().get(i);
                OrbitalType shape = site.shape();
                double size = angular[shape.harmonic()]
                        * Math.pow(x, shape == OrbitalType.S2 ? 2 : shape.l())
                        * Math.exp(-x * x);
                double angle = -q.dot(crystal.position(site.atom())) - shape.l() * Math.PI / 2;
                orbitals.add(wave, i, size * Math.cos(angle), size * Math.sin(angle));
            }
        }
        Eigensystem states = model.states(kFractional);
        Matrix sums = orbitals.times(states.vectors());
        return new WaveFunctions(
                Vector3.ZERO,
                waves,
                states.values(),
                IntStream.range(0, sums.columns()).mapToObj(sums::column).toArray(double[][]::new));
    }
}

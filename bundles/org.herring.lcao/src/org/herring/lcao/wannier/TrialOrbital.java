package org.herring.lcao.wannier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.herring.api.WaveFunctions;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.angular.Harmonics;

/** A Gaussian rˡ exp(-r²/2σ²) times a real harmonic, about a Cartesian centre, from which a function starts. */
record TrialOrbital(Vector3 centre, int l, int m, double widthBohr) {
    static final String SHELLS = "spdf";

    private static final Harmonics HARMONICS = new Harmonics(SHELLS.length() - 1);

    /** All of one l, as wide as suits the atom at the centre or the room between the atoms around it. */
    static List<TrialOrbital> shell(Crystal crystal, Vector3 centre, int l) {
        int atom = nearestAtom(crystal, centre);
        double room = distance(crystal, centre, atom);
        double width = room > 1 ? 0.55 * room : Bonds.radius(crystal.element(atom)) * (l < 2 ? 0.6 : 0.33);
        return IntStream.rangeClosed(-l, l)
                .mapToObj(m -> new TrialOrbital(centre, l, m, Math.clamp(width, 0.7, 2.5)))
                .toList();
    }

    static int nearestAtom(Crystal crystal, Vector3 point) {
        return IntStream.range(0, crystal.atoms().size())
                .boxed()
                .min(Comparator.comparingDouble(atom -> distance(crystal, point, atom)))
                .orElseThrow();
    }

    /** To the nearest image of the atom. */
    static double distance(Crystal crystal, Vector3 point, int atom) {
        return crystal.lattice()
                .reduced()
                .shortestImage(point.minus(crystal.position(atom)))
                .length();
    }

    /** The matrix ⟨ψₘ|gₙ⟩ of the states from one on. */
    static Matrix projections(WaveFunctions states, int first, List<TrialOrbital> trials, double volume) {
        List<Vector3> waves = states.waves();
        double[][] angular =
                waves.stream().map(q -> HARMONICS.at(q.x(), q.y(), q.z())).toArray(double[][]::new);
        double[][] transforms = new double[trials.size()][];
        double[] radial = {};
        for (int n = 0; n < trials.size(); n++) {
            TrialOrbital trial = trials.get(n);
            if (n == 0 || !trial.sharesRadialPart(trials.get(n - 1))) {
                radial = trial.radialTransform(states, volume);
            }
            transforms[n] = new double[radial.length];
            for (int i = 0; i < radial.length; i++) {
                transforms[n][i] = radial[i] * angular[i / 2][Harmonics.index(trial.l, trial.m)];
            }
        }
        double[][] wanted = Arrays.copyOfRange(states.coefficients(), first, states.coefficients().length);
        return Matrix.complex(waves.size(), wanted).adjoint().times(Matrix.complex(waves.size(), transforms));
    }

    private boolean sharesRadialPart(TrialOrbital other) {
        return centre.equals(other.centre) && l == other.l && widthBohr == other.widthBohr;
    }

    private double[] radialTransform(WaveFunctions states, double volume) {
        double norm = Math.sqrt(2 * Math.pow(2 * Math.PI * widthBohr, 3) / (Gamma.gamma(l + 1.5) * volume));
        Vector3 offset = centre.minus(states.origin());
        double[] transform = new double[2 * states.waves().size()];
        for (int i = 0; i < states.waves().size(); i++) {
            Vector3 q = states.waves().get(i);
            double x = q.length() * widthBohr;
            double size = norm * Math.pow(x, l) * Math.exp(-x * x / 2);
            double angle = -q.dot(offset) - l * Math.PI / 2;
            transform[2 * i] = size * Math.cos(angle);
            transform[2 * i + 1] = size * Math.sin(angle);
        }
        return transform;
    }
}

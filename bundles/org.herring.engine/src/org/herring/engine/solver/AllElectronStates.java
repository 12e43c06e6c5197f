package org.herring.engine.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herring.api.BlochStates;
import org.herring.api.OrbitalWeights;
import org.herring.api.WaveFunctions;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.engine.basis.AtomProjections;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.basis.KPointBasis;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/**
 * Eigenstates with their augmentation in the spheres, for integrals that the self-consistent iteration does not need.
 */
final class AllElectronStates implements BlochStates {
    private final BasisSet basisSet;
    private final Eigenstates states;
    private final WaveFunctions components;
    private final List<AtomProjections.Amplitudes> amplitudes;

    AllElectronStates(KPointBasis basis, Eigenstates states) {
        basisSet = basis.basisSet();
        this.states = states;
        amplitudes = basisSet.atomProjections().stream()
                .flatMap(onAtom -> states.amplitudes(onAtom, basis.k()).stream())
                .toList();
        components = new WaveFunctions(
                basisSet.origin(), basis.waveVectors(), states.energies(), states.fourierComponents());
    }

    @Override
    public WaveFunctions fourierComponents() {
        return components;
    }

    @Override
    public double[][] overlaps(BlochStates other, Vector3 b) {
        AllElectronStates right = (AllElectronStates) other;
        try (Scratch scratch = new Scratch()) {
            Matrix sum = scratch.product(
                    complex(states.smoothParts(), scratch).adjoint(),
                    complex(right.smoothPartsAt(components.waves(), b), scratch));
            for (int i = 0; i < amplitudes.size(); i++) {
                AtomProjections.Amplitudes own = amplitudes.get(i);
                Matrix turned = complex(withPhase(right.amplitudes.get(i).byState(), -b.dot(own.position())), scratch);
                sum.addProduct(
                        complex(own.byState(), scratch).adjoint(),
                        scratch.product(own.projectors().wave(b), turned));
            }
            return withPhase(ComplexRows.columns(sum), -b.dot(basisSet.origin()));
        }
    }

    OrbitalWeights weights(int atoms) {
        double[][][] byAtom = new double[atoms][][];
        amplitudes.forEach(each -> byAtom[each.atom()] = each.projectors().weights(each.byState()));
        return new OrbitalWeights(byAtom);
    }

    /** The coefficients of the waves q + b, which are zero beyond the cutoff. */
    private double[][] smoothPartsAt(List<Vector3> waves, Vector3 b) {
        Lattice reciprocal = basisSet.waves().reciprocal();
        Vector3 first = components.waves().getFirst();
        Vector3 step = reciprocal.fractional(waves.getFirst().plus(b).minus(first));
        if (step.minus(step.rounded()).length() > 1e-6) {
            throw new IllegalArgumentException("These states do not lie at k + b");
        }
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < components.waves().size(); i++) {
            places.put(basisSet.waves().offset(components.waves().get(i).minus(first)), i);
        }
        double[][] own = states.smoothParts();
        double[][] parts = new double[own.length][2 * waves.size()];
        for (int i = 0; i < waves.size(); i++) {
            Vector3 wanted = waves.get(i).plus(b);
            Integer place = places.get(basisSet.waves().offset(wanted.minus(first)));
            if (place != null && components.waves().get(place).minus(wanted).length() < 1e-6) {
                for (int state = 0; state < own.length; state++) {
                    System.arraycopy(own[state], 2 * place, parts[state], 2 * i, 2);
                }
            }
        }
        return parts;
    }

    private static double[][] withPhase(double[][] columns, double angle) {
        return Arrays.stream(columns)
                .map(column -> ComplexRows.withPhase(column, angle))
                .toArray(double[][]::new);
    }

    private static Matrix complex(double[][] columns, Scratch scratch) {
        return scratch.zeros(Field.COMPLEX, columns[0].length / 2, columns.length)
                .setColumns(columns);
    }
}

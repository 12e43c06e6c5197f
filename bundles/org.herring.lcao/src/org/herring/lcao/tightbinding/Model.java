package org.herring.lcao.tightbinding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.api.OrbitalWeights;
import org.herring.api.capability.TightBindingModel;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.Periodicity;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;

/**
 * A tight-binding model of a crystal, in hartree.
 *
 * @param overlap empty if the orbitals are orthonormal
 * @param orbitals what each row stands for; empty if that is not known, as for a model from a file
 */
public record Model(
        Crystal crystal, LatticeMatrix hamiltonian, Optional<LatticeMatrix> overlap, List<Model.Site> orbitals)
        implements TightBindingModel {
    /** Disentanglement keeps time reversal no better. */
    private static final double PAIRED_WITHIN = Unit.ELECTRONVOLT.toAtomic(0.005);

    /** Points in fractions that lie on no line or plane of symmetry, at which a symmetry of the levels is tried. */
    static final List<Vector3> GENERAL_POINTS = List.of(
            new Vector3(0.131, 0.297, 0.413), new Vector3(-0.359, 0.071, 0.223), new Vector3(0.317, 0.379, -0.043));

    /** An orbital on an atom. */
    public record Site(int atom, OrbitalType shape) {}

    /** A model of orthonormal orbitals of which nothing more is known. */
    public Model(Crystal crystal, LatticeMatrix hamiltonian) {
        this(crystal, hamiltonian, Optional.empty(), List.of());
    }

    @Override
    public int orbitalCount() {
        return hamiltonian.size();
    }

    @Override
    public boolean isOrthonormal() {
        return overlap.isEmpty();
    }

    @Override
    public List<Hopping> hoppings() {
        List<Hopping> hoppings = new ArrayList<>();
        hamiltonian.blocks().forEach((cell, block) -> {
            for (int from = 0; from < block.size(); from++) {
                for (int to = 0; to < block.size(); to++) {
                    if (block.abs(from, to) > 0) {
                        hoppings.add(new Hopping(from, to, cell, block.real(from, to), block.imaginary(from, to)));
                    }
                }
            }
        });
        return hoppings;
    }

    /** All levels at k, ascending. */
    public double[] levels(Vector3 kFractional) {
        return overlap.isEmpty()
                ? Lapack.eigenvalues(hamiltonian.at(kFractional))
                : states(kFractional).values();
    }

    /** About how many floating-point operations the levels at one k take. */
    double costOfLevels() {
        double size = orbitalCount();
        return size * size * (10 * size + 8 * hamiltonian.blocks().size());
    }

    Eigensystem states(Vector3 kFractional) {
        Matrix matrix = hamiltonian.at(kFractional);
        return overlap.isEmpty()
                ? Eigensystem.of(matrix)
                : Eigensystem.of(matrix, overlap.get().at(kFractional))
                        .orElseThrow(() -> new CalculationException("No orbitals can have these overlaps: at k = "
                                + kFractional.text() + " their matrix is not positive definite. Make them smaller."));
    }

    /** Overlapping orbitals are first made orthonormal after Löwdin, so that the weights are positive and add up. */
    OrbitalWeights weights(Vector3 kFractional) {
        Matrix vectors = states(kFractional).vectors();
        Matrix shares = overlap.map(own ->
                        Eigensystem.of(own.at(kFractional)).map(Math::sqrt).times(vectors))
                .orElse(vectors);
        double[][][] byAtom = new double[crystal.atoms().size()][OrbitalWeights.HIGHEST_L + 1][shares.columns()];
        for (int row = 0; row < shares.rows(); row++) {
            Site site = orbitals.get(row);
            for (int state = 0; state < shares.columns(); state++) {
                byAtom[site.atom][site.shape.l()][state] += Math.pow(shares.abs(row, state), 2);
            }
        }
        return new OrbitalWeights(byAtom);
    }

    /**
     * Whether all levels are pairs at the eight k that time reversal keeps, as they are for spinors without magnetism.
     */
    boolean hasKramersPairs() {
        return orbitalCount() % 2 == 0
                && IntStream.range(0, 8)
                        .mapToObj(i -> levels(new Vector3(i / 4, i / 2 % 2, i % 2).times(0.5)))
                        .allMatch(levels -> IntStream.range(0, levels.length / 2)
                                .allMatch(pair -> levels[2 * pair + 1] - levels[2 * pair] < PAIRED_WITHIN));
    }

    /** The directions in which hoppings and overlaps join the cells. */
    Periodicity periodicity() {
        return Periodicity.of(
                crystal.lattice(),
                orbitalCount(),
                from -> Stream.concat(Stream.of(hamiltonian), overlap.stream())
                        .flatMap(matrix -> matrix.blocks().entrySet().stream())
                        .flatMap(block -> IntStream.range(0, orbitalCount())
                                .filter(to -> block.getValue().abs(from, to) > 0)
                                .mapToObj(to -> new Periodicity.Link(to, block.getKey())))
                        .toList());
    }

    boolean extendsAlong(int axis) {
        return hamiltonian.extendsAlong(axis)
                || overlap.filter(own -> own.extendsAlong(axis)).isPresent();
    }
}

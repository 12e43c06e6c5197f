package org.herring.lcao.tightbinding;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.herring.api.CalculationException;
import org.herring.api.OrbitalWeights;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.lcao.ComplexMatrix;

/**
 * A tight-binding model of a crystal, in hartree.
 *
 * @param overlap empty if the orbitals are orthonormal
 * @param orbitals what each row stands for; empty if that is not known, as for a model from a file
 */
public record Model(
        Crystal crystal, LatticeMatrix hamiltonian, Optional<LatticeMatrix> overlap, List<Model.Site> orbitals) {
    /** An orbital on an atom. */
    public record Site(int atom, Shape shape) {}

    /** A model of orthonormal orbitals of which nothing more is known. */
    public Model(Crystal crystal, LatticeMatrix hamiltonian) {
        this(crystal, hamiltonian, Optional.empty(), List.of());
    }

    /** All levels at k, ascending. */
    public double[] levels(Vector3 kFractional) {
        return overlap.isEmpty()
                ? hamiltonian.at(kFractional).eigenvalues()
                : states(kFractional).values();
    }

    ComplexMatrix.Eigen states(Vector3 kFractional) {
        ComplexMatrix matrix = hamiltonian.at(kFractional);
        return overlap.isEmpty()
                ? matrix.eigen()
                : matrix.eigen(overlap.get().at(kFractional))
                        .orElseThrow(() -> new CalculationException("No orbitals can have these overlaps: at k = "
                                + kFractional.text() + " their matrix is not positive definite. Make them smaller."));
    }

    /** Overlapping orbitals are first made orthonormal after Löwdin, so that the weights are positive and add up. */
    OrbitalWeights weights(Vector3 kFractional) {
        ComplexMatrix vectors = states(kFractional).vectors();
        ComplexMatrix shares = overlap.map(own -> own.at(kFractional)
                        .eigen()
                        .map(value -> new Complex(Math.sqrt(value)))
                        .times(vectors))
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

    boolean extendsAlong(int axis) {
        return hamiltonian.extendsAlong(axis)
                || overlap.filter(own -> own.extendsAlong(axis)).isPresent();
    }
}

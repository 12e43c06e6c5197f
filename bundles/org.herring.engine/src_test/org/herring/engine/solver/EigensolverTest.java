package org.herring.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herring.atom.AtomicSphere;
import org.herring.crystal.Vector3;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.Hamiltonian;
import org.herring.numerics.algebra.Rows;
import org.herring.testing.Crystals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EigensolverTest {
    private static final Vector3 K = new Vector3(0.13, 0.29, -0.41);

    /** With a centre of inversion and without, in the free atoms' potentials cut off at their spheres. */
    @ParameterizedTest
    @CsvSource({"Si, 3.2", "C, 3.2", "Si, 7.5"})
    void iteratingGivesTheStatesOfDiagonalising(String partner, double maxWaveNumber) {
        AtomPair pair = AtomPair.of("Si", partner, 8.6, 1.8, maxWaveNumber);
        Eigensolver iterating = new Eigensolver(hamiltonian(pair, 1), Eigensolver.Algorithm.DAVIDSON);
        for (Vector3 k : List.of(Vector3.ZERO, new Vector3(0.1, 0.2, 0.35))) {
            KPointBasis basis = new KPointBasis(pair.basisSet(), k);
            Optional<Eigenstates> before = Optional.empty();
            // The last change is large enough to bring down states that the iteration does not carry.
            for (double strength : new double[] {1, 1.002, 1.5}) {
                Hamiltonian hamiltonian = hamiltonian(pair, strength);
                before = Optional.of(iterating.states(hamiltonian, basis, 18, band -> Eigensolver.EXACT, before));
                assertThat(before.orElseThrow().energies())
                        .containsExactly(
                                new Eigensolver(hamiltonian, Eigensolver.Algorithm.DENSE)
                                        .states(hamiltonian, basis, 18, band -> 0, Optional.empty())
                                        .energies(),
                                within(1e-8));
            }
        }
    }

    /** Plane waves are exact here, so any fault in the orbitals' overlaps or kinetic energy would lower a level. */
    @ParameterizedTest
    @ValueSource(strings = {"Ga", "As"})
    void localOrbitalsChangeNothing(String partner) {
        AtomPair pair = AtomPair.of("Ga", partner, 10.6, 2.2, 4);
        KPointBasis basis =
                new KPointBasis(pair.basisSet(), pair.lattice().reciprocal().cartesian(K));
        assertThat(basis.size()).isGreaterThan(basis.planeWaves() + 100);
        Hamiltonian free =
                Hamiltonian.of(pair.basisSet(), pair.cell(), pair.cell().zero());
        for (Eigensolver.Algorithm algorithm : Eigensolver.Algorithm.values()) {
            assertThat(new Eigensolver(free, algorithm)
                            .states(free, basis, 20, band -> Eigensolver.EXACT, Optional.empty())
                            .energies())
                    .containsExactly(Crystals.freeLevels(pair.lattice(), K, 20), within(1e-5));
        }
    }

    private static Hamiltonian hamiltonian(AtomPair pair, double strength) {
        UnitCell cell = pair.cell();
        CellFunction potential = cell.zero();
        for (int site = 0; site < cell.sites().count(); site++) {
            AtomicSphere sphere = cell.siteSphere(site);
            double[] own = Arrays.copyOf(
                    pair.atoms().get(sphere.element()).potential(),
                    sphere.grid().size());
            potential.spheres()[site][0] = Rows.scaled(
                    strength * Math.sqrt(4 * Math.PI),
                    Rows.sum(own, -1, sphere.grid().smoothMatch(own, 0)));
        }
        return Hamiltonian.of(pair.basisSet(), cell, potential);
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.job.Job;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Vector3;
import org.herring.engine.atom.Sphere;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.opw.Basis;
import org.herring.engine.opw.Eigensolver;
import org.herring.engine.opw.Hamiltonian;
import org.herring.engine.opw.States;
import org.herring.numerics.algebra.Rows;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of saving time against the plain way. */
class FastPathTest {
    /** With a centre of inversion and without, in the free atoms' potentials cut off at their spheres. */
    @ParameterizedTest
    @CsvSource({"Si, 3.2", "C, 3.2", "Si, 7.5"})
    void iteratingGivesTheStatesOfDiagonalising(String partner, double maxWaveNumber) {
        AtomPair pair = AtomPair.of("Si", partner, 8.6, 1.8, maxWaveNumber);
        Eigensolver iterating = new Eigensolver(hamiltonian(pair, 1), Eigensolver.Way.ITERATING);
        for (Vector3 k : List.of(Vector3.ZERO, new Vector3(0.1, 0.2, 0.35))) {
            Basis basis = new Basis(pair.space(), k);
            Optional<States> before = Optional.empty();
            // The last change is large enough to bring down states that the iteration does not carry.
            for (double strength : new double[] {1, 1.002, 1.5}) {
                Hamiltonian hamiltonian = hamiltonian(pair, strength);
                before = Optional.of(iterating.states(hamiltonian, basis, 18, band -> Eigensolver.EXACT, before));
                assertThat(before.orElseThrow().energies())
                        .containsExactly(
                                new Eigensolver(hamiltonian, Eigensolver.Way.DIAGONALISING)
                                        .states(hamiltonian, basis, 18, band -> 0, Optional.empty())
                                        .energies(),
                                within(1e-8));
            }
        }
    }

    /** Too few iterations are allowed for a coarse start, and with no symmetry every ray of a sphere is taken. */
    @Test
    void aCoarseStartAndMergedRaysChangeNothing() {
        String input = """
                let most = 60 let symmetry = true
                crystal C { lattice = fcc { a = 7.6 bohr } atom Al at (0, 0, 0) }
                calculation X for C {
                    potential = selfconsistent { kgrid = (8, 8, 8), maxIterations = most, tolerance = 1e-7 Ha }
                    method = opw { cutoff = 8 Ry, symmetry = symmetry }
                    compute levels { at = [X] }
                }
                """;
        CalculationResult quick = Inputs.run(input);
        CalculationResult plain = Inputs.run(input, "most=20", "symmetry=false");
        assertThat(Inputs.value(quick, "totalEnergy")).isCloseTo(Inputs.value(plain, "totalEnergy"), within(1e-5));
        assertThat(Inputs.energies(quick.levels().getFirst()))
                .containsExactly(Inputs.energies(plain.levels().getFirst()), within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"Si, 10.26, 11 Ry", "C, 8.3, 20 Ry"})
    void threadsChangeNothing(String partner, String edge, String cutoff) {
        Job job = Inputs.job(Inputs.QUICK
                .replace("atom Si at (1/4", "atom " + partner + " at (1/4")
                .replace("10.26", edge)
                .replace("11 Ry", cutoff));
        List<Double> energies = Stream.of(1, 3)
                .map(threads -> Inputs.value(
                        new Runner(threads, Cache.OFF, line -> {})
                                .run(job)
                                .calculations()
                                .getFirst(),
                        "totalEnergy"))
                .toList();
        assertThat(energies.getFirst()).isCloseTo(energies.getLast(), within(1e-7));
    }

    private static Hamiltonian hamiltonian(AtomPair pair, double strength) {
        Cell cell = pair.cell();
        CellFunction potential = cell.zero();
        for (int site = 0; site < cell.sites().count(); site++) {
            Sphere sphere = cell.siteSphere(site);
            double[] own = Arrays.copyOf(
                    pair.atoms().get(sphere.element()).potential(),
                    sphere.grid().size());
            potential.spheres()[site][0] = Rows.scaled(
                    strength * Math.sqrt(4 * Math.PI),
                    Rows.sum(own, -1, sphere.grid().smoothMatch(own, 0)));
        }
        return Hamiltonian.of(pair.space(), cell, potential);
    }
}

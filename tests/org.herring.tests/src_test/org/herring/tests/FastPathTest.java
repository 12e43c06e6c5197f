package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.job.Job;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.atom.Sphere;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.opw.Basis;
import org.herring.engine.opw.Eigensolver;
import org.herring.engine.opw.Hamiltonian;
import org.herring.engine.opw.OpwSpace;
import org.herring.engine.opw.States;
import org.herring.numerics.algebra.Rows;
import org.herring.potentials.xc.Standard;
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
        Lattice lattice = new Lattice(new Vector3(0, 4.3, 4.3), new Vector3(4.3, 0, 4.3), new Vector3(4.3, 4.3, 0));
        Crystal crystal = new Crystal(
                "",
                lattice,
                List.of(
                        new Atom(Element.named("Si").orElseThrow(), Vector3.ZERO),
                        new Atom(Element.named(partner).orElseThrow(), new Vector3(0.25, 0.25, 0.25))));
        Map<Element, Sphere> spheres = crystal.elements().stream()
                .collect(Collectors.toMap(element -> element, element -> Sphere.of(element, 1.8, false)));
        Map<Element, FreeAtom> atoms = crystal.elements().stream()
                .collect(Collectors.toMap(
                        element -> element, element -> new FreeAtom(spheres.get(element), Standard.Pair.LDA, false)));
        Cell cell = new Cell(crystal, SpaceGroup.of(crystal), spheres, 2 * maxWaveNumber, 4);
        OpwSpace space = OpwSpace.withLocalOrbitals(cell, atoms, maxWaveNumber);
        Eigensolver iterating = new Eigensolver(hamiltonian(space, cell, atoms, 1), Eigensolver.Way.ITERATING);
        for (Vector3 k : List.of(Vector3.ZERO, new Vector3(0.1, 0.2, 0.35))) {
            Basis basis = new Basis(space, k);
            Optional<States> before = Optional.empty();
            // The last change is large enough to bring down states that the iteration does not carry.
            for (double strength : new double[] {1, 1.002, 1.5}) {
                Hamiltonian hamiltonian = hamiltonian(space, cell, atoms, strength);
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

    @Test
    void threadsChangeNothing() {
        Job job = Inputs.job(Inputs.QUICK
                .replace("atom Si at (1/4", "atom C at (1/4")
                .replace("10.26", "8.3")
                .replace("11 Ry", "20 Ry"));
        List<Double> energies = Stream.of(1, 3)
                .map(threads -> Inputs.value(
                        new Runner(threads, Cache.OFF, line -> {})
                                .run(job)
                                .calculations()
                                .getFirst(),
                        "totalEnergy"))
                .toList();
        assertThat(energies.getFirst()).isCloseTo(energies.getLast(), within(Unit.ELECTRONVOLT.fromAtomic(1e-8)));
    }

    private static Hamiltonian hamiltonian(OpwSpace space, Cell cell, Map<Element, FreeAtom> atoms, double strength) {
        CellFunction potential = cell.zero();
        for (int site = 0; site < cell.sites().count(); site++) {
            Sphere sphere = cell.siteSphere(site);
            double[] own = Arrays.copyOf(
                    atoms.get(sphere.element()).potential(), sphere.grid().size());
            potential.spheres()[site][0] = Rows.scaled(
                    strength * Math.sqrt(4 * Math.PI),
                    Rows.sum(own, -1, sphere.grid().smoothMatch(own, 0)));
        }
        return Hamiltonian.of(space, cell, potential);
    }
}

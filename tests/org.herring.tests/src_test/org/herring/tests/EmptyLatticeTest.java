package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.engine.opw.Basis;
import org.herring.engine.opw.Eigensolver;
import org.herring.engine.opw.Hamiltonian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyLatticeTest {
    private static final Vector3 K = new Vector3(0.13, 0.29, -0.41);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fcc { a = 7 bohr }",
                "hexagonal { a = 5 bohr, c = 8 bohr }",
                "triclinic { a = 5 bohr, b = 6 bohr, c = 7 bohr, alpha = 70 deg, beta = 95 deg, gamma = 110 deg }"
            })
    void theLevelsAreThoseOfFreeElectrons(String lattice) {
        CalculationResult result = Inputs.run("crystal C { lattice = " + lattice + " atom Na at (0, 0, 0) }\n"
                + "calculation E for C { potential = empty, method = opw, compute levels { at = " + Inputs.exact(K)
                + ", to = 60 eV } }");
        double[] found = Arrays.stream(Inputs.energies(result.levels().getFirst()))
                .map(Unit.ELECTRONVOLT::toAtomic)
                .toArray();
        assertThat(found)
                .hasSizeGreaterThan(10)
                .containsExactly(freeLevels(result.input().crystal().lattice(), found.length), within(1e-10));
    }

    /** Plane waves are exact here, so any fault in the orbitals' overlaps or kinetic energy would lower a level. */
    @ParameterizedTest
    @ValueSource(strings = {"Ga", "As"})
    void localOrbitalsChangeNothing(String partner) {
        AtomPair pair = AtomPair.of("Ga", partner, 10.6, 2.2, 4);
        Basis basis = new Basis(pair.space(), pair.lattice().reciprocal().cartesian(K));
        assertThat(basis.size()).isGreaterThan(basis.planeWaves() + 100);
        Hamiltonian free = Hamiltonian.of(pair.space(), pair.cell(), pair.cell().zero());
        for (Eigensolver.Way way : Eigensolver.Way.values()) {
            assertThat(new Eigensolver(free, way)
                            .states(free, basis, 20, band -> Eigensolver.EXACT, Optional.empty())
                            .energies())
                    .containsExactly(freeLevels(pair.lattice(), 20), within(1e-5));
        }
    }

    @Test
    void theFermiLevelAndTheDensityOfStatesAreThoseOfTheGas() {
        CalculationResult result = Inputs.run("crystal Na { lattice = bcc { a = 8 bohr } atom Na at (0, 0, 0) }\n"
                + "calculation E for Na { potential = empty { electrons = 1 }, method = opw { cutoff "
                + "= 4 Ry }, compute dos { kgrid = (32, 32, 32) } }");
        double fermiLevel = Unit.ELECTRONVOLT.fromAtomic(Math.pow(3 * Math.PI * Math.PI / 256, 2.0 / 3) / 2);
        // The grid and the smearing of 0.14 eV move it by about 10 meV.
        assertThat(Inputs.value(result, "fermiLevel")).isCloseTo(fermiLevel, within(0.03));
        for (List<Object> row : Inputs.table(result, "dos").rows()) {
            double energy = Math.max((Double) row.getFirst() + Inputs.value(result, "fermiLevel"), 0);
            assertThat((Double) row.getLast()).isCloseTo(Math.pow(energy / fermiLevel, 1.5), within(0.02));
        }
    }

    private static double[] freeLevels(Lattice lattice, int count) {
        return IntStream.range(0, 11 * 11 * 11)
                .mapToObj(i ->
                        lattice.reciprocal().cartesian(K.plus(new Vector3(i / 121 - 5, i / 11 % 11 - 5, i % 11 - 5))))
                .mapToDouble(q -> q.dot(q) / 2)
                .sorted()
                .limit(count)
                .toArray();
    }
}

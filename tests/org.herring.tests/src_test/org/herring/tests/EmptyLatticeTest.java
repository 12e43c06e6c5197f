package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.testing.Crystals;
import org.herring.testing.Results;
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
        double[] found = Arrays.stream(Results.energies(result.levels().getFirst()))
                .map(Unit.ELECTRONVOLT::toAtomic)
                .toArray();
        assertThat(found)
                .hasSizeGreaterThan(10)
                .containsExactly(
                        Crystals.freeLevels(result.input().crystal().lattice(), K, found.length), within(1e-10));
    }

    @Test
    void theFermiLevelAndTheDensityOfStatesAreThoseOfTheGas() {
        CalculationResult result = Inputs.run("crystal Na { lattice = bcc { a = 8 bohr } atom Na at (0, 0, 0) }\n"
                + "calculation E for Na { potential = empty { electrons = 1 }, method = opw { cutoff "
                + "= 4 Ry }, compute dos { kgrid = (32, 32, 32) } }");
        double fermiLevel = Unit.ELECTRONVOLT.fromAtomic(Math.pow(3 * Math.PI * Math.PI / 256, 2.0 / 3) / 2);
        // The tetrahedra leave a few meV.
        assertThat(Results.value(result, "fermiLevel")).isCloseTo(fermiLevel, within(0.01));
        for (List<Object> row : Results.table(result, "dos").rows()) {
            double energy = Math.max((Double) row.getFirst() + Results.value(result, "fermiLevel"), 0);
            assertThat((Double) row.getLast()).isCloseTo(Math.pow(energy / fermiLevel, 1.5), within(0.02));
        }
    }
}

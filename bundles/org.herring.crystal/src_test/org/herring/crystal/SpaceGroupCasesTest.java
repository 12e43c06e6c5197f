package org.herring.crystal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class SpaceGroupCasesTest {
    @ParameterizedTest(name = "group {0}")
    @CsvFileSource(resources = "space-group-cases.tsv", delimiter = '\t', maxCharsPerColumn = 20_000)
    void eachOfThe230GroupsIsFoundWithItsBravaisVariant(int group, String variant, String cell, String atoms) {
        String[] components = cell.split(" ");
        String[] words = atoms.split(" ");
        Crystal crystal = new Crystal(
                "",
                new Lattice(vector(components, 0), vector(components, 3), vector(components, 6))
                        .transformed(Matrix3.IDENTITY.times(Unit.ANGSTROM.toAtomic(1))),
                IntStream.range(0, words.length / 4)
                        .mapToObj(i -> new Atom(Element.named(words[4 * i]).orElseThrow(), vector(words, 4 * i + 1)))
                        .toList());

        Symmetry found = Symmetry.of(crystal);

        assertThat(found.number() + " " + found.bravaisVariant()).isEqualTo(group + " " + variant);
    }

    private static Vector3 vector(String[] words, int first) {
        return new Vector3(
                Double.parseDouble(words[first]),
                Double.parseDouble(words[first + 1]),
                Double.parseDouble(words[first + 2]));
    }
}

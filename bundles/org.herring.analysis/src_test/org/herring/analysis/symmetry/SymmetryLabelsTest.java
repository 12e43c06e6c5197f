package org.herring.analysis.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.herring.api.Components;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Prototype;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;
import org.herring.structures.lattice.PrototypeCrystal;
import org.herring.testing.Crystals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SymmetryLabelsTest {
    /** Burnside's sum rule, which holds for projective representations too, and no two share a name. */
    @ParameterizedTest
    @EnumSource(Prototype.class)
    void theRepresentationsAreComplete(Prototype structure) {
        Crystal crystal = Components.create(
                new PrototypeCrystal(structure),
                Crystals.cubic(1, "H"),
                Map.of(
                        "a", new Value.Quantity(4, Unit.ANGSTROM),
                        "elements",
                                new Value.Sequence(Stream.of("Ga", "N", "O")
                                        .limit(structure.species())
                                        .<Value>map(Value.Name::new)
                                        .toList())));
        SpaceGroup group = SpaceGroup.of(crystal);
        for (KPoint point : new BrillouinZone(crystal.lattice()).namedPoints()) {
            for (double share : new double[] {1, 0.4}) {
                SymmetryLabels at = SymmetryLabels.at(
                                crystal, group, point.fractional().times(share))
                        .orElseThrow();
                assertThat(at.representations().stream()
                                .mapToInt(each -> each.dimension() * each.dimension())
                                .sum())
                        .isEqualTo(at.group().operations().size());
                assertThat(at.representations()).map(Representation::name).doesNotHaveDuplicates();
            }
        }
    }
}

package org.herring.language.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.herring.crystal.Element;
import org.herring.crystal.Prototype;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.language.meaning.XtalFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewFileTest {
    @ParameterizedTest
    @CsvSource({
        "FCC, Cu, 3.61, 48",
        "BCC, Fe, 2.87, 48",
        "SC, Po, 3.35, 48",
        "HCP, Mg, 3.21, 24",
        "DIAMOND, Si, 5.43, 48",
        "ZINCBLENDE, Ga As, 5.65, 24",
        "ROCKSALT, Na Cl, 5.64, 48",
        "WURTZITE, Ga N, 3.19, 12",
        "PEROVSKITE, Sr Ti O, 3.91, 48"
    })
    void aStructureHasItsSymmetryAndAboutItsMeasuredSize(
            Prototype structure, String symbols, double measured, int operations) {
        List<Element> elements = Arrays.stream(symbols.split(" "))
                .map(symbol -> Element.named(symbol).orElseThrow())
                .toList();
        String text = NewFile.text(structure, elements, measured);
        assertThat(SpaceGroup.of(
                                XtalFile.of(text).crystals().values().iterator().next())
                        .order())
                .isEqualTo(operations);
        assertThat(NewFile.touchingConstant(structure, elements)).isCloseTo(measured, withinPercentage(20));
        assertThat(Formatting.format(text)).isEmpty();
    }
}

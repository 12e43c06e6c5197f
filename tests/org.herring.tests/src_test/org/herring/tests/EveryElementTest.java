package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Bonds;
import org.herring.crystal.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each element in a close-packed lattice, with every setting left to Herring. */
@Tag("thorough")
class EveryElementTest {
    static Stream<Element> elements() {
        return Element.all().stream().limit(83);
    }

    @ParameterizedTest
    @MethodSource("elements")
    void convergesWithNoSpuriousLevel(Element element) {
        double distance = Math.max(2.1 * Bonds.radius(element), 3.6);
        CalculationResult result = Inputs.run("crystal C { lattice = fcc { a = %s bohr } atom %s at (0, 0, 0) }\n"
                        .formatted(distance * Math.sqrt(2), element)
                + "calculation Default for C { potential = selfconsistent, method = opw }");
        System.out.printf(
                Locale.ROOT,
                "%-2s %4.2f bohr %3.0f iterations, gap %6.3f eV %5.1f s%n",
                element,
                distance,
                Inputs.value(result, "iterations"),
                Inputs.value(result, "gap"),
                result.seconds());
        assertThat(Inputs.value(result, "electrons")).isCloseTo(element.atomicNumber(), within(1e-4));
    }
}

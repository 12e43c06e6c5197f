package org.herring.xc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LibxcComparisonTest {
    private static final Map<String, Function<DensityPoint, Dual>> TERMS = Map.ofEntries(
            Map.entry("slater", Exchange::slater),
            Map.entry("wigner", LocalCorrelation::wigner),
            Map.entry("hedin-lundqvist", LocalCorrelation::hedinLundqvist),
            Map.entry("pz81", LocalCorrelation::perdewZunger),
            Map.entry("vwn5", LocalCorrelation::voskoWilkNusair),
            Map.entry("pw92", PerdewWang.PUBLISHED::energy),
            Map.entry("pw92-mod", PerdewWang.PRECISE::energy),
            Map.entry("pbe-x", Pbe.ORIGINAL::exchange),
            Map.entry("pbe-c", Pbe.ORIGINAL::correlation),
            Map.entry("pbesol-x", Pbe.FOR_SOLIDS::exchange),
            Map.entry("pbesol-c", Pbe.FOR_SOLIDS::correlation),
            Map.entry("revpbe-x", Pbe.ZHANG_YANG::exchange),
            Map.entry("rpbe-x", Pbe.ORIGINAL::exponentialExchange),
            Map.entry("b88-x", Blyp::exchange),
            Map.entry("lyp-c", Blyp::correlation));

    static Stream<String> rows() throws IOException {
        try (InputStream in = LibxcComparisonTest.class.getResourceAsStream("libxc.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(2);
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void energyAndDerivativesAgree(String row) {
        String[] cells = row.split("\t");
        double[] x = Arrays.stream(cells)
                .skip(2)
                .mapToDouble(cell -> Double.parseDouble(cell.replace("nan", "NaN")))
                .toArray();
        DensityPoint point =
                x[0] == 1 ? DensityPoint.unpolarised(x[1], x[3]) : DensityPoint.polarised(x[1], x[2], x[3], x[4], x[5]);
        Dual energy = TERMS.get(cells[0]).apply(point);
        double[] found = {
            energy.value() / point.density().value(),
            energy.byDensity(0),
            energy.byDensity(1),
            energy.bySigma(0, 0),
            energy.bySigma(0, 1),
            energy.bySigma(1, 1)
        };
        for (int i = 0; i < found.length; i++) {
            if (!Double.isNaN(x[6 + i])) {
                assertThat(found[i]).isCloseTo(x[6 + i], within(1e-6 * Math.abs(x[6 + i])));
            }
        }
    }
}

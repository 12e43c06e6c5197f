package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.herring.api.component.Formula;
import org.herring.api.component.Kind;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.formats.Json;
import org.herring.testing.Samples;
import org.herring.xc.StandardFunctional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionalFormulaTest {
    private static final String X_ALPHA = """
            let n = 7
            functional XAlpha {
                parameter alpha = 0.7
                energy = -9/8 * alpha * (3/pi)^(1/3) * n^(4/3)
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XAlpha                         | xalpha { alpha = 0.7 }
            XAlpha { alpha = 1 }           | xalpha { alpha = 1 }
            XAlpha { alpha = 1/3 } * 2 + pw92 { exchange = 0 } | lda
            (lda + pbe) / 2 - 0.5 * lda + pbe / 2 | pbe
            """)
    void twoWaysOfWritingAFunctionalAgree(String written, String builtIn) {
        assertAgree(functional(X_ALPHA, written), functional("", builtIn), DensityPoint.unpolarised(0.03, 0.002));
    }

    @Test
    void typedPbeIsTheBuiltInOneForEitherSpin() throws IOException {
        Functional typed = functional(
                Files.readString(Samples.ROOT.resolve("examples/own-functional.xtal"))
                        .split("\nlet |\ncrystal ")[0],
                "TypedPbe");
        for (double n : new double[] {1e-6, 0.01, 300}) {
            double sigma = 20 * Math.pow(n, 8.0 / 3);
            assertAgree(typed, StandardFunctional.Pair.PBE, DensityPoint.unpolarised(n, sigma));
            assertAgree(
                    typed, StandardFunctional.Pair.PBE, DensityPoint.polarised(n, n / 3, sigma, -sigma / 4, sigma / 2));
        }
    }

    @Property(seed = "8")
    void everyOperationHasTheDerivativeOfItsValue(
            @ForAll Formula.Operation operation, @ForAll @DoubleRange(min = 0.2, max = 0.8) double n) {
        String symbol = Map.of("SUM", "+", "DIFFERENCE", "-", "PRODUCT", "*", "QUOTIENT", "/", "POWER", "^")
                .get(operation.name());
        String part = "(n / (1 + n))";
        Functional functional = functional(
                "",
                "formula { energy = " + (symbol == null ? operation.name() + part : part + symbol + "(1 + n/9)")
                        + " }");
        DoubleUnaryOperator value = density ->
                functional.energy(DensityPoint.unpolarised(density, 0)).value();
        assertThat(functional.energy(DensityPoint.unpolarised(n, 0)).byDensity(0))
                .isCloseTo((value.applyAsDouble(n + 1e-5) - value.applyAsDouble(n - 1e-5)) / 2e-5, within(1e-7));
    }

    @Test
    void aParameterCanBeSweptWithNoLet() {
        Job job = Jobs.of(X_ALPHA
                + Samples.QUICK
                        .replace("xc = lda", "xc = XAlpha")
                        .replace("compute", "converge alpha over [0.6, 0.8] compute"));
        assertThat(job.tasks().getFirst().study().points())
                .map(point -> point.calculation().potential())
                .doesNotHaveDuplicates()
                .hasSize(2);
        assertThat(Json.read(Json.text(job), Job.class)).isEqualTo(job);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            * n^(4/3)     | * m^(4/3)           | 'm'
            * n^(4/3)     | * log(-n)           | not a finite number at the density
            * n^(4/3)     | * n^(4/3) Ha        | a plain number is needed
            * n^(4/3)     | * energy            | defined by itself
            energy =      | energi =            | has no energy
            = XAlpha      | = XAlpha { alfa = 1 } | no XAlpha parameter 'alfa'
            = XAlpha      | = XAlpha * lda      | can only be added
            = XAlpha      | = XAlpha, spin = true | no form for unequal spins
            """)
    void aMistakeIsNamed(String sound, String mistaken, String words) {
        assertThat(XtalFile.of((X_ALPHA + Samples.QUICK.replace("xc = lda", "xc = XAlpha")).replace(sound, mistaken))
                        .diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains(words));
    }

    private static Functional functional(String declarations, String use) {
        XtalFile file = XtalFile.of(declarations + "\nlet chosen = " + use);
        assertThat(file.diagnostics()).isEmpty();
        Value value = Json.read(Json.text(file.valueOf("chosen").orElseThrow()), Value.class);
        return new Binder(Catalogue.installed(), Optional.empty())
                .bind(Kind.FUNCTIONAL, value)
                .orElseThrow();
    }

    private static void assertAgree(Functional found, Functional expected, DensityPoint point) {
        for (ToDoubleFunction<Dual> part : List.<ToDoubleFunction<Dual>>of(
                Dual::value, e -> e.byDensity(0), e -> e.byDensity(1), e -> e.bySigma(0, 0), e -> e.bySigma(0, 1))) {
            double wanted = part.applyAsDouble(expected.energy(point));
            assertThat(part.applyAsDouble(found.energy(point))).isCloseTo(wanted, within(1e-9 * Math.abs(wanted)));
        }
    }
}

package org.herring.api.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.crystal.units.Dimension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormulaTest {
    private static final Value X = new Value.Name("x");

    /** Each operation on (x, 0.3 + x²), so that both operands vary. */
    @ParameterizedTest
    @EnumSource(Formula.Operation.class)
    void eachDerivativeIsThatOfTheValue(Formula.Operation operation) {
        String symbol = Stream.concat(Stream.of("+", "-", "*", "/", "^"), Formula.Operation.functions().stream())
                .filter(each -> Formula.Operation.of(each) == operation)
                .findFirst()
                .orElseThrow();
        Value second = node("+", Value.Quantity.of(0.3), node("*", X, X));
        Formula formula =
                new Formula(symbol.length() == 1 ? node(symbol, X, second) : node(symbol, second), List.of("x"));
        double x = 0.4;
        double step = 1e-5;

        Dual found = formula.at(DensityPoint.unpolarised(x, 0).density());

        assertThat(found.value()).isEqualTo(formula.at(x));
        assertThat(found.byDensity(0))
                .isCloseTo((formula.at(x + step) - formula.at(x - step)) / (2 * step), within(1e-8));
    }

    private static Value node(String operator, Value... operands) {
        return new Value.Symbolic(operator, List.of(operands), Dimension.NONE);
    }
}

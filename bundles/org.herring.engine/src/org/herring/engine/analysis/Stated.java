package org.herring.engine.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herring.api.Analysis;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** Analyses that put into the result what the input itself states. */
public final class Stated {
    private Stated() {}

    /** {@code report}. */
    public static final class Numbers implements Component<Analysis> {
        private static final Parameter<Map<String, Value.Quantity>> VALUES =
                Parameter.of("values", Types.named(Types.anyQuantity()), "The numbers; energies come out in eV.");

        @Override
        public String description() {
            return "Numbers that the input works out or quotes, as values of the result.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(VALUES);
        }

        @Override
        public Analysis create(Arguments arguments) {
            return (bands, run) -> arguments.get(VALUES).forEach((name, value) -> {
                Unit unit = value.dimension().equals(Dimension.ENERGY) ? Unit.ELECTRONVOLT : value.unit();
                run.report().value(name, value.in(unit), unit.symbol());
            });
        }
    }

    /** {@code curve}. */
    public static final class Curve implements Component<Analysis> {
        private static final int POINTS = 200;
        private static final Parameter<String> TITLE = Parameter.of("title", Types.text(), "What it shows.");
        private static final Parameter<Formula> Y =
                Parameter.of("y", Types.formula(Dimension.NONE, "q"), "The function of a wave number.");
        private static final Parameter<Double> TO =
                Parameter.of("to", Types.quantity(1e-3, 1000, Unit.BOHR.power(-1)), "Where the chart ends.");

        @Override
        public String description() {
            return "The chart of a formula, such as a dielectric function.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(TITLE, Y, TO);
        }

        @Override
        public Analysis create(Arguments arguments) {
            List<Double> q = IntStream.rangeClosed(0, POINTS)
                    .mapToObj(i -> arguments.get(TO) * i / POINTS)
                    .filter(each -> Double.isFinite(arguments.get(Y).at(each)))
                    .toList();
            return (bands, run) -> run.report()
                    .chart(Chart.of(
                            "curve",
                            arguments.get(TITLE),
                            new Table.Column("q", "1/bohr"),
                            new Table.Column(arguments.get(TITLE), ""),
                            List.of(new Chart.Curve(
                                    "curve",
                                    q,
                                    q.stream()
                                            .map(each -> arguments.get(Y).at(each))
                                            .toList()))));
        }
    }
}

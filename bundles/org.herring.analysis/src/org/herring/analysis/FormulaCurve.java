package org.herring.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.Analysis;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** The analysis {@code curve}. */
public final class FormulaCurve implements Component<Analysis> {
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
        Analysis analysis = (bands, run) -> run.report()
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
        return CheckedAnalysis.of(analysis).acceptingSpinors();
    }
}

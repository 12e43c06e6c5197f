package org.herring.classic.opw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.EnergyScale;
import org.herring.api.Analysis;
import org.herring.api.AtomicSum;
import org.herring.api.CalculationException;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.atom.Orbital;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;
import org.herring.numerics.algebra.Rows;

/** The analysis {@code coefficients}. */
public final class FourierCoefficients implements Component<Analysis> {
    private static final int CURVE_POINTS = 60;

    private static final Parameter<Double> A = Parameter.of(
            "a", Types.quantity(0.1, 1000, Unit.ANGSTROM), "The length in whose 2 pi / a wave numbers are given.");
    private static final Parameter<List<Double>> SQUARES = Parameter.of(
            "squares",
            Types.listOf(Types.quantity(0, 1000, Unit.NONE)),
            "The squares of the wave numbers, which need not be those of lattice vectors.");

    @Override
    public String description() {
        return "What the secular equation is made of, for the volume of one atom: form factors "
                + "V, orthogonality coefficients A, core integrals U, and the "
                + "partial waves S of any non-local exchange.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A, SQUARES, EnergyScale.UNIT);
    }

    @Override
    public Analysis create(Arguments arguments) {
        EnergyScale scale = EnergyScale.of(arguments);
        List<Double> squares =
                arguments.get(SQUARES).stream().distinct().sorted().toList();
        double[] waveNumbers = squares.stream()
                .mapToDouble(square -> 2 * Math.PI / arguments.get(A) * Math.sqrt(square))
                .toArray();
        if (waveNumbers[waveNumbers.length - 1] > ExtendedRadialGrid.HIGHEST_WAVE_NUMBER) {
            arguments.warn(
                    SQUARES,
                    "Beyond " + ExtendedRadialGrid.HIGHEST_WAVE_NUMBER
                            + " per bohr the radial integrals are not resolved, "
                            + "so those rows mean nothing. Lower the squares, or check a.");
        }
        return SecularProblem.neededBy(arguments, false, (bands, run) -> {
            Crystal crystal = bands.solver().crystal();
            double volume = crystal.lattice().volume() / crystal.atoms().size();
            for (SecularEquation.Site site : SecularProblem.of(bands).equation().sites()) {
                Element element = crystal.element(site.atoms().getFirst());
                Map<Table.Column, DoubleFunction<Double>> columns = new LinkedHashMap<>();
                if (bands.potential() instanceof AtomicSum sum) {
                    columns.put(
                            new Table.Column("V", scale.unit().symbol()),
                            q -> formFactor(sum, crystal, element, q)
                                    .map(own ->
                                            scale.unit().fromAtomic(own / volume + (q == 0 ? sum.shiftHartree() : 0)))
                                    .orElse(null));
                }
                addCore(columns, site.core(), volume, scale.unit());
                run.report()
                        .table(new Table(
                                "coefficients " + element,
                                Stream.concat(
                                                Stream.of(new Table.Column("square", "(2 pi/a)^2")),
                                                columns.keySet().stream())
                                        .toList(),
                                IntStream.range(0, squares.size())
                                        .mapToObj(i -> Stream.<Object>concat(
                                                        Stream.of(squares.get(i)),
                                                        columns.values().stream()
                                                                .map(cell -> cell.apply(waveNumbers[i])))
                                                .toList())
                                        .toList()));
                site.exchange().ifPresent(exchange -> {
                    run.report()
                            .table(exchangeTable(
                                    element,
                                    squares,
                                    partialWaves(exchange, waveNumbers, volume, scale.unit()),
                                    scale.unit()));
                    run.report()
                            .chart(exchangeChart(
                                    element,
                                    exchange,
                                    Math.max(waveNumbers[waveNumbers.length - 1], 1),
                                    volume,
                                    scale.unit()));
                });
            }
        });
    }

    private static Optional<Double> formFactor(AtomicSum sum, Crystal crystal, Element element, double q) {
        try {
            return Optional.of(sum.formFactor(crystal, element, q));
        } catch (CalculationException notInItsTable) {
            return Optional.empty();
        }
    }

    private static void addCore(
            Map<Table.Column, DoubleFunction<Double>> columns, CoreStates core, double volume, Unit unit) {
        IntStream.range(0, core.shells().size()).forEach(shell -> {
            Orbital orbital = core.shells().get(shell);
            double factor = Math.sqrt(4 * Math.PI * (2 * orbital.l() + 1) / volume);
            columns.put(
                    new Table.Column("|A " + orbital.name() + "|", ""),
                    q -> factor * Math.abs(core.transform(shell, q)));
            if (core.transformWithPotential(shell, 0).isPresent()) {
                columns.put(
                        new Table.Column("U " + orbital.name(), unit.symbol()),
                        q -> unit.fromAtomic(
                                factor * core.transformWithPotential(shell, q).orElseThrow()));
            }
        });
    }

    /** The S_L of ⟨p|X|p′⟩ = Σ S_L P_L(cos θ), by L and the two wave numbers. */
    private static List<double[][]> partialWaves(
            ExchangeModel.Nonlocal exchange, double[] waveNumbers, double volume, Unit unit) {
        return IntStream.rangeClosed(0, exchange.lmax())
                .mapToObj(l -> Arrays.stream(exchange.between(l, waveNumbers))
                        .map(row -> Rows.scaled(unit.fromAtomic(4 * Math.PI * (2 * l + 1) / volume), row))
                        .toArray(double[][]::new))
                .toList();
    }

    private static Table exchangeTable(Element element, List<Double> squares, List<double[][]> partial, Unit unit) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(new Table.Column("p^2", "(2 pi/a)^2"), new Table.Column("p'^2", "(2 pi/a)^2")));
        IntStream.range(0, partial.size()).forEach(l -> columns.add(new Table.Column("S" + l, unit.symbol())));
        columns.add(new Table.Column("sum", unit.symbol()));
        List<List<Object>> rows = new ArrayList<>();
        IntStream.range(0, squares.size())
                .forEach(i -> IntStream.rangeClosed(0, i).forEach(j -> {
                    List<Object> row = new ArrayList<>(List.of(squares.get(i), squares.get(j)));
                    partial.forEach(matrix -> row.add(matrix[i][j]));
                    row.add(partial.stream().mapToDouble(matrix -> matrix[i][j]).sum());
                    rows.add(row);
                }));
        return new Table("exchange " + element, columns, rows);
    }

    private static Chart exchangeChart(
            Element element, ExchangeModel.Nonlocal exchange, double end, double volume, Unit unit) {
        double[] p = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> end * i / CURVE_POINTS)
                .toArray();
        List<double[][]> partial = partialWaves(exchange, p, volume, unit);
        return Chart.of(
                "exchange " + element,
                "The exchange energy of a plane wave",
                new Table.Column("p", "1/bohr"),
                new Table.Column("X(p, p)", unit.symbol()),
                List.of(new Chart.Curve(
                        "exchange",
                        Arrays.stream(p).boxed().toList(),
                        IntStream.range(0, p.length)
                                .mapToObj(i -> partial.stream()
                                        .mapToDouble(matrix -> matrix[i][i])
                                        .sum())
                                .toList())));
    }
}

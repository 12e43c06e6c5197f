package org.herring.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;

/**
 * What the table of a study says about one of its quantities. A row's error is its distance from the last row, which
 * stands for the limit.
 *
 * @param parameters how many of the first columns are the study's parameters
 * @param quantity the number of a column
 */
public record Convergence(Table table, int parameters, int quantity) {
    /** The study of a calculation, if it has one, by the levels' error. */
    public static Optional<Convergence> of(CalculationResult calculation) {
        return calculation.tables().stream()
                .filter(table ->
                        !calculation.studied().isEmpty() && table.name().equals(Study.TABLE))
                .findFirst()
                .map(table -> new Convergence(table, calculation.studied().size(), table.indexOf(Study.LEVEL_ERROR)));
    }

    /** The same study by another quantity. */
    public Convergence by(int column) {
        return new Convergence(table, parameters, column);
    }

    /** The columns that can be the quantity. */
    public List<Integer> quantities() {
        return IntStream.range(parameters, table.columns().size())
                .filter(column -> column == table.indexOf(Study.LEVEL_ERROR)
                        || !table.columns().get(column).name().endsWith(" change")
                                && table.rows().stream().anyMatch(row -> row.get(column) instanceof Double))
                .boxed()
                .toList();
    }

    /** The unit of errors and of the tolerance. */
    public String unit() {
        return isInElectronvolts() ? "meV" : table.columns().get(quantity).unit();
    }

    /** The error of a row; the last has none, and nor has one that did not converge. */
    public Optional<Double> error(int row) {
        int last = table.rows().size() - 1;
        if (row == last || !isConverged(row) || !isConverged(last)) {
            return Optional.empty();
        }
        return isError()
                ? value(row)
                : value(row)
                        .flatMap(own ->
                                value(last).map(limit -> Math.abs(own - limit) * (isInElectronvolts() ? 1000 : 1)));
    }

    /**
     * The first row that is within a tolerance, with all rows that go as far in every parameter. None of its parameters
     * is at the last of its values, of which the study cannot show that it is enough.
     */
    public Optional<Integer> firstWithin(double tolerance) {
        int last = table.rows().size() - 1;
        int[][] steps = steps();
        int[] missed = IntStream.range(0, last)
                .filter(row -> error(row).filter(error -> error <= tolerance).isEmpty())
                .toArray();
        return IntStream.range(0, last)
                .filter(row -> Arrays.stream(steps).allMatch(step -> step[last] == 0 || step[row] < step[last]))
                .filter(row -> Arrays.stream(missed)
                        .noneMatch(other -> Arrays.stream(steps).allMatch(step -> step[other] >= step[row])))
                .boxed()
                .findFirst();
    }

    /** The values of the parameters in a row, as a user would write them. */
    public Map<String, String> settings(int row) {
        Map<String, String> settings = new LinkedHashMap<>();
        IntStream.range(0, parameters)
                .forEach(column -> settings.put(table.columns().get(column).name(), setting(row, column)));
        return settings;
    }

    /**
     * The limit of an exponential approach through the last three rows. There is one only if the three rows before the
     * last give much the same, which takes four rows with shrinking changes of one sign.
     */
    public Optional<Double> extrapolated() {
        int last = table.rows().size() - 1;
        if (parameters > 1
                || last < 3
                || isError()
                || !IntStream.rangeClosed(last - 3, last)
                        .allMatch(row -> isConverged(row)
                                && value(row).isPresent()
                                && table.rows().get(row).getFirst() instanceof Double)) {
            return Optional.empty();
        }
        double lastChange = Math.abs(value(last).orElseThrow() - value(last - 1).orElseThrow());
        return limit(last)
                .filter(limit -> limit(last - 1)
                        .filter(earlier -> Math.abs(earlier - limit) < lastChange / 2)
                        .isPresent());
    }

    /** For two parameters: the quantity, with a row for each value of the first and a column for each of the second. */
    public Table grid() {
        int inner = innerCount();
        List<Table.Column> columns = new ArrayList<>(table.columns().subList(0, parameters - 1));
        IntStream.range(0, inner)
                .forEach(row -> columns.add(new Table.Column(
                        table.columns().get(parameters - 1).name() + " = " + setting(row, parameters - 1),
                        table.columns().get(quantity).unit())));
        List<List<Object>> rows = new ArrayList<>();
        for (int first = 0; first < table.rows().size(); first += inner) {
            List<Object> cells = new ArrayList<>(table.rows().get(first).subList(0, parameters - 1));
            IntStream.range(first, first + inner)
                    .forEach(row -> cells.add(
                            row >= table.rows().size()
                                    ? null
                                    : isConverged(row)
                                            ? value(row).orElse(null)
                                            : table.rows().get(row).get(table.indexOf(Study.STATUS))));
            rows.add(cells);
        }
        return new Table(table.name(), columns, rows);
    }

    /** The logarithm of the error against the last parameter, with the tolerance marked. */
    public Chart errorChart(double tolerance) {
        int inner = innerCount();
        boolean numeric = table.rows().stream().allMatch(row -> row.get(parameters - 1) instanceof Double);
        IntToDoubleFunction place =
                row -> numeric ? (Double) table.rows().get(row).get(parameters - 1) : row % inner;
        Map<String, List<Integer>> series = IntStream.range(0, table.rows().size())
                .filter(row -> error(row).filter(error -> error > 0).isPresent())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> IntStream.range(0, parameters - 1)
                                .mapToObj(column -> setting(row, column))
                                .collect(Collectors.joining(", ")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Chart.Curve> curves = series.entrySet().stream()
                .map(each -> new Chart.Curve(
                        each.getKey(),
                        each.getValue().stream().map(place::applyAsDouble).toList(),
                        each.getValue().stream()
                                .map(row -> Math.log10(error(row).orElseThrow()))
                                .toList()))
                .toList();
        Table.Column parameter = table.columns().get(parameters - 1);
        Chart.Axis x = Chart.Axis.around(
                parameter.name(),
                parameter.unit(),
                IntStream.range(0, inner).mapToDouble(place).boxed().toList());
        Chart.Axis y = Chart.Axis.around(
                "",
                "",
                Stream.concat(Stream.of(Math.log10(tolerance)), curves.stream().flatMap(curve -> curve.y().stream()))
                        .toList());
        return new Chart(
                "error",
                "Distance from the last row",
                new Chart.Axis(
                        x.label(),
                        x.unit(),
                        x.from(),
                        x.to(),
                        numeric
                                ? List.of()
                                : IntStream.range(0, inner)
                                        .mapToObj(row -> new Chart.Mark(row, setting(row, parameters - 1)))
                                        .toList()),
                new Chart.Axis(
                        "log error",
                        unit(),
                        y.from() - 0.2,
                        y.to() + 0.2,
                        List.of(new Chart.Mark(Math.log10(tolerance), ""))),
                curves);
    }

    private Optional<Double> limit(int last) {
        double[] x = IntStream.rangeClosed(last - 2, last)
                .mapToDouble(row -> (Double) table.rows().get(row).getFirst())
                .toArray();
        double[] y = IntStream.rangeClosed(last - 2, last)
                .mapToDouble(row -> value(row).orElseThrow())
                .toArray();
        double steps = (x[2] - x[1]) / (x[1] - x[0]);
        double ratio = (y[2] - y[1]) / (y[1] - y[0]);
        // The error shrinks by this factor over the first step. Above 0.8 the trend is too near a straight line.
        UnivariateFunction mismatch = factor -> factor * (1 - Math.pow(factor, steps)) / (1 - factor) - ratio;
        if (!(steps > 0 && mismatch.value(1e-9) < 0 && mismatch.value(0.8) > 0)) {
            return Optional.empty();
        }
        double shrink = Math.pow(new BrentSolver(1e-12).solve(200, mismatch, 1e-9, 0.8), steps);
        return Optional.of(y[2] + (y[2] - y[1]) * shrink / (1 - shrink));
    }

    private String setting(int row, int column) {
        Object cell = table.rows().get(row).get(column);
        return cell instanceof Double number
                ? (Decimals.significant(10, number) + " "
                                + table.columns().get(column).unit())
                        .strip()
                : cell.toString();
    }

    /** By parameter and row: the number of the row's value among those of the parameter. */
    private int[][] steps() {
        return IntStream.range(0, parameters)
                .mapToObj(column -> {
                    List<Object> cells =
                            table.rows().stream().map(row -> row.get(column)).toList();
                    return cells.stream()
                            .mapToInt(cells.stream().distinct().toList()::indexOf)
                            .toArray();
                })
                .toArray(int[][]::new);
    }

    /** How many values the last parameter takes. */
    private int innerCount() {
        List<Object> outer = table.rows().getFirst().subList(0, parameters - 1);
        return (int) table.rows().stream()
                .takeWhile(row -> row.subList(0, parameters - 1).equals(outer))
                .count();
    }

    private Optional<Double> value(int row) {
        return Optional.ofNullable((Double) table.rows().get(row).get(quantity));
    }

    private boolean isConverged(int row) {
        return Status.CONVERGED.text().equals(table.rows().get(row).get(table.indexOf(Study.STATUS)));
    }

    private boolean isError() {
        return quantity == table.indexOf(Study.LEVEL_ERROR);
    }

    private boolean isInElectronvolts() {
        return table.columns().get(quantity).unit().equals("eV");
    }
}

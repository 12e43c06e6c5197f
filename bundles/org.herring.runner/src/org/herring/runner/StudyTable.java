package org.herring.runner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.component.Value;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Table;

/** The table of a convergence study: a row for each point, with its numbers and their change from the row before. */
record StudyTable(Study study, List<Row> rows) {
    /** A level up to this far above the zero counts as occupied, since the zero is itself a level. */
    private static final double OCCUPIED_EV = 0.003;

    private static final String TOTAL_ENERGY = "totalEnergy";
    private static final List<String> LEADING_VALUES = List.of("gap", TOTAL_ENERGY);

    /** The result at a point, and levels that serve only to measure the change. */
    record Row(CalculationResult result, List<Levels> probes) {
        List<Levels> allLevels() {
            return Stream.concat(result.levels().stream(), probes.stream()).toList();
        }

        Double value(String name) {
            return result.values().containsKey(name) ? result.values().get(name).value() : null;
        }

        /** A level of one spin at the point with this label; bands count from 0. */
        Double level(String label, int spin, int band) {
            return allLevels().stream()
                    .filter(levels -> levels.label().equals(label)
                            && spin < levels.bySpin().size())
                    .filter(levels -> band >= levels.bandsBelow()
                            && band < levels.bandsBelow() + levels.energies().size())
                    .map(levels -> levels.bySpin().get(spin).get(band - levels.bandsBelow()))
                    .findFirst()
                    .orElse(null);
        }
    }

    private record Column(String name, String unit, IntFunction<Object> cell) {}

    Table table() {
        Map<String, Column> values = new LinkedHashMap<>();
        rows.forEach(row -> row.result()
                .values()
                .forEach((name, number) -> values.putIfAbsent(
                        name, new Column(name, number.unit(), i -> rows.get(i).value(name)))));
        List<Column> columns =
                new ArrayList<>(IntStream.range(0, study.parameters().size())
                        .mapToObj(this::parameter)
                        .toList());
        LEADING_VALUES.stream().map(values::remove).filter(Objects::nonNull).forEach(columns::add);
        columns.add(new Column("level change", "meV", i -> change(i, StudyTable::levelChange)));
        columns.add(new Column(
                Study.LEVEL_ERROR,
                "meV",
                i -> i == rows.size() - 1 ? null : inMillielectronvolts(levelChange(rows.get(i), rows.getLast()))));
        if (rows.stream().anyMatch(row -> row.value(TOTAL_ENERGY) != null)) {
            columns.add(new Column(
                    "energy change",
                    "meV",
                    i -> change(i, (row, before) -> difference(row.value(TOTAL_ENERGY), before.value(TOTAL_ENERGY)))));
        }
        columns.add(
                new Column(Study.STATUS, "", i -> rows.get(i).result().status().text()));
        columns.addAll(askedLevels());
        columns.addAll(values.values());
        columns.add(new Column("time", "s", i -> rows.get(i).result().seconds()));
        return new Table(
                Study.TABLE,
                columns.stream()
                        .map(column -> new Table.Column(column.name(), column.unit()))
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> columns.stream()
                                .map(column -> column.cell().apply(i))
                                .toList())
                        .toList());
    }

    /** Quantities of one dimension are numbers in the unit of the first; any other values are text. */
    private Column parameter(int index) {
        String name = study.parameters().get(index);
        List<Value> values =
                study.points().stream().map(point -> point.values().get(index)).toList();
        if (values.getFirst() instanceof Value.Quantity first
                && values.stream()
                        .allMatch(value -> value instanceof Value.Quantity quantity
                                && quantity.dimension().equals(first.dimension()))) {
            return new Column(name, first.unit().symbol(), i -> ((Value.Quantity) values.get(i)).in(first.unit()));
        }
        return new Column(name, "", i -> study.points().get(i).texts().get(index));
    }

    /** At each point of the result's levels, the last row's highest occupied band and its lowest empty one. */
    private List<Column> askedLevels() {
        List<Column> columns = new ArrayList<>();
        List<Levels> last = rows.reversed().stream()
                .map(row -> row.result().levels())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        for (Levels levels : last) {
            List<List<Double>> bySpin = levels.bySpin();
            for (int spin = 0; spin < bySpin.size(); spin++) {
                int own = spin;
                int empty = firstEmpty(bySpin.get(spin));
                IntStream.of(empty - 1, empty)
                        .filter(i -> i >= 0 && i < levels.energies().size())
                        .map(i -> levels.bandsBelow() + i)
                        .forEach(band -> columns.add(new Column(
                                levels.label() + " band " + (band + 1)
                                        + (bySpin.size() == 1 ? "" : own == 0 ? " up" : " down"),
                                "eV",
                                i -> rows.get(i).level(levels.label(), own, band))));
            }
        }
        return columns;
    }

    /** In meV, from the row before; there is none between rows that differ in more than the last parameter. */
    private Double change(int row, BiFunction<Row, Row, Double> measure) {
        return row == 0 || !areAlike(row, row - 1)
                ? null
                : inMillielectronvolts(measure.apply(rows.get(row), rows.get(row - 1)));
    }

    private static Double inMillielectronvolts(Double electronvolts) {
        return electronvolts == null ? null : 1000 * electronvolts;
    }

    private boolean areAlike(int row, int other) {
        int outer = study.parameters().size() - 1;
        return study.points()
                .get(row)
                .values()
                .subList(0, outer)
                .equals(study.points().get(other).values().subList(0, outer));
    }

    /** The largest change of the gap, of an occupied level or of a point's first empty one. */
    private static Double levelChange(Row row, Row before) {
        List<Double> changes = new ArrayList<>();
        changes.add(difference(row.value("gap"), before.value("gap")));
        for (Levels levels : row.allLevels()) {
            for (int spin = 0; spin < levels.bySpin().size(); spin++) {
                List<Double> energies = levels.bySpin().get(spin);
                for (int i = 0; i <= firstEmpty(energies) && i < energies.size(); i++) {
                    changes.add(
                            difference(energies.get(i), before.level(levels.label(), spin, levels.bandsBelow() + i)));
                }
            }
        }
        return changes.stream()
                .filter(Objects::nonNull)
                .map(Math::abs)
                .max(Double::compare)
                .orElse(null);
    }

    private static int firstEmpty(List<Double> energies) {
        return (int) energies.stream().filter(energy -> energy < OCCUPIED_EV).count();
    }

    private static Double difference(Double value, Double before) {
        return value == null || before == null ? null : value - before;
    }
}

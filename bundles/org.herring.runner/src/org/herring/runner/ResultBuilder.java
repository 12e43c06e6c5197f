package org.herring.runner;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.herring.analysis.filling.FilledBands;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.component.Value;
import org.herring.api.job.Calculation;
import org.herring.api.result.Attachment;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Levels;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.formats.FileNames;
import org.herring.formats.Json;

/** What one calculation has reported so far. A message shows once, however often it is given. */
final class ResultBuilder implements Report {
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, CalculationResult.Number> values = new LinkedHashMap<>();
    private final List<Levels> levels = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Chart> charts = new LinkedHashMap<>();
    private final Map<String, Value> chosenValues = new LinkedHashMap<>();
    private final List<CalculationResult.Choice> chosen = new ArrayList<>();
    private final List<Attachment> files = new ArrayList<>();
    private final FileNames fileNames = new FileNames();
    private final String label;
    private Status status = Status.CONVERGED;
    private List<String> studied = List.of();
    private String energyZero = "";
    private CalculationResult.Edges edges;

    /** The label begins the names of attached files. */
    ResultBuilder(String label) {
        this.label = label;
    }

    /** Goes on from a result, without its attached files. */
    ResultBuilder(CalculationResult start) {
        this(start.name());
        status = start.status();
        warnings.addAll(start.warnings());
        notes.addAll(start.notes());
        energyZero = start.energyZero();
        values.putAll(start.values());
        edges = start.edges();
        levels.addAll(start.levels());
        start.tables().forEach(table -> tables.put(table.name(), table));
        start.charts().forEach(chart -> charts.put(chart.name(), chart));
        studied = start.studied();
        chosen.addAll(start.chosen());
    }

    @Override
    public synchronized void value(String name, double value, String unit) {
        if (!Double.isFinite(value)) {
            throw new CalculationException("The value '" + name + "' came out as " + value + ".");
        }
        values.put(name, new CalculationResult.Number(value, unit));
    }

    @Override
    public synchronized void levels(Levels found) {
        levels.add(found);
    }

    @Override
    public synchronized void table(Table table) {
        String name = freeName(table.name(), tables.keySet());
        tables.put(name, name.equals(table.name()) ? table : Json.renamed(table, name, Table.class));
    }

    @Override
    public synchronized void chart(Chart chart) {
        String name = freeName(chart.name(), charts.keySet());
        charts.put(name, name.equals(chart.name()) ? chart : Json.renamed(chart, name, Chart.class));
    }

    @Override
    public synchronized String file(String name, String text) {
        attach(fileNames.take(label + "-" + name), text);
        return files.getLast().name();
    }

    @Override
    public synchronized String files(String name, int longest, SequencedMap<String, String> textsByEnding) {
        String shared = fileNames.takeShared(label, name, longest, textsByEnding.keySet());
        textsByEnding.forEach((ending, text) -> attach(shared + ending, text));
        return shared;
    }

    synchronized void attach(String fileName, String text) {
        files.add(new Attachment(fileName, text.getBytes(StandardCharsets.UTF_8).length, text));
    }

    @Override
    public synchronized void chose(String parameter, Value value, String rule) {
        chosenValues.put(parameter, value);
        chosen.add(new CalculationResult.Choice(parameter, value.text(), rule));
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void notConverged(String message) {
        lower(Status.NOT_CONVERGED, message);
    }

    /** Makes the status at least this bad, for the given reason. */
    synchronized void lower(Status to, String message) {
        lower(to);
        warnings.add(message);
    }

    synchronized void lower(Status to) {
        status = status.worseOf(to);
    }

    synchronized void zero(FilledBands bands) {
        energyZero = bands.zeroName();
        edges = bands.places().orElse(null);
    }

    /** Sets or replaces the table of the study, whose first columns are these parameters. */
    synchronized void study(List<String> parameters, Table table) {
        studied = parameters;
        tables.put(table.name(), table);
    }

    /** The values of the automatic parameters, by name. */
    synchronized Map<String, Value> chosenValues() {
        return new LinkedHashMap<>(chosenValues);
    }

    synchronized CalculationResult result(String name, Calculation input, double seconds) {
        return new CalculationResult(
                name,
                status,
                List.copyOf(warnings),
                List.copyOf(notes),
                energyZero,
                values,
                edges,
                levels,
                List.copyOf(tables.values()),
                List.copyOf(charts.values()),
                files,
                studied,
                chosen,
                input,
                seconds);
    }

    private static String freeName(String wanted, Set<String> taken) {
        String name = wanted;
        for (int n = 2; taken.contains(name); n++) {
            name = wanted + "-" + n;
        }
        return name;
    }
}

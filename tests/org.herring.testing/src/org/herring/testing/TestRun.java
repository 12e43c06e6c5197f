package org.herring.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.component.Value;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Levels;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;

/** A run for a method or an analysis under test: it takes tasks in turn, and keeps what is reported or cached. */
public final class TestRun implements RunContext, Report {
    public final Map<String, Double> values = new HashMap<>();
    public final Map<String, Table> tables = new HashMap<>();
    public final List<Levels> levels = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();

    /** With the reasons for which it is not converged. */
    public final List<String> warnings = new ArrayList<>();

    private final Map<String, double[]> cache = new HashMap<>();

    @Override
    public Report report() {
        return this;
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> task) {
        return IntStream.range(0, count).mapToObj(task).toList();
    }

    @Override
    public void progress(String message) {}

    @Override
    public void progress(Chart chart) {}

    @Override
    public List<Crystal> comparedCrystals() {
        return List.of();
    }

    @Override
    public Optional<double[]> recall(String key) {
        return Optional.ofNullable(cache.get(key));
    }

    @Override
    public void remember(String key, double[] numbers) {
        cache.put(key, numbers);
    }

    @Override
    public List<CalculationResult> repeatFor(List<Crystal> crystals) {
        throw new UnsupportedOperationException("Only the runner repeats a calculation");
    }

    @Override
    public void value(String name, double value, String unit) {
        values.put(name, value);
    }

    @Override
    public void levels(Levels found) {
        levels.add(found);
    }

    @Override
    public void table(Table table) {
        tables.put(table.name(), table);
    }

    @Override
    public void chart(Chart chart) {}

    @Override
    public String file(String name, String text) {
        return name;
    }

    @Override
    public void chose(String parameter, Value value, String rule) {}

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void notConverged(String message) {
        warnings.add(message);
    }
}

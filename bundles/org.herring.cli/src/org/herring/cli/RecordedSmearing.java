package org.herring.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.herring.api.component.Value;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.crystal.units.Unit;

/**
 * Repeats a metal of release 0.1 with the Fermi-Dirac smearing that was chosen for it then. Its job leaves the smearing
 * out, which now means a cold one.
 */
final class RecordedSmearing {
    private static final String KEY = "smearing";
    private static final Value KT = new Value.Quantity(0.005, Unit.HARTREE);
    private static final CalculationResult.Choice CHOICE = new CalculationResult.Choice(KEY, KT.text(), "for a metal");

    private RecordedSmearing() {}

    /** The job of an earlier result, with that smearing stated wherever it was chosen. */
    static Job statedIn(Job job, Result earlier) {
        Set<String> metals = earlier.calculations().stream()
                .filter(result -> result.chosen().contains(CHOICE))
                .map(CalculationResult::name)
                .collect(Collectors.toSet());
        return new Job(
                job.source(),
                job.tasks().stream()
                        .map(task -> metals.contains(task.name()) ? statedIn(task) : task)
                        .toList());
    }

    private static Job.Task statedIn(Job.Task task) {
        List<Study.Point> points = task.study().points().stream()
                .map(point -> new Study.Point(point.values(), point.texts(), statedIn(point.calculation())))
                .toList();
        return new Job.Task(
                task.name(),
                statedIn(task.calculation()),
                new Study(task.study().parameters(), points));
    }

    private static Calculation statedIn(Calculation calculation) {
        Value.Block potential = calculation.potential() instanceof Value.Block block
                ? block
                : new Value.Block(calculation.potential().text(), Map.of());
        if (!potential.name().equalsIgnoreCase("selfconsistent")
                || potential.entries().keySet().stream().anyMatch(KEY::equalsIgnoreCase)) {
            return calculation;
        }
        Map<String, Value> entries = new LinkedHashMap<>(potential.entries());
        entries.put(KEY, KT);
        return new Calculation(
                calculation.crystal(),
                new Value.Block(potential.name(), entries),
                calculation.method(),
                calculation.analyses());
    }
}

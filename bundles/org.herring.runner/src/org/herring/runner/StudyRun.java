package org.herring.runner;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.Analysis;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.engine.analysis.LevelsAtPoints;

/** Runs the points of a convergence study, and adds their table to the calculation's own result. */
final class StudyRun {
    private final CalculationRun.Means means;
    private final Job.Task task;
    private final CalculationRun main;
    private final CalculationResult beforeStudy;
    private final Set<Result.Plugin> plugins = new LinkedHashSet<>();
    private CalculationRun previous;

    /** The study of a task whose own calculation has been run. */
    StudyRun(CalculationRun.Means means, Job.Task task, CalculationRun main) {
        this.means = means;
        this.task = task;
        this.main = main;
        previous = main;
        beforeStudy = main.result();
    }

    /** Runs the study, and returns the plug-ins that took part. */
    Set<Result.Plugin> run() {
        List<StudyTable.Row> rows = new ArrayList<>();
        for (Study.Point point : task.study().points()) {
            rows.add(row(point));
            main.report().study(task.study().parameters(), new StudyTable(task.study(), rows).table());
            main.showSoFar();
        }
        return plugins;
    }

    private StudyTable.Row row(Study.Point point) {
        String settings = IntStream.range(0, point.values().size())
                .mapToObj(i ->
                        task.study().parameters().get(i) + " = " + point.texts().get(i))
                .collect(Collectors.joining(", "));
        CalculationRun run = main;
        if (!point.calculation().equals(task.calculation())) {
            run = new CalculationRun(means, task.name() + " with " + settings, point.calculation());
            run.startFrom(previous);
            run.run(Analysis::givesNumbers, () -> {});
            plugins.addAll(run.plugins());
        }
        previous = run;
        List<Levels> probes = probe(run);
        CalculationResult result = run == main ? beforeStudy : run.result();
        result.warnings().stream()
                .filter(warning -> !beforeStudy.warnings().contains(warning))
                .forEach(warning -> main.report().lower(result.status(), "With " + settings + ": " + warning));
        return new StudyTable.Row(result, probes);
    }

    /** The levels at the named points measure the change from row to row, whatever else was asked for. */
    private static List<Levels> probe(CalculationRun run) {
        List<Levels> probes = new ArrayList<>();
        run.bands().ifPresent(bands -> run.attempt(() -> probes.addAll(LevelsAtPoints.atNamedPoints(bands, run))));
        return probes;
    }
}

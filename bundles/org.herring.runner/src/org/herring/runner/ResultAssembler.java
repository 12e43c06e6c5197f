package org.herring.runner;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.formats.FileNames;

/** Puts the outcomes of a job's tasks together into its result, wherever they ran. */
public final class ResultAssembler {
    private final Progress progress;
    private final Function<Task, TaskResult> outcomes;
    private final Set<Result.Plugin> plugins = new LinkedHashSet<>();
    private final FileNames fileNames = new FileNames();
    private final List<Job.Task> given = new ArrayList<>();

    private ResultAssembler(Function<Task, TaskResult> outcomes, Progress progress) {
        this.outcomes = outcomes;
        this.progress = progress;
    }

    /** Asks once for each task, in the order of {@link Task#of(Job)}, and shows a study's table as it grows. */
    public static Result of(Job job, Function<Task, TaskResult> outcomes, Progress progress) {
        ResultAssembler assembler = new ResultAssembler(outcomes, progress);
        List<CalculationResult> results = new ArrayList<>();
        job.tasks().forEach(entry -> results.add(assembler.assemble(entry)));
        return new Result(
                Catalogue.installed().version(),
                List.copyOf(assembler.plugins),
                job.source(),
                results,
                assembler.given);
    }

    private CalculationResult assemble(Job.Task entry) {
        Iterator<Task> tasks = Task.of(entry).iterator();
        TaskResult own = outcomeOf(tasks.next());
        ResultBuilder whole = new ResultBuilder(own.result());
        IntStream.range(0, own.attached().size())
                .forEach(i -> whole.attach(
                        fileNames.take(own.result().files().get(i).name()),
                        own.attached().get(i)));
        Supplier<CalculationResult> soFar = () ->
                whole.result(entry.name(), own.result().input(), own.result().seconds());
        List<StudyTable.Row> rows = new ArrayList<>();
        List<Study.Point> points = new ArrayList<>();
        for (Study.Point point : entry.study().points()) {
            TaskResult outcome = Task.isApart(point, entry) ? outcomeOf(tasks.next()) : own;
            outcome.result().warnings().stream()
                    .filter(warning -> !own.result().warnings().contains(warning))
                    .forEach(warning -> whole.lower(
                            outcome.result().status(), "With " + Task.settings(entry.study(), point) + ": " + warning));
            rows.add(new StudyTable.Row(outcome.result(), outcome.probes()));
            points.add(new Study.Point(point.values(), point.texts(), outcome.given()));
            // The table is made afresh each time, so a long one is shown less often.
            if (rows.size() % (1 + rows.size() / 20) == 0
                    || rows.size() == entry.study().points().size()) {
                whole.study(entry.study().parameters(), new StudyTable(entry.study(), rows).table());
                progress.soFar(soFar.get());
            }
        }
        given.add(
                new Job.Task(entry.name(), own.given(), new Study(entry.study().parameters(), points)));
        return soFar.get();
    }

    private TaskResult outcomeOf(Task task) {
        TaskResult outcome = outcomes.apply(task);
        plugins.addAll(outcome.plugins());
        return outcome;
    }
}

package org.herring.runner;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.api.job.Structure;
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
    private final List<CalculationResult> results = new ArrayList<>();

    private ResultAssembler(Function<Task, TaskResult> outcomes, Progress progress) {
        this.outcomes = outcomes;
        this.progress = progress;
    }

    /** Asks once for each task, in the order of {@link Task#of(Job)}, and shows the tables as they grow. */
    public static Result of(Job job, Function<Task, TaskResult> outcomes, Progress progress) {
        ResultAssembler assembler = new ResultAssembler(outcomes, progress);
        List<Job.Task> given = job.tasks().stream()
                .map(entry -> entry.structures().isEmpty()
                        ? assembler.assemble(entry.name(), entry)
                        : assembler.assembleFolder(entry))
                .toList();
        return new Result(
                Catalogue.installed().version(),
                List.copyOf(assembler.plugins),
                job.source(),
                assembler.results,
                given);
    }

    /** Adds the table of a folder and then the results for its structures, and returns the entry with its defaults. */
    private Job.Task assembleFolder(Job.Task entry) {
        FolderOverview overview = new FolderOverview(entry);
        int place = results.size();
        List<Structure> given = new ArrayList<>();
        progress.soFar(overview.result());
        for (Structure structure : entry.structures()) {
            if (structure.task() == null) {
                given.add(structure);
                overview.addRefused(structure);
            } else {
                given.add(Structure.of(structure.name(), assemble(entry.name(), structure.task())));
                overview.add(structure, results.getLast());
            }
            if (isDue(given.size(), entry.structures().size())) {
                progress.soFar(overview.result());
            }
        }
        results.add(place, overview.result());
        return Job.Task.of(entry.name(), given);
    }

    /** Adds the result for one crystal, and returns the entry with its defaults. */
    private Job.Task assemble(String owner, Job.Task entry) {
        Iterator<Task> tasks = Task.of(owner, entry).iterator();
        TaskResult own = outcomeOf(tasks.next());
        List<String> names = own.result().files().stream()
                .map(file -> fileNames.take(file.name()))
                .toList();
        Study study = entry.study();
        List<StudyTable.Row> rows = new ArrayList<>();
        List<Study.Point> points = new ArrayList<>();
        for (Study.Point point : study.points()) {
            TaskResult outcome = Task.isApart(point, entry) ? outcomeOf(tasks.next()) : own;
            rows.add(new StudyTable.Row(outcome.result(), outcome.probes()));
            points.add(new Study.Point(point.values(), point.texts(), outcome.given()));
            if (isDue(rows.size(), study.points().size())) {
                progress.soFar(whole(own, names, study, rows));
            }
        }
        results.add(whole(own, names, study, rows));
        return new Job.Task(entry.name(), own.given(), new Study(study.parameters(), points));
    }

    /** A calculation's own result, with its files under these names and with the rows that its study has so far. */
    private static CalculationResult whole(
            TaskResult own, List<String> fileNames, Study study, List<StudyTable.Row> rows) {
        CalculationResult start = own.result();
        ResultBuilder whole = new ResultBuilder(start);
        IntStream.range(0, fileNames.size())
                .forEach(i -> whole.attach(fileNames.get(i), own.attached().get(i)));
        RowMessages notes = new RowMessages(study);
        RowMessages warnings = new RowMessages(study);
        for (int i = 0; i < rows.size(); i++) {
            CalculationResult row = rows.get(i).result();
            notes.add(study.points().get(i), row.notes());
            warnings.add(study.points().get(i), row.warnings());
            whole.lower(row.status());
        }
        notes.beyond(start.notes()).forEach(whole::note);
        warnings.beyond(start.warnings()).forEach(whole::warn);
        if (!rows.isEmpty()) {
            whole.study(study.parameters(), new StudyTable(study, rows).table());
        }
        return whole.result(start.name(), start.input(), start.seconds());
    }

    /** A table is made afresh each time that it is shown, so a long one is shown less often. */
    private static boolean isDue(int rows, int all) {
        return rows % (1 + rows / 20) == 0 || rows == all;
    }

    private TaskResult outcomeOf(Task task) {
        TaskResult outcome = outcomes.apply(task);
        plugins.addAll(outcome.plugins());
        return outcome;
    }
}

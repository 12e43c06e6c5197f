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

/** Puts the outcomes of a job's pieces together into its result, wherever they ran. */
public final class Gathering {
    private final Progress progress;
    private final Function<Piece, Outcome> outcomes;
    private final Set<Result.Plugin> plugins = new LinkedHashSet<>();
    private final FileNames fileNames = new FileNames();
    private final List<Job.Task> given = new ArrayList<>();

    private Gathering(Function<Piece, Outcome> outcomes, Progress progress) {
        this.outcomes = outcomes;
        this.progress = progress;
    }

    /** Asks once for each piece, in the order of {@link Piece#of(Job)}, and shows a study's table as it grows. */
    public static Result of(Job job, Function<Piece, Outcome> outcomes, Progress progress) {
        Gathering gathering = new Gathering(outcomes, progress);
        List<CalculationResult> results = new ArrayList<>();
        job.tasks().forEach(task -> results.add(gathering.gather(task)));
        return new Result(
                Catalogue.installed().version(),
                List.copyOf(gathering.plugins),
                job.source(),
                results,
                gathering.given);
    }

    private CalculationResult gather(Job.Task task) {
        Iterator<Piece> pieces = Piece.of(task).iterator();
        Outcome own = outcomeOf(pieces.next());
        Findings whole = new Findings(own.result());
        IntStream.range(0, own.attached().size())
                .forEach(i -> whole.attach(
                        fileNames.take(own.result().files().get(i).name()),
                        own.attached().get(i)));
        Supplier<CalculationResult> soFar = () ->
                whole.result(task.name(), own.result().input(), own.result().seconds());
        List<StudyTable.Row> rows = new ArrayList<>();
        List<Study.Point> points = new ArrayList<>();
        for (Study.Point point : task.study().points()) {
            Outcome outcome = Piece.isApart(point, task) ? outcomeOf(pieces.next()) : own;
            outcome.result().warnings().stream()
                    .filter(warning -> !own.result().warnings().contains(warning))
                    .forEach(warning -> whole.lower(
                            outcome.result().status(), "With " + Piece.settings(task.study(), point) + ": " + warning));
            rows.add(new StudyTable.Row(outcome.result(), outcome.probes()));
            points.add(new Study.Point(point.values(), point.texts(), outcome.given()));
            // The table is made afresh each time, so a long one is shown less often.
            if (rows.size() % (1 + rows.size() / 20) == 0
                    || rows.size() == task.study().points().size()) {
                whole.study(task.study().parameters(), new StudyTable(task.study(), rows).table());
                progress.soFar(soFar.get());
            }
        }
        given.add(new Job.Task(task.name(), own.given(), new Study(task.study().parameters(), points)));
        return soFar.get();
    }

    private Outcome outcomeOf(Piece piece) {
        Outcome outcome = outcomes.apply(piece);
        plugins.addAll(outcome.plugins());
        return outcome;
    }
}

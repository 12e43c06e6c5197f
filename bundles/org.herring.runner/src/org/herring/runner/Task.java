package org.herring.runner;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.Status;
import org.herring.crystal.Crystal;
import org.herring.formats.Digest;
import org.herring.formats.Json;

/**
 * The part of a job that can run by itself: a calculation for one crystal, or one point of its study.
 *
 * @param owner the name of the calculation in the input that it belongs to
 * @param label the name for progress and messages
 * @param isPoint whether only its numbers are wanted, for a row of the study's table
 * @param isRow whether it has such a row; the input's own calculation has one if a point is the same
 */
public record Task(
        String owner,
        String label,
        Calculation calculation,
        ComparedCrystals compared,
        boolean isPoint,
        boolean isRow) {
    /** The crystals of a calculation and its study, on which automatic settings depend, with a digest of them. */
    record ComparedCrystals(List<Crystal> crystals, String digest) {
        static ComparedCrystals of(Stream<Crystal> all) {
            List<Crystal> crystals = all.distinct().toList();
            return new ComparedCrystals(crystals, Digest.of(Json.text(crystals)));
        }
    }

    /** All that a job needs, in the order in which they run. */
    public static List<Task> of(Job job) {
        return job.tasks().stream()
                .flatMap(entry -> entry.members().stream().flatMap(member -> of(entry.name(), member).stream()))
                .toList();
    }

    /** A calculation for one crystal, and then each point that differs from it. */
    static List<Task> of(String owner, Job.Task entry) {
        List<Study.Point> points = entry.study().points();
        ComparedCrystals compared = ComparedCrystals.of(
                Stream.concat(Stream.of(entry.calculation()), points.stream().map(Study.Point::calculation))
                        .map(Calculation::crystal));
        List<Task> others = points.stream()
                .filter(point -> isApart(point, entry))
                .map(point -> new Task(
                        owner,
                        entry.name() + " with " + settings(entry.study(), point),
                        point.calculation(),
                        compared,
                        true,
                        true))
                .toList();
        Task own = new Task(owner, entry.name(), entry.calculation(), compared, false, others.size() < points.size());
        return Stream.concat(Stream.of(own), others.stream()).toList();
    }

    /** Whether a point is a task of its own. */
    static boolean isApart(Study.Point point, Job.Task entry) {
        return !point.calculation().equals(entry.calculation());
    }

    /** As in "cutoff = 8 Ry, a = 10 bohr". */
    static String settings(Study study, Study.Point point) {
        return IntStream.range(0, point.texts().size())
                .mapToObj(i -> study.parameters().get(i) + " = " + point.texts().get(i))
                .collect(Collectors.joining(", "));
    }

    /** A digest of all that determines the outcome, the builds of Herring and of the plug-ins included. */
    public String key() {
        Catalogue catalogue = Catalogue.installed();
        return Digest.of(Json.outline(List.of(
                catalogue.version(),
                new BoundCalculation(catalogue, calculation).binder().plugins(),
                label,
                calculation,
                compared.digest(),
                isPoint,
                isRow)));
    }

    /** The outcome of a task that never gave one, for the given reason. */
    public TaskResult lost(String reason) {
        BoundCalculation binding = new BoundCalculation(Catalogue.installed(), calculation);
        ResultBuilder resultBuilder = new ResultBuilder(label);
        resultBuilder.lower(Status.FAILED, reason);
        return TaskResult.of(resultBuilder.result(label, binding.withDefaults(), 0), List.of(), binding);
    }
}

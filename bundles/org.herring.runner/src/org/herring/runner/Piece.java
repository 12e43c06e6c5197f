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
import org.herring.formats.Json;

/**
 * The part of a job that can run by itself: a task's own calculation, or one point of its study.
 *
 * @param label the name for progress and messages
 * @param isPoint whether only its numbers are wanted, for a row of the study's table
 * @param isRow whether it has such a row; a task's own calculation has one if a point is the same
 */
public record Piece(String label, Calculation calculation, Company company, boolean isPoint, boolean isRow) {
    /** The crystals of a task, on which automatic settings depend, with a digest of them. */
    record Company(List<Crystal> crystals, String digest) {
        static Company of(Stream<Crystal> all) {
            List<Crystal> crystals = all.distinct().toList();
            return new Company(crystals, Digest.of(Json.text(crystals)));
        }
    }

    /** All that a job needs, in the order in which they run. */
    public static List<Piece> of(Job job) {
        return job.tasks().stream().flatMap(task -> of(task).stream()).toList();
    }

    /** The task's own calculation, and then each point that differs from it. */
    static List<Piece> of(Job.Task task) {
        List<Study.Point> points = task.study().points();
        Company company = Company.of(
                Stream.concat(Stream.of(task.calculation()), points.stream().map(Study.Point::calculation))
                        .map(Calculation::crystal));
        List<Piece> others = points.stream()
                .filter(point -> isApart(point, task))
                .map(point -> new Piece(
                        task.name() + " with " + settings(task.study(), point),
                        point.calculation(),
                        company,
                        true,
                        true))
                .toList();
        Piece own = new Piece(task.name(), task.calculation(), company, false, others.size() < points.size());
        return Stream.concat(Stream.of(own), others.stream()).toList();
    }

    /** Whether a point is a piece of its own. */
    static boolean isApart(Study.Point point, Job.Task task) {
        return !point.calculation().equals(task.calculation());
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
        return Digest.of(Json.text(List.of(
                catalogue.version(),
                new Binding(catalogue, calculation).binder().plugins(),
                label,
                calculation,
                company.digest(),
                isPoint,
                isRow)));
    }

    /** The outcome of a piece that never gave one, for the given reason. */
    public Outcome lost(String reason) {
        Binding binding = new Binding(Catalogue.installed(), calculation);
        Findings findings = new Findings(label);
        findings.lower(Status.FAILED, reason);
        return Outcome.of(findings.result(label, binding.withDefaults(), 0), List.of(), binding);
    }
}

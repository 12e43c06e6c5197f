package org.herring.runner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.herring.api.job.Study;

/** The notes or the warnings of a study's rows. Each shows once, with the rows that have it. */
final class RowMessages {
    private final Study study;
    private final Map<String, List<Study.Point>> points = new LinkedHashMap<>();

    RowMessages(Study study) {
        this.study = study;
    }

    void add(Study.Point point, List<String> messages) {
        messages.forEach(message ->
                points.computeIfAbsent(message, first -> new ArrayList<>()).add(point));
    }

    /** All but those that the calculation itself has. */
    List<String> beyond(List<String> own) {
        return points.entrySet().stream()
                .filter(message -> !own.contains(message.getKey()))
                .map(message -> rows(message.getValue()) + ": " + message.getKey())
                .toList();
    }

    private String rows(List<Study.Point> some) {
        if (some.size() > 1 && some.size() == study.points().size()) {
            return "In every row of the study";
        }
        return study.parameters().size() == 1
                ? some.stream()
                        .map(point -> point.texts().getFirst())
                        .collect(Collectors.joining(
                                ", ", "With " + study.parameters().getFirst() + " = ", ""))
                : some.stream()
                        .map(point -> Task.settings(study, point))
                        .collect(Collectors.joining("; ", "With ", ""));
    }
}

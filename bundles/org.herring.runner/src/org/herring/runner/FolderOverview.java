package org.herring.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Structure;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.symmetry.Symmetry;

/** The result of a calculation for a folder: a table with a row for each structure that has been dealt with. */
final class FolderOverview {
    private static final String COLUMNS =
            "file, formula, group, symbol, gap (eV), kind, " + Study.STATUS + ", " + Structure.MESSAGE;

    private final Job.Task entry;
    private final List<List<Object>> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Those of rows that lower the status, which are shown first. */
    private final List<String> causes = new ArrayList<>();

    private Optional<Calculation> firstInput = Optional.empty();
    private Status status = Status.CONVERGED;
    private double seconds;

    FolderOverview(Job.Task entry) {
        this.entry = entry;
    }

    void add(Structure structure, CalculationResult result) {
        firstInput = firstInput.or(() -> Optional.of(result.input()));
        status = status.worseOf(result.status());
        seconds += result.seconds();
        addRow(structure, Optional.of(result), result.status().text(), result.warnings());
    }

    void addRefused(Structure structure) {
        status = structure.isSkipped() ? status : Status.FAILED;
        addRow(
                structure,
                Optional.empty(),
                structure.isSkipped() ? "skipped" : Status.FAILED.text(),
                List.of(structure.refusal()));
    }

    CalculationResult result() {
        return new CalculationResult(
                entry.name(),
                status,
                Stream.concat(causes.stream(), warnings.stream()).toList(),
                List.of(),
                "",
                Map.of(),
                null,
                List.of(),
                List.of(Table.of(Structure.TABLE, COLUMNS, rows)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                firstInput.orElse(entry.calculation()),
                Math.rint(100 * seconds) / 100,
                entry.members().stream().map(Job.Task::name).toList());
    }

    private void addRow(Structure structure, Optional<CalculationResult> result, String state, List<String> messages) {
        Optional<Crystal> crystal = Optional.ofNullable(structure.crystal());
        Optional<Symmetry> symmetry = crystal.flatMap(FolderOverview::symmetry);
        rows.add(Arrays.asList(
                structure.name(),
                crystal.map(found -> Composition.of(found.atoms()).formula()).orElse(null),
                symmetry.map(Symmetry::number).orElse(null),
                symmetry.map(found -> found.name().replace(" (" + found.number() + ")", ""))
                        .orElse(null),
                result.map(found -> found.values().get("gap"))
                        .map(CalculationResult.Number::value)
                        .orElse(null),
                result.flatMap(FolderOverview::kind).orElse(null),
                state,
                String.join(" ", messages)));
        List<String> named = messages.stream()
                .map(message -> message.startsWith(structure.name()) ? message : structure.name() + ": " + message)
                .toList();
        boolean isSound =
                result.map(found -> found.status() == Status.CONVERGED).orElseGet(structure::isSkipped);
        (isSound ? warnings : causes).addAll(named);
    }

    private static Optional<String> kind(CalculationResult result) {
        Optional<Boolean> isClosed =
                Optional.ofNullable(result.values().get("gap")).map(gap -> gap.value() == 0);
        return result.edges() == null
                ? isClosed.filter(closed -> closed).map(closed -> "metal")
                : isClosed.map(closed -> closed ? "touching" : result.edges().direct() ? "direct" : "indirect");
    }

    private static Optional<Symmetry> symmetry(Crystal crystal) {
        try {
            return Optional.of(Symmetry.of(crystal));
        } catch (RuntimeException reportedByItsOwnRun) {
            return Optional.empty();
        }
    }
}

package org.herring.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.herring.api.job.Calculation;

/**
 * The result of one calculation.
 *
 * @param energyZero what the energies are measured from; empty if the calculation failed before it had any
 * @param edges where the gap lies; null if there is none
 * @param files the text files that analyses have attached
 * @param studied the parameters of the convergence study, which are the first columns of its table
 * @param chosen the settings that were left to Herring
 * @param input the calculation with all defaults and chosen settings filled in
 * @param seconds the time by the clock, without that of a convergence study
 * @param members if this only sums up the structures of a folder, the names of their own results; its input is then
 *     that of the first
 */
public record CalculationResult(
        String name,
        Status status,
        List<String> warnings,
        List<String> notes,
        String energyZero,
        Map<String, Number> values,
        Edges edges,
        List<Levels> levels,
        List<Table> tables,
        List<Chart> charts,
        List<Attachment> files,
        List<String> studied,
        List<Choice> chosen,
        Calculation input,
        double seconds,
        List<String> members) {
    /** A single number; the unit is empty for a plain one. */
    public record Number(double value, String unit) {}

    /** A setting that Herring chose, as a user would write it, and by which rule. */
    public record Choice(String parameter, String value, String rule) {}

    /** The top of the valence bands and the bottom of the conduction bands. */
    public record Edges(boolean direct, Place valence, Place conduction) {}

    /** A k point in words, and in fractions of the reciprocal vectors. */
    public record Place(String label, List<Double> k) {}

    public CalculationResult {
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        levels = List.copyOf(levels);
        tables = List.copyOf(tables);
        charts = List.copyOf(charts);
        files = files == null ? List.of() : List.copyOf(files);
        studied = List.copyOf(studied);
        chosen = List.copyOf(chosen);
        members = members == null ? List.of() : List.copyOf(members);
    }

    /** The result for one crystal. */
    public CalculationResult(
            String name,
            Status status,
            List<String> warnings,
            List<String> notes,
            String energyZero,
            Map<String, Number> values,
            Edges edges,
            List<Levels> levels,
            List<Table> tables,
            List<Chart> charts,
            List<Attachment> files,
            List<String> studied,
            List<Choice> chosen,
            Calculation input,
            double seconds) {
        this(
                name,
                status,
                warnings,
                notes,
                energyZero,
                values,
                edges,
                levels,
                tables,
                charts,
                files,
                studied,
                chosen,
                input,
                seconds,
                List.of());
    }

    /** Whether this sums up the structures of a folder. */
    public boolean isOverview() {
        return !members.isEmpty();
    }

    /** The status that each of its numbers has. In the table of a folder each row states its own. */
    public Status statusOfNumbers() {
        return isOverview() ? Status.CONVERGED : status;
    }
}

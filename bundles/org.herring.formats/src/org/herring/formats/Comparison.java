package org.herring.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.api.result.Table;

/** The calculations of one result side by side. */
public final class Comparison {
    private Comparison() {}

    /**
     * A row for each value that two or more calculations have, and a column for each calculation; empty if there is no
     * such value.
     */
    public static Optional<Table> of(Result result) {
        return of(result.calculations());
    }

    static Optional<Table> of(List<CalculationResult> all) {
        List<CalculationResult> calculations =
                all.stream().filter(each -> !each.isOverview()).toList();
        List<List<Object>> rows = new ArrayList<>();
        calculations.stream()
                .flatMap(calculation -> calculation.values().entrySet().stream()
                        .map(value -> new Table.Column(
                                value.getKey(), value.getValue().unit())))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
                .forEach((quantity, count) -> {
                    if (count > 1) {
                        rows.add(Stream.<Object>concat(
                                        Stream.of(quantity.heading()),
                                        calculations.stream()
                                                .map(each -> each.values().get(quantity.name()))
                                                .map(number -> number == null
                                                                || !number.unit()
                                                                        .equals(quantity.unit())
                                                        ? null
                                                        : number.value()))
                                .toList());
                    }
                });
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        "comparison",
                        Stream.concat(
                                        Stream.of("value"),
                                        calculations.stream()
                                                .map(each -> each.name()
                                                        + (each.status() == Status.CONVERGED
                                                                ? ""
                                                                : " ("
                                                                        + each.status()
                                                                                .text() + ")")))
                                .map(name -> new Table.Column(name, ""))
                                .toList(),
                        rows));
    }
}

package org.herring.ui.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;
import org.herring.ui.editor.OpenInputs;

/**
 * A drop-down list of the things of one kind in the run that is shown.
 *
 * @param <T> that kind
 */
final class ResultCombo<T> {
    /** A thing with the calculation that it belongs to. */
    record Item<I>(Run run, CalculationResult calculation, String name, I thing) {}

    private final Combo combo;
    private final Consumer<Optional<Item<T>>> onChange;
    private List<Item<T>> items = List.of();

    private boolean wasOutdated;

    ResultCombo(Composite bar, Consumer<Optional<Item<T>>> onChange) {
        this.onChange = onChange;
        combo = Ui.onSelection(new Combo(bar, SWT.READ_ONLY), () -> onChange.accept(chosen()));
    }

    /** From now on, offers the things of each calculation by their names. */
    void follow(Function<CalculationResult, Map<String, T>> things) {
        History.SHOWN.follow(combo, runs -> {
            items = runs.stream()
                    .limit(1)
                    .flatMap(run -> run.result().calculations().stream()
                            .flatMap(calculation -> things.apply(calculation).entrySet().stream()
                                    .map(each -> new Item<>(run, calculation, each.getKey(), each.getValue()))))
                    .toList();
            Widgets.offer(
                    combo,
                    items.stream()
                            .map(item -> item.calculation().name() + ": " + item.name())
                            .toList());
            combo.getParent().setVisible(!items.isEmpty());
            wasOutdated = chosen().filter(item -> item.run().isOutdated()).isPresent();
            onChange.accept(chosen());
        });
        OpenInputs.CURRENT.follow(combo, input -> {
            boolean isOutdated =
                    chosen().filter(item -> item.run().isOutdated()).isPresent();
            if (isOutdated != wasOutdated) {
                wasOutdated = isOutdated;
                onChange.accept(chosen());
            }
        });
    }

    Optional<Item<T>> chosen() {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(combo.getSelectionIndex()));
    }

    void choose(String name) {
        combo.select(Math.max(items.stream().map(Item::name).toList().indexOf(name), 0));
        onChange.accept(chosen());
    }

    /** Says in a message what a reader must know before trusting an item, or else the given text. */
    static void caution(Label message, Item<?> item, String otherwise) {
        CalculationResult calculation = item.calculation();
        List<String> warnings = calculation.warnings();
        String text = (calculation.status() == Status.CONVERGED
                        ? ""
                        : calculation.status().text().toUpperCase(Locale.ROOT) + ". ")
                + warnings.stream().limit(2).collect(Collectors.joining("\n"))
                + (warnings.size() > 2 ? "\nThe table 'messages' has " + (warnings.size() - 2) + " more." : "");
        Widgets.say(
                message,
                (item.run().entry().isEmpty()
                                ? "Still running. "
                                : item.run().isOutdated() ? "The file has changed since this run. " : "")
                        + (otherwise + "\n" + text).strip(),
                !text.isEmpty());
    }
}

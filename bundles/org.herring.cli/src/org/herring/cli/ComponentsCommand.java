package org.herring.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.component.Kind;
import org.herring.api.internal.Catalogue;
import org.herring.language.editing.Descriptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code herring components}. */
@Command(
        name = "components",
        description =
                "Prints every lattice, potential, functional, method and analysis with its settings, as Markdown.")
final class ComponentsCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Override
    public Integer call() {
        StringBuilder page = new StringBuilder("# Components\n\nThis page is the output of `./herring components`, "
                + "which reads the components' own declarations.\n");
        for (Kind<?> kind : Kind.all()) {
            page.append("\n## " + kind.plural().substring(0, 1).toUpperCase(Locale.ROOT)
                    + kind.plural().substring(1) + "\n");
            Catalogue.installed().all(kind).values().forEach(entry -> page.append(section(entry)));
        }
        herring.out().print(page);
        return Herring.DONE;
    }

    private static String section(Catalogue.Entry entry) {
        String rows = entry.component().parameters().stream()
                .map(parameter -> Stream.of(
                                "`" + parameter.name() + "`",
                                parameter.description(),
                                parameter.type().description(),
                                Descriptions.whenLeftOut(parameter))
                        .map(cell -> cell.replace("|", "\\|").replace("*", "\\*"))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
        return "\n### `" + entry.name() + "`\n\n" + entry.component().description() + "\n"
                + (rows.isEmpty() ? "" : "\n| Setting | Meaning | Value | |\n|---|---|---|---|\n" + rows);
    }
}

package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.herring.ui.Workspace;
import org.herring.ui.results.ChartView;
import org.herring.ui.results.History;
import org.herring.ui.results.ResultsView;
import org.herring.ui.results.TableView;
import org.junit.jupiter.api.Test;

/** Runs in a second workbench, on the workspace that the other tests have left. */
class AfterRestart extends Bench {
    @Test
    void theRunsAreStillThereWithTheirInputs() throws IOException {
        List<String> listed = column(ResultsView.ID, 0);
        assertEquals(History.ENTRIES.get().size(), listed.size());
        assertTrue(listed.stream().anyMatch(line -> line.startsWith("squeezed")));
        int example = IntStream.range(0, listed.size())
                .filter(i -> listed.get(i).contains("silicon.xtal"))
                .findFirst()
                .orElseThrow();
        Table runs = controls(ResultsView.ID, Table.class).getFirst();
        runs.setSelection(example);
        notify(runs, SWT.Selection, 0, 0);
        assertTrue(words(ChartView.ID).contains("Gap: 0.57"));
        choose(controls(TableView.ID, Combo.class).getFirst(), "Bands: input");
        assertEquals(
                Files.readAllLines(Workspace.launcher().resolveSibling("examples/silicon.xtal")),
                column(TableView.ID, 0));
    }

    @Test
    void theErrorLogIsEmpty() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        // Severity 1 is information, which the test harness itself gives.
        assertEquals(
                List.of(),
                (Files.exists(log) ? Files.readAllLines(log) : List.<String>of())
                        .stream()
                                .filter(line -> line.matches("!ENTRY \\S+ [24] .*"))
                                .toList());
    }
}

package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.herring.api.result.Status;
import org.herring.language.editing.Completion;
import org.herring.language.editing.Hover;
import org.herring.language.editing.Proposal;
import org.herring.language.meaning.XtalFile;
import org.herring.ui.Ui;
import org.herring.ui.editor.Document;
import org.herring.ui.editor.OpenInputs;
import org.herring.ui.editor.ProblemsView;
import org.herring.ui.plugins.PluginCommands;
import org.herring.ui.results.History;
import org.herring.ui.results.TableView;
import org.junit.jupiter.api.Test;

class PluginTest extends Bench {
    @Test
    void aNewPlugInReachesTheEditorAndTheWarmWorkerAndGoesAgain() throws IOException, CoreException, CommandException {
        Document document = open(QUICK.replace("xc = lda", "xc = mine"));
        BooleanSupplier isSound = () -> OpenInputs.CURRENT
                .get()
                .filter(input ->
                        input.file().equals(document.file()) && input.content().isSound())
                .isPresent();
        assertFalse(isSound.getAsBoolean());
        inDialog("newPlugin", dialog -> press(dialog, "Finish"));
        assertEquals("MineFunctional.java", Ui.editor().orElseThrow().getTitle());
        assertEquals(Status.CONVERGED, run().status());
        Ui.page().activate(document.editor());
        await("the error to go", isSound);
        XtalFile file = XtalFile.of(document.text());
        int place = document.text().indexOf("mine");
        assertEquals(
                List.of("mine"),
                Completion.at(file, place + 2).stream().map(Proposal::label).toList());
        assertTrue(Hover.at(file, place).orElseThrow().contains("Settings: correlation"));

        int before = History.ENTRIES.get().size();
        PluginCommands.bench("mine");
        awaitRun(before);

        assertEquals("holds", column(TableView.ID, 1).getFirst());

        Path broken = Files.writeString(Path.of(System.getProperty("herring.plugins"), "torn.jar"), "no jar");
        Ui.page().activate(document.editor());
        await("the broken one's name", () -> words(ProblemsView.ID).contains("torn.jar is left out: it is not a jar"));
        inDialog("plugins", dialog -> {
            org.eclipse.swt.widgets.Table table = (org.eclipse.swt.widgets.Table) inside(dialog)
                    .filter(org.eclipse.swt.widgets.Table.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            assertEquals("functional mine", table.getItem(0).getText(3));
            for (int left = 2; left > 0; left--) {
                table.select(0);
                notify(table, SWT.Selection, 0, 0);
                press(dialog, "Remove");
            }
        });
        assertFalse(Files.exists(broken));
        await(
                "the error to return",
                () -> OpenInputs.CURRENT
                        .get()
                        .filter(input -> input.file().equals(document.file())
                                && !input.content().isSound())
                        .isPresent());
    }
}

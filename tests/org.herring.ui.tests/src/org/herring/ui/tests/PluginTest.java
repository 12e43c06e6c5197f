package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.herring.api.result.Status;
import org.herring.language.editing.Completion;
import org.herring.language.editing.Hover;
import org.herring.language.editing.Proposal;
import org.herring.language.meaning.XtalFile;
import org.herring.ui.Ui;
import org.herring.ui.editor.Document;
import org.herring.ui.editor.Inputs;
import org.herring.ui.plugins.PluginCommands;
import org.herring.ui.results.History;
import org.herring.ui.results.TableView;
import org.junit.jupiter.api.Test;

class PluginTest extends Bench {
    @Test
    void aNewPlugInReachesTheEditorAndTheWarmWorkerAndGoesAgain() throws IOException, CoreException, CommandException {
        Document document = open(QUICK.replace("xc = lda", "xc = mine"));
        BooleanSupplier isSound = () -> Inputs.CURRENT
                .get()
                .filter(input ->
                        input.file().equals(document.file()) && input.content().isSound())
                .isPresent();
        assertFalse(isSound.getAsBoolean());
        PluginCommands.create("functional", "mine");
        Ui.page().activate(document.editor());
        await("the error to go", isSound);
        XtalFile file = XtalFile.of(document.text());
        int place = document.text().indexOf("mine");
        assertEquals(
                List.of("mine"),
                Completion.at(file, place + 2).stream().map(Proposal::label).toList());
        assertTrue(Hover.at(file, place).orElseThrow().contains("Settings: correlation"));
        assertEquals(Status.CONVERGED, run().status());

        int before = History.ENTRIES.get().size();
        PluginCommands.bench("mine");
        awaitRun(before);
        choose(controls(TableView.ID, Combo.class).getFirst(), "Bench: checks");
        assertEquals("holds", column(TableView.ID, 1).getFirst());

        PluginCommands.run("remove", "mine");
        Ui.page().activate(document.editor());
        await(
                "the error to return",
                () -> Inputs.CURRENT
                        .get()
                        .filter(input -> input.file().equals(document.file())
                                && !input.content().isSound())
                        .isPresent());
    }
}

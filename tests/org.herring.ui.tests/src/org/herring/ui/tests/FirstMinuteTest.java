package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.herring.ui.app.WelcomeView;
import org.herring.ui.editor.Inputs;
import org.herring.ui.files.Workspace;
import org.junit.jupiter.api.Test;

class FirstMinuteTest extends Bench {
    @Test
    void theWelcomePageOpensEveryExample() throws IOException {
        Path shipped = Workspace.launcher().resolveSibling("examples");
        try (Stream<Path> files = Files.walk(shipped)) {
            for (Path example : files.filter(file -> file.toString().endsWith(".xtal"))
                    .map(shipped::relativize)
                    .filter(file -> !file.startsWith("plugins"))
                    .toList()) {
                notify(
                        controls(WelcomeView.ID, Link.class).stream()
                                .filter(link -> link.getText().startsWith("<a>" + example + "</a>"))
                                .findFirst()
                                .orElseThrow(),
                        SWT.Selection,
                        0,
                        0);
                assertEquals(Files.readString(shipped.resolve(example)), read().text());
                assertTrue(Inputs.CURRENT.get().orElseThrow().content().isSound(), example.toString());
            }
        }
    }

    @Test
    void theWizardRefusesAnUnknownElementAndWritesASoundFile() throws CommandException {
        inDialog("newCrystal", dialog -> {
            field(dialog, "Elements").setText("Al Xx");
            assertFalse(button(dialog, "Finish").isEnabled());
            field(dialog, "Elements").setText("Al As");
            press(dialog, "Finish");
        });
        assertEquals("AlAs.xtal", read().file().getName());
        assertEquals(List.of(), Inputs.CURRENT.get().orElseThrow().content().diagnostics());
    }

    @Test
    void theEditorsMenuHoldsOnlyWhatIsOfUse() throws IOException {
        Menu menu = open(QUICK).editor().getAdapter(Control.class).getMenu();
        notify(menu, SWT.Show, 0, 0);
        List<String> labels = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replaceAll("&|\t.*", ""))
                .filter(label -> !label.isEmpty())
                .toList();
        notify(menu, SWT.Hide, 0, 0);
        assertEquals(
                List.of(
                        "Cut",
                        "Copy",
                        "Paste",
                        "Quick Fix",
                        "Go to Declaration",
                        "Rename",
                        "Toggle Comment",
                        "Format",
                        "Run As"),
                labels);
    }
}

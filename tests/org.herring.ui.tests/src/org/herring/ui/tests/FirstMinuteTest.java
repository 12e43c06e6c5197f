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
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.app.WelcomeView;
import org.herring.ui.editor.OpenInputs;
import org.herring.ui.files.FileOpener;
import org.herring.ui.structure.CrystalView;
import org.junit.jupiter.api.Test;

class FirstMinuteTest extends Bench {
    private static final String IRON_CIF = """
            data_iron
            _cell_length_a 2.87
            _cell_length_b 2.87
            _cell_length_c 2.87
            _cell_angle_alpha 90
            _cell_angle_beta 90
            _cell_angle_gamma 90
            _space_group_IT_number 229
            loop_
            _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z _atom_site_occupancy
            Fe1 0 0 0 1
            """;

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
                assertTrue(OpenInputs.CURRENT.get().orElseThrow().content().isSound(), example.toString());
            }
        }
    }

    @Test
    void theWizardRefusesAnUnknownElementAndWritesASoundFile() {
        inDialog("newCrystal", dialog -> {
            field(dialog, "Elements").setText("Al Xx");
            assertFalse(button(dialog, "Finish").isEnabled());
            field(dialog, "Elements").setText("Al As");
            press(dialog, "Finish");
        });
        assertEquals("AlAs.xtal", read().file().getName());
        assertEquals(List.of(), OpenInputs.CURRENT.get().orElseThrow().content().diagnostics());
    }

    @Test
    void aStructureFileBecomesAnInputOnce() throws IOException {
        Path poscar = Files.writeString(
                folder.resolve("POSCAR"), "iron\n2.87\n1 0 0\n0 1 0\n0 0 1\nFe\n2\nDirect\n0 0 0\n0.5 0.5 0.5\n");
        for (Path file : List.of(poscar, Files.writeString(folder.resolve("iron.cif"), IRON_CIF), poscar)) {
            FileOpener.open(file);
            assertEquals(
                    file == poscar ? "POSCAR.xtal" : "iron.xtal", read().file().getName());
            assertEquals(
                    List.of(), OpenInputs.CURRENT.get().orElseThrow().content().diagnostics());
            await(
                    "the picture",
                    () -> words(CrystalView.ID).contains("Atoms: 1. Volume: 11.82 Å³. Space group: Im-3m"));
        }
    }

    @Test
    void aRefusedStructureOpensAsTextAfterTheCause() throws IOException {
        Path file = Files.writeString(folder.resolve("half.cif"), IRON_CIF.replace("0 0 0 1", "0 0 0 0.5"));
        inDialog(
                () -> FileOpener.open(file),
                dialog -> assertTrue(inside(dialog)
                        .anyMatch(control -> control instanceof Label label
                                && label.getText().contains("occup"))));
        assertEquals("half.cif", Ui.editor().orElseThrow().getTitle());
    }

    @Test
    void theEditorsMenuHoldsOnlyWhatIsOfUse() throws IOException {
        // Tycho puts this bundle into the tests' workbench, while the product lacks it.
        List<String> ofVersionControl = Platform.getBundle("org.eclipse.team.ui") == null
                ? List.of()
                : List.of("Team", "Compare With", "Replace With");
        Menu menu = open(QUICK).editor().getAdapter(Control.class).getMenu();
        notify(menu, SWT.Show, 0, 0);
        List<String> labels = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replaceAll("&|\t.*", ""))
                .filter(label -> !label.isEmpty() && !ofVersionControl.contains(label))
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

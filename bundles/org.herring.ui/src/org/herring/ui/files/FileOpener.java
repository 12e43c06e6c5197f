package org.herring.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.herring.formats.ResultFile;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.Imports;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.results.History;
import org.herring.ui.structure.CrystalView;

/** Opens a file in the way that suits its kind. */
public final class FileOpener {
    private FileOpener() {}

    /** Opens a file from anywhere: a result among the results, a structure as a new input, and any other as text. */
    public static void open(Path file) {
        Ui.attempt(file + " cannot be opened", () -> {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (name.endsWith(".json")) {
                History.show(History.add(ResultFile.read(file), Optional.empty()));
            } else if (name.endsWith(".xtal") || !openedAsStructure(file)) {
                Workspace.edit(file);
            }
        });
    }

    public static void open(IFile file) {
        if ("xtal".equalsIgnoreCase(file.getFileExtension())) {
            Ui.edit(file);
        } else {
            open(file.getLocation().toPath());
        }
    }

    /** Makes an input of a structure, among the user's files. If the structure is refused, a dialog says why. */
    private static boolean openedAsStructure(Path file) throws CoreException {
        String text;
        try {
            text = NewFile.imported(file);
        } catch (IOException e) {
            if (!(e instanceof Imports.UnknownFormat) && Files.isRegularFile(file) && Files.isReadable(file)) {
                MessageDialog.openError(Ui.shell(), "Herring", e.getMessage());
            }
            return false;
        }
        String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "") + ".xtal";
        IFile earlier = Workspace.crystals().getFile(name);
        earlier.refreshLocal(IResource.DEPTH_ZERO, null);
        Ui.edit(earlier.exists() && earlier.readString().equals(text) ? earlier : Workspace.create(name, text));
        Ui.reveal(CrystalView.ID);
        return true;
    }
}

package org.herring.ui.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.herring.formats.ResultFile;
import org.herring.formats.TextFiles;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.Imports;
import org.herring.language.meaning.XtalFile;
import org.herring.ui.Ui;
import org.herring.ui.results.History;
import org.herring.ui.structure.CrystalView;

/**
 * Three projects that the user never has to make. A file from elsewhere stays there, and is linked into one of them.
 */
public final class Workspace {
    private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Workspace() {}

    /** The launcher of the command line, beside which the examples lie. */
    public static Path launcher() {
        return Path.of(System.getProperty("herring.command"));
    }

    /** The project for new files. */
    public static IProject crystals() {
        return project("My crystals");
    }

    /** The user's copies of the examples. */
    public static IProject examples() {
        return project("Examples");
    }

    /** Makes the projects, and copies each example that the user has no copy of. */
    public static void prepare() throws CoreException, IOException {
        ensure(crystals());
        ensure(examples());
        Path shipped = launcher().resolveSibling("examples");
        for (Path example : filesUnder(shipped)) {
            Path copy = examples().getLocation().toPath().resolve(shipped.relativize(example));
            if (Files.notExists(copy) && !example.startsWith(shipped.resolve("plugins"))) {
                Files.createDirectories(copy.getParent());
                TextFiles.write(copy, Files.readAllBytes(example));
            }
        }
        ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    /** The path of each example with the comment on its first line. */
    public static Map<String, String> shippedExamples() {
        Path shipped = launcher().resolveSibling("examples");
        Map<String, String> examples = new LinkedHashMap<>();
        Ui.attempt("The examples cannot be read", () -> {
            for (Path example : filesUnder(shipped)) {
                if (example.toString().endsWith(".xtal") && !example.startsWith(shipped.resolve("plugins"))) {
                    examples.put(
                            shipped.relativize(example).toString(),
                            Files.readAllLines(example).getFirst().replaceFirst("^// ", ""));
                }
            }
        });
        return examples;
    }

    /** Opens a file from anywhere: a result among the results, a structure as a new input, and any other as text. */
    public static void open(Path file) {
        Ui.attempt(file + " cannot be opened", () -> {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (name.endsWith(".json")) {
                History.show(History.add(ResultFile.read(file), Optional.empty()));
            } else if (name.endsWith(".xtal") || !openedAsStructure(file)) {
                TextFiles.read(file, XtalFile.MOST_MEGABYTES);
                edit(resourceOf(file.toRealPath()));
            }
        });
    }

    public static void open(IFile file) {
        if ("xtal".equalsIgnoreCase(file.getFileExtension())) {
            edit(file);
        } else {
            open(file.getLocation().toPath());
        }
    }

    /** Opens any file as text. */
    static void edit(IFile file) {
        Ui.attempt(
                file.getName() + " cannot be opened",
                () -> IDE.openEditor(Ui.page(), new FileEditorInput(file), EDITOR));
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
        IFile earlier = crystals().getFile(name);
        earlier.refreshLocal(IResource.DEPTH_ZERO, null);
        edit(earlier.exists() && earlier.readString().equals(text) ? earlier : create(name, text));
        Ui.reveal(CrystalView.ID);
        return true;
    }

    /** Writes a new file among the user's, with a number in its name if that is taken, and opens it. */
    public static IFile create(String name, String text) throws CoreException {
        ensure(crystals());
        IFile file = freeFile(crystals(), name);
        file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        open(file);
        return file;
    }

    /** The resource of a file, which is linked in if it lies outside the workspace. */
    public static IFile resourceOf(Path file) throws CoreException {
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            known.refreshLocal(IResource.DEPTH_ZERO, null);
            if (known.exists()) {
                return known;
            }
        }
        IProject elsewhere = project("Elsewhere");
        ensure(elsewhere);
        IFile link = freeFile(elsewhere, file.getFileName().toString());
        link.createLink(file.toUri(), IResource.NONE, null);
        return link;
    }

    /** A file of this name or, if there is one already, of this name with a number. */
    private static IFile freeFile(IContainer folder, String name) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> folder.getFile(
                        IPath.fromOSString(n == 1 ? name : name.replaceFirst("(\\.[^.]*)?$", "-" + n + "$1"))))
                .filter(file ->
                        !file.exists() && Files.notExists(file.getLocation().toPath()))
                .findFirst()
                .orElseThrow();
    }

    private static void ensure(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
    }

    private static IProject project(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }
}

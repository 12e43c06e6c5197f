package org.herring.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;

/**
 * Three projects that the user never has to make. A file from elsewhere stays there, and is linked into one of them.
 */
public final class Workspace {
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

    /** Opens a file from anywhere as text, unless it is too large or is none. */
    public static void edit(Path file) {
        Ui.attempt(file + " cannot be opened", () -> {
            TextFiles.read(file, XtalFile.MOST_MEGABYTES);
            Ui.edit(resourceOf(file.toRealPath()));
        });
    }

    /** Writes a new file among the user's, with a number in its name if that is taken, and opens it. */
    public static IFile create(String name, String text) throws CoreException {
        ensure(crystals());
        IFile file = freeFile(crystals(), name);
        file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        Ui.edit(file);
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

package org.herring.ui.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.XtalFile;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.editor.Document;
import org.herring.ui.editor.Validation;
import org.herring.ui.files.FileOpener;
import org.herring.ui.launch.LaunchSettings;
import org.herring.ui.launch.LaunchShortcut;
import org.herring.ui.launch.Runs;

/** What the dialogs do. */
public final class PluginCommands {
    private PluginCommands() {}

    /** Writes a project among the user's files, installs it, and opens its class and its example. */
    public static void create(String kind, String name) throws IOException, CoreException {
        Workspace.prepare();
        Path folder = Workspace.crystals().getLocation().toPath().resolve(name);
        run("new", kind, name, "--dir", folder.toString());
        Workspace.crystals().refreshLocal(IResource.DEPTH_INFINITE, null);
        run("install", folder.toString());
        FileOpener.open(folder.resolve("example.xtal"));
        try (Stream<Path> sources = Files.walk(folder.resolve("src"))) {
            sources.filter(Files::isRegularFile).forEach(FileOpener::open);
        }
    }

    /** The project that the file in the editor belongs to. */
    static Optional<Path> editedProject() {
        return Ui.editedFile().stream()
                .flatMap(file -> Stream.iterate(file, Objects::nonNull, Path::getParent))
                .filter(folder -> Files.exists(folder.resolve("plugin.xml")))
                .findFirst();
    }

    /** What Run does in a plug-in's source: installs the plug-in as it now is, and runs its example. */
    public static void installAndRun() {
        editedProject()
                .ifPresentOrElse(
                        folder -> Ui.attempt(folder.getFileName() + " cannot be installed", () -> {
                            Ui.page().saveAllEditors(false);
                            run("install", folder.toString());
                            Runs.start(LaunchSettings.of(
                                    folder.resolve("example.xtal").toString()));
                        }),
                        () -> Runs.refuse("Open an .xtal file first."));
    }

    /** Asks for a functional, and runs the test bench on it. The file in the editor lends its declarations. */
    public static void bench() {
        InputDialog dialog = new InputDialog(
                Ui.shell(),
                "Test a Functional",
                "The functional, as after 'xc ='. It may be declared in the open file.",
                "pbe",
                null);
        if (dialog.open() == Window.OK) {
            Ui.attempt("The test bench cannot be written", () -> bench(dialog.getValue()));
        }
    }

    /** Writes the bench's input among the user's files, and runs it. */
    public static void bench(String functional) throws CoreException {
        String declarations = Document.active()
                .map(document -> NewFile.declarations(XtalFile.of(document.text())))
                .orElse("");
        LaunchShortcut.launch(Workspace.create("bench.xtal", declarations + NewFile.bench(functional)));
    }

    /**
     * Runs {@code herring plugin} while the workbench shows that it is busy, and returns what it printed.
     *
     * @throws IOException with that, if it fails
     */
    public static String run(String... arguments) throws IOException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(Workspace.launcher().toString(), "plugin"), Arrays.stream(arguments))
                                .toList())
                .redirectErrorStream(true)
                .start();
        CompletableFuture<String> printed = CompletableFuture.supplyAsync(
                () -> process.inputReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n")));
        // The workbench goes on working meanwhile, and must not take a second click on the same button.
        List<Shell> shells = Arrays.stream(Display.getCurrent().getShells())
                .filter(Shell::getEnabled)
                .toList();

        shells.forEach(shell -> shell.setEnabled(false));
        BusyIndicator.showWhile(printed);
        shells.stream().filter(shell -> !shell.isDisposed()).forEach(shell -> shell.setEnabled(true));
        Validation.repeatAll();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(printed.join().replace("herring: error: ", "").replaceFirst("\\.$", ""));
        }
        return printed.join();
    }
}

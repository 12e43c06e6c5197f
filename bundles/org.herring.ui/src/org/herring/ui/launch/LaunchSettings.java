package org.herring.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.herring.api.job.Source;
import org.herring.formats.ResultFolder;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.runner.slurm.SlurmOptions;
import org.herring.runner.worker.Request;
import org.herring.ui.Ui;

/**
 * What a launch configuration stores. Its keys are a stored format: more may come, and none may change.
 *
 * @param file the input's path on disk
 * @param calculation empty for all
 * @param threads 0 for all cores or, on a cluster, for one in each task
 */
public record LaunchSettings(
        String file, String calculation, List<String> overrides, int threads, boolean useCache, Cluster cluster) {
    public static final String TYPE = Ui.ID + ".launch";

    /** What is asked of Slurm, as it was typed. It is kept while Slurm is not used. */
    public record Cluster(boolean isUsed, String partition, String account, String time, String memory) {
        public static final Cluster NONE = new Cluster(false, "", "", "", "");
    }

    /** Everything in a file, as it is written. */
    public static LaunchSettings of(String file) {
        return new LaunchSettings(file, "", List.of(), 0, true, Cluster.NONE);
    }

    static LaunchSettings of(ILaunchConfiguration stored) throws CoreException {
        return new LaunchSettings(
                stored.getAttribute("file", ""),
                stored.getAttribute("calculation", ""),
                stored.getAttribute("overrides", List.of()),
                stored.getAttribute("threads", 0),
                stored.getAttribute("cache", true),
                new Cluster(
                        stored.getAttribute("slurm", false),
                        stored.getAttribute("partition", ""),
                        stored.getAttribute("account", ""),
                        stored.getAttribute("time", ""),
                        stored.getAttribute("memory", "")));
    }

    public void storeIn(ILaunchConfigurationWorkingCopy stored) {
        stored.setAttribute("file", file);
        stored.setAttribute("calculation", calculation);
        stored.setAttribute("overrides", overrides);
        stored.setAttribute("threads", threads);
        stored.setAttribute("cache", useCache);
        stored.setAttribute("slurm", cluster.isUsed());
        stored.setAttribute("partition", cluster.partition());
        stored.setAttribute("account", cluster.account());
        stored.setAttribute("time", cluster.time());
        stored.setAttribute("memory", cluster.memory());
    }

    /**
     * Reads the file as it is saved. The results go beside it.
     *
     * @throws IOException with a message for the user, if there is nothing to run
     */
    Request request() throws IOException {
        XtalFile input = read();
        Optional<Diagnostic> error =
                input.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        String name = Path.of(file).getFileName().toString();
        if (error.isPresent()) {
            throw new IOException(error.get().line(name, input.text()));
        }
        try {
            return new Request(
                    input.job(Optional.of(calculation).filter(chosen -> !chosen.isEmpty())),
                    ResultFolder.of(name, Path.of(file).toAbsolutePath().getParent())
                            .path()
                            .toString(),
                    threads > 0
                            ? threads
                            : cluster.isUsed() ? 1 : Runtime.getRuntime().availableProcessors(),
                    useCache,
                    cluster.isUsed()
                            ? new SlurmOptions(cluster.partition(), cluster.account(), cluster.time(), cluster.memory())
                            : null);
        } catch (NoSuchElementException | IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    XtalFile read() throws IOException {
        try {
            String text = TextFiles.read(Path.of(file), XtalFile.MOST_MEGABYTES);
            return new XtalFile(
                    new Source(Path.of(file).getFileName().toString(), text, overrides),
                    Path.of(file).resolveSibling(""));
        } catch (IOException e) {
            throw new IOException(
                    file.isEmpty() ? "Choose a file." : file + " cannot be read: " + TextFiles.reason(e) + ".", e);
        }
    }
}

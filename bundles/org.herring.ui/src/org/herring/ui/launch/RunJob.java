package org.herring.ui.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Result;
import org.herring.formats.Summary;
import org.herring.runner.Progress;
import org.herring.runner.worker.Request;
import org.herring.runner.worker.WorkerProcess;
import org.herring.ui.Ui;
import org.herring.ui.results.History;
import org.herring.ui.results.ProgressView;
import org.herring.ui.results.Run;

/** One run in the worker, with its log in the console and its results in the views as they come. */
final class RunJob extends Job implements Progress {
    private static final MessageConsole CONSOLE =
            new MessageConsole("Herring", null, null, StandardCharsets.UTF_8.name(), true);
    private static final MessageConsoleStream LOG = CONSOLE.newMessageStream();

    static {
        CONSOLE.setWaterMarks(400_000, 500_000);
        ConsolePlugin.getDefault().getConsoleManager().addConsoles(new IConsole[] {CONSOLE});
    }

    private final Request request;
    private final Path file;
    private final WorkerProcess worker;
    private final Map<String, CalculationResult> soFar = new LinkedHashMap<>();
    private Optional<RunJob> before;
    private Optional<Chart> curve = Optional.empty();
    private volatile boolean cancelled;

    RunJob(Request request, Path file, WorkerProcess worker, Optional<RunJob> before) {
        super("Running " + file.getFileName());
        this.request = request;
        this.file = file;
        this.worker = worker;
        this.before = before;
    }

    boolean isUnderWay(Request other) {
        return getState() != NONE && !cancelled && request.equals(other);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            if (before.isPresent()) {
                before.get().join();
                before = Optional.empty();
            }
            line(getName());
            Result result = worker.run(request, this);
            LOG.println("\n" + Summary.text(result) + "The results are in " + request.folder() + "\n");
            History.show(History.add(result, Optional.of(file)));
            end(
                    !result.isConverged(),
                    result.isConverged() ? "Done." : "A calculation failed or is not converged. Its warnings say why.");
        } catch (IOException | InterruptedException e) {
            History.showLatest();
            end(!cancelled, cancelled ? "Stopped. Earlier results are unchanged." : e.getMessage());
            Ui.later(Runs::warmUp);
        }
        return cancelled ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    @Override
    protected void canceling() {
        cancelled = true;
        worker.stop();
    }

    @Override
    public void line(String message) {
        if (cancelled) {
            // The stop may have come before this run's worker had started.
            worker.stop();
        }
        LOG.println(message);
        Runs.STATE.set(new Runs.State(true, false, message, curve));
    }

    @Override
    public void chart(Chart chart) {
        curve = Optional.of(chart);
        Runs.STATE.set(new Runs.State(true, false, Runs.STATE.get().message(), curve));
    }

    @Override
    public void soFar(CalculationResult result) {
        boolean isFirst = soFar.isEmpty();
        soFar.put(result.name(), result);
        Run running = new Run(
                Optional.empty(),
                Optional.of(file),
                new Result("", List.of(), request.job().source(), List.copyOf(soFar.values())));
        if (isFirst) {
            History.show(running);
        } else {
            History.SHOWN.set(List.of(running));
        }
    }

    private void end(boolean isTrouble, String message) {
        LOG.println(message);
        Runs.STATE.set(new Runs.State(false, isTrouble, message, curve));
        if (isTrouble) {
            Ui.later(() -> Ui.reveal(ProgressView.ID));
        }
    }
}

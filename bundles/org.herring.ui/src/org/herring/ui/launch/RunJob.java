package org.herring.ui.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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
    private String lastLine = "";
    private Optional<Chart> curve = Optional.empty();
    private volatile boolean cancelled;
    private volatile boolean isLeft;
    private boolean hasWorker;
    private volatile CompletableFuture<Void> cancelling = CompletableFuture.completedFuture(null);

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

    /** Ends this run to make way for another, or for the IDE's end. Its tasks on a cluster go on. */
    void leave() {
        isLeft |= !cancelled;
        cancel();
    }

    /** Waits until the cluster has heard of any cancel. */
    void awaitCancel() {
        cancelling.join();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            if (before.isPresent()) {
                before.get().join();
                before = Optional.empty();
            }
            takeWorker();
            line(getName());
            Result result = worker.run(request, this);
            LOG.println("\n" + Summary.text(result) + "The results are in " + request.folder() + "\n");
            History.show(History.add(result, Optional.of(file)));
            end(
                    !result.isConverged(),
                    result.isConverged() ? "Done." : "A calculation failed or is not converged. Its warnings say why.");
        } catch (IOException | InterruptedException e) {
            releaseWorker();
            History.showLatest();
            end(!cancelled, cancelled ? stopped() : e.getMessage());
            Ui.later(Runs::warmUp);
        } finally {
            releaseWorker();
        }
        return cancelled ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    @Override
    protected synchronized void canceling() {
        cancelled = true;
        if (hasWorker && (request.slurm() == null || isLeft)) {
            worker.stop();
        } else if (hasWorker && cancelling.isDone()) {
            cancelling = CompletableFuture.runAsync(worker::cancel);
        }
    }

    @Override
    public void line(String message) {
        if (cancelled) {
            // The stop may have come before this run's worker had started.
            canceling();
        }
        lastLine = message;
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
        // The first result and the first row of a study each bring up their views.
        boolean isFirst = soFar.isEmpty()
                || !result.studied().isEmpty()
                        && soFar.values().stream()
                                .allMatch(earlier -> earlier.studied().isEmpty());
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

    private synchronized void takeWorker() throws InterruptedException {
        if (cancelled) {
            throw new InterruptedException();
        }
        hasWorker = true;
    }

    /** After this, nothing of this run can end the worker of the next. */
    private void releaseWorker() {
        synchronized (this) {
            hasWorker = false;
        }
        awaitCancel();
    }

    private String stopped() {
        if (request.slurm() == null) {
            return "Stopped. Earlier results are unchanged.";
        }
        return isLeft
                ? "The tasks of " + file.getFileName() + " go on in Slurm. Launch the same again to collect them."
                : "Stopped. " + lastLine;
    }

    private void end(boolean isTrouble, String message) {
        LOG.println(message);
        Runs.STATE.set(new Runs.State(false, isTrouble, message, curve));
        if (isTrouble) {
            Ui.later(() -> Ui.reveal(ProgressView.ID));
        }
    }
}

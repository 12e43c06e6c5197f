package org.herring.runner.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Result;
import org.herring.formats.InputFiles;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;
import org.herring.runner.Progress;

/** The IDE's side: keeps one worker warm, and starts another when that one has ended. */
public final class WorkerProcess {
    private static final long CANCEL_SECONDS = 60;

    private final List<String> command;
    private volatile boolean isOnCluster;
    private volatile Process process;

    /** A worker that the given launcher of the command line starts. */
    public WorkerProcess(Path launcher) {
        command = List.of(launcher.toString(), "worker");
    }

    /** Starts the worker ahead of the first run, unless it is running. */
    public synchronized Process start() throws IOException {
        if (process == null || !process.isAlive()) {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        }
        return process;
    }

    /**
     * Runs a request, and waits for its result. Only one may be under way.
     *
     * @throws IOException with a message for the user, if there is no result
     */
    @SuppressWarnings("resource") // The streams last as long as the worker.
    public Result run(Request request, Progress progress) throws IOException, InterruptedException {
        Process worker = start();
        BufferedReader replies = worker.inputReader(StandardCharsets.UTF_8);
        isOnCluster = request.slurm() != null;
        InputFiles files = InputFiles.of(request.job());
        send(worker, Json.text(request));
        for (String line = replies.readLine(); line != null; line = replies.readLine()) {
            // Anything else is what a plug-in, a library or a dying Java has printed.
            Reply reply = line.startsWith("{\"type\"") && line.endsWith("\"}")
                    ? Json.read(line, Reply.class)
                    : new Reply(Reply.Type.PROGRESS, line);
            switch (reply.type()) {
                case PROGRESS -> progress.line(reply.text());
                case CHART -> progress.chart(Json.read(reply.text(), Chart.class));
                case SO_FAR -> progress.soFar(Json.read(reply.text(), CalculationResult.class, files));
                case FAILED -> throw new IOException(reply.text());
                case DONE -> {
                    return ResultFile.parse(reply.text());
                }
            }
        }
        throw new IOException("The worker process ended during the run, with status " + worker.waitFor()
                + ". If you did not stop it, it may have run out of memory: try a smaller basis or fewer k points. "
                + "Earlier results are unchanged.");
    }

    /** The running worker, if there is one. */
    public Optional<ProcessHandle> handle() {
        return Optional.ofNullable(process).filter(Process::isAlive).map(Process::toHandle);
    }

    /** Ends the run for good, with its tasks on a cluster, and the worker too. This can take some seconds. */
    public void cancel() {
        Process worker = process;
        if (worker != null && isOnCluster) {
            send(worker, Worker.CANCEL);
            worker.onExit()
                    .completeOnTimeout(worker, CANCEL_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        stop();
    }

    @SuppressWarnings("resource") // The stream lasts as long as the worker.
    private static void send(Process worker, String line) {
        new PrintStream(worker.getOutputStream(), true, StandardCharsets.UTF_8).println(line);
    }

    /** Ends the worker at once, and with it a local run; tasks on a cluster go on. Every written file is whole. */
    public void stop() {
        handle().ifPresent(worker -> {
            worker.destroyForcibly();
            worker.onExit().join();
        });
    }
}

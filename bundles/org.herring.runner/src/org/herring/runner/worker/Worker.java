package org.herring.runner.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Result;
import org.herring.formats.InputFiles;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;
import org.herring.formats.ResultFolder;
import org.herring.runner.Execution;
import org.herring.runner.Progress;
import org.herring.runner.ResultWriter;
import org.herring.runner.Runner;

/** The worker's side: runs one request after another, until its input ends. */
public final class Worker implements Progress {
    /** The line that cancels the run and ends the worker; any other is a request. */
    static final String CANCEL = "cancel";

    private final PrintStream replies;
    private Optional<Execution> current = Optional.empty();
    private volatile InputFiles files = InputFiles.NONE;
    private boolean isCancelled;

    private Worker(OutputStream out) {
        replies = new PrintStream(out, true, StandardCharsets.UTF_8);
    }

    /** Returns as soon as the input ends, even during a run, so that a worker never outlives its IDE. */
    public static void serve(InputStream in, OutputStream out) throws IOException {
        Worker worker = new Worker(out);
        Runner.warmUp();
        BufferedReader requests = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            if (line.equals(CANCEL)) {
                worker.cancel();
                return;
            }
            String request = line;
            Thread.ofPlatform()
                    .daemon()
                    .uncaughtExceptionHandler(
                            (thread, fault) -> worker.reply(Reply.Type.FAILED, "The worker failed: " + fault))
                    .start(() -> worker.run(Json.read(request, Request.class)));
        }
    }

    @Override
    public void line(String message) {
        reply(Reply.Type.PROGRESS, message);
    }

    @Override
    public void chart(Chart chart) {
        reply(Reply.Type.CHART, Json.text(chart));
    }

    @Override
    public void soFar(CalculationResult result) {
        reply(Reply.Type.SO_FAR, Json.text(result, files));
    }

    private void run(Request request) {
        files = InputFiles.of(request.job());
        ResultWriter writer = new ResultWriter(new ResultFolder(Path.of(request.folder())));
        try {
            writer.prepare(request.job());
            Execution execution = request.execution(this);
            if (begin(execution)) {
                Result result = execution.result();
                line(writer.deliver(result, execution));
                reply(Reply.Type.DONE, ResultFile.text(result));
            }
        } catch (IOException | InterruptedException e) {
            reply(Reply.Type.FAILED, e.getMessage());
        }
    }

    private synchronized boolean begin(Execution execution) {
        current = Optional.of(execution);
        return !isCancelled;
    }

    private synchronized void cancel() {
        isCancelled = true;
        current.ifPresent(Execution::cancel);
    }

    private void reply(Reply.Type type, String text) {
        replies.println(Json.text(new Reply(type, text)));
    }
}

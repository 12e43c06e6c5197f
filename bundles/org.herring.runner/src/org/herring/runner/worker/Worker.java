package org.herring.runner.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.formats.Json;
import org.herring.formats.ResultFolder;
import org.herring.formats.TextFiles;
import org.herring.runner.Cache;
import org.herring.runner.Progress;
import org.herring.runner.Runner;

/** The worker's side: runs one request after another, until its input ends. */
public final class Worker implements Progress {
    private final PrintStream replies;

    private Worker(OutputStream out) {
        replies = new PrintStream(out, true, StandardCharsets.UTF_8);
    }

    /** Returns as soon as the input ends, even during a run, so that a worker never outlives its IDE. */
    public static void serve(InputStream in, OutputStream out) throws IOException {
        Worker worker = new Worker(out);
        Runner.warmUp();
        BufferedReader requests = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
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
        reply(Reply.Type.SO_FAR, Json.text(result));
    }

    private void run(Request request) {
        ResultFolder folder = new ResultFolder(Path.of(request.folder()));
        try {
            folder.prepare();
            Cache cache = request.useCache() ? Cache.ofUser() : Cache.OFF;
            folder.write(new Runner(request.threads(), cache, this).run(request.job()));
            reply(Reply.Type.DONE, "");
        } catch (IOException e) {
            reply(
                    Reply.Type.FAILED,
                    "The results cannot be written to " + folder.path() + ": " + TextFiles.reason(e) + ".");
        }
    }

    private void reply(Reply.Type type, String text) {
        replies.println(Json.text(new Reply(type, text)));
    }
}

package org.herring.runner;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.herring.api.job.Job;
import org.herring.api.result.Result;
import org.herring.formats.ResultFolder;
import org.herring.formats.TextFiles;

/** Writes a result into its folder. Every failure has a message for the user. */
public record ResultWriter(ResultFolder folder) {
    /** Finds out before the run whether the folder will take the result. */
    public void prepare(Job job) throws IOException {
        try {
            folder.prepare(job);
        } catch (IOException e) {
            throw new IOException(cannotWrite(e), e);
        }
    }

    /** Writes the result, and says where it is. If the folder fails, the result goes among the temporary files. */
    public String deliver(Result result, Execution from) throws IOException {
        String message;
        try {
            message = "The results are in " + folder.path()
                    + folder.write(result)
                            .map(earlier -> "\nThose of the run before have moved to " + earlier)
                            .orElse("");
        } catch (IOException e) {
            throw new IOException(cannotWrite(e) + " Earlier results are unchanged." + rescue(result), e);
        }
        try {
            from.tidy();
            return message;
        } catch (IOException e) {
            return message + "\nSome working files remain there: " + TextFiles.reason(e);
        }
    }

    private String cannotWrite(IOException failure) {
        String reason = TextFiles.reason(failure);
        String file = failure instanceof FileSystemException named
                ? Objects.toString(named.getOtherFile(), named.getFile())
                : null;
        boolean saysMore = file != null
                && !reason.contains(file)
                && !file.equals(folder.path().toString())
                && !file.matches(".*" + TextFiles.PARTIAL);
        return "The results cannot be written to " + folder.path() + ": " + (saysMore ? file + ": " : "") + reason
                + ".";
    }

    private static String rescue(Result result) {
        try {
            Path spare = Files.createTempDirectory("herring-results-");
            new ResultFolder(spare).write(result);
            return " The new ones are in " + spare + " instead; move them to a lasting place.";
        } catch (IOException noRoomThereEither) {
            return "";
        }
    }
}

package org.herring.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.herring.api.result.Result;
import org.herring.cli.Herring;
import org.herring.formats.ResultFile;

/** Quick inputs, and the command line in this process. */
final class Runs {

    /** The exit status, and all that was printed. */
    record Said(int status, String text) {}

    private Runs() {}

    static Said herring(Object... words) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        int status = Herring.execute(
                both, both, Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Said(status, both.toString(StandardCharsets.UTF_8));
    }

    static Result resultIn(Path folder) throws IOException {
        return ResultFile.read(folder.resolve(ResultFile.NAME));
    }
}

package org.herring.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.herring.api.job.Study;
import org.herring.api.result.Result;
import org.herring.cli.Herring;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;

/** Quick inputs, and the command line in this process. */
final class Runs {
    /** Four pieces, of some milliseconds each. */
    static final String STUDY = "let cutoff = 6 Ry\n" + Inputs.SILICON + """
            let table = fourierTable {
                a = 10.26 bohr, shells = [3, 8, 11], values = [-0.21, 0.04, 0.08] Ry, others = zero, electrons = 8
            }
            calculation Study for Silicon {
                potential = table
                method = opw { cutoff = cutoff }
                compute levels { at = [Gamma, (0.5, 0, 0.5)] }
                converge cutoff over [4 Ry, 5 Ry, 6 Ry]
            }
            calculation Line for Silicon {
                potential = table
                method = opw { cutoff = 4.5 Ry }
                compute bands { path = [L, Gamma], points = 4 }
            }
            """;

    /** The exit status, and all that was printed. */
    record Said(int status, String text) {}

    private Runs() {}

    static Said herring(Object... words) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        int status = Herring.execute(
                both, both, Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Said(status, both.toString(StandardCharsets.UTF_8));
    }

    /** The text of a result file with all its times, which differ from run to run, left out. */
    static String timeless(Result result) {
        JsonObject file = Json.read(ResultFile.text(result), JsonObject.class);
        for (JsonElement calculation : file.getAsJsonArray("calculations")) {
            calculation.getAsJsonObject().remove("seconds");
            calculation.getAsJsonObject().getAsJsonArray("tables").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .filter(table -> table.get("name").getAsString().equals(Study.TABLE))
                    .flatMap(table -> table.getAsJsonArray("rows").asList().stream())
                    .forEach(row -> row.getAsJsonArray().asList().removeLast());
        }
        return file.toString();
    }

    static Result resultIn(Path folder) throws IOException {
        return ResultFile.read(folder.resolve(ResultFile.NAME));
    }
}

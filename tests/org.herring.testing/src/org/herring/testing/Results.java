package org.herring.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.api.result.Table;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;

/** Picks parts out of results. */
public final class Results {
    private Results() {}

    public static double value(CalculationResult result, String name) {
        return result.values().get(name).value();
    }

    public static Table table(CalculationResult result, String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static List<Object> column(Table table, String name) {
        return table.rows().stream().map(row -> row.get(table.indexOf(name))).toList();
    }

    public static double[] energies(Levels levels) {
        return levels.energies().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The text of a result file with all its times, which differ from run to run, left out. */
    public static String timeless(Result result) {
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
}

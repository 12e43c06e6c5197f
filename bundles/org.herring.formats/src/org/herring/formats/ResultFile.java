package org.herring.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.herring.api.result.Result;

/** The file {@code result.json}. Fields may be added to its format; none changes its meaning or goes. */
public final class ResultFile {
    public static final String NAME = "result.json";
    private static final int FORMAT = 1;
    private static final int MOST_MEGABYTES = 500;

    private ResultFile() {}

    /** The file's text. It is all ASCII, so that no terminal's or reader's encoding can garble it. */
    public static String text(Result result) {
        JsonObject file = new JsonObject();
        file.addProperty("format", FORMAT);
        file.asMap().putAll(Json.tree(result).asMap());
        StringBuilder laidOut = new StringBuilder();
        layOut(file, "\n", laidOut);
        StringBuilder ascii = new StringBuilder();
        laidOut.chars()
                .forEach(c -> ascii.append(
                        c < 127 ? Character.toString(c) : "\\u" + HexFormat.of().toHexDigits((char) c)));
        return ascii.append('\n').toString();
    }

    /** Reads a result, or says in the exception's message what the file is instead. */
    public static Result read(Path file) throws IOException {
        return parse(TextFiles.read(file, MOST_MEGABYTES));
    }

    /** The same for the text of a file. */
    public static Result parse(String text) throws IOException {
        try {
            JsonObject tree = Json.read(text, JsonObject.class);
            int format = tree.get("format").getAsInt();
            if (format > FORMAT) {
                throw new IOException(
                        "it has format " + format + ", from a newer Herring; this one reads up to " + FORMAT);
            }
            return Json.read(tree, Result.class);
        } catch (RuntimeException | StackOverflowError e) {
            throw new IOException("it is damaged, or not a result of Herring", e);
        }
    }

    /** An array or an object of plain values takes one line, so a table has one for each row. */
    private static void layOut(JsonElement json, String newLine, StringBuilder out) {
        List<JsonElement> members = json instanceof JsonArray array
                ? array.asList()
                : json instanceof JsonObject object ? List.copyOf(object.asMap().values()) : List.of();
        if (members.stream().noneMatch(member -> member.isJsonArray() || member.isJsonObject())) {
            out.append(json);
            return;
        }
        List<String> keys = json instanceof JsonObject object ? List.copyOf(object.keySet()) : List.of();
        out.append(keys.isEmpty() ? '[' : '{');
        for (int i = 0; i < members.size(); i++) {
            out.append(i == 0 ? "" : ",").append(newLine).append("  ");
            out.append(keys.isEmpty() ? "" : new JsonPrimitive(keys.get(i)) + ": ");
            layOut(members.get(i), newLine + "  ", out);
        }
        out.append(newLine).append(keys.isEmpty() ? ']' : '}');
    }
}

package org.herring.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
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
        file.asMap()
                .putAll(InputFiles.NONE
                        .leaveOut(Json.wholeTree(result))
                        .getAsJsonObject()
                        .asMap());
        StringBuilder laidOut = new StringBuilder();
        layOut(file, "\n", laidOut);
        StringBuilder ascii = new StringBuilder(laidOut.length() + 1);
        laidOut.chars().forEach(c -> {
            if (c < 127) {
                ascii.append((char) c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            }
        });
        return ascii.append('\n').toString();
    }

    /** Reads a result, or says in the exception's message what the file is instead. */
    public static Result read(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            // Read piece by piece, a file of any size takes only the memory of what is distinct in it.
            try (Reader text = Files.newBufferedReader(file)) {
                return parse(text);
            } catch (IOException e) {
                // An editor may have saved it in another encoding. If not, the failure comes again.
            }
        }
        return parse(TextFiles.read(file, MOST_MEGABYTES));
    }

    /** The same for the text of a file. */
    public static Result parse(String text) throws IOException {
        return parse(new StringReader(text));
    }

    private static Result parse(Reader text) throws IOException {
        try {
            JsonObject tree = Json.parse(text).getAsJsonObject();
            int format = tree.get("format").getAsInt();
            if (format > FORMAT) {
                throw new IOException(
                        "it has format " + format + ", from a newer Herring; this one reads up to " + FORMAT);
            }
            return Json.read(InputFiles.NONE.fillIn(tree), Result.class);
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

package org.herring.formats;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.herring.api.component.Value;
import org.herring.api.result.Attachment;
import org.herring.api.result.Status;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** Jobs and results as JSON. Numbers keep every digit, and a field that is null is left out. */
public final class Json {
    /** Each level of a value takes two, and Gson's own limit would refuse a long sum in a formula. */
    private static final int DEEPEST_NESTING = 700;

    private static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .registerTypeHierarchyAdapter(Value.class, new Form<>(Json::ofValue, Json::toValue))
            .registerTypeAdapter(Crystal.class, new Form<>(Json::ofCrystal, Json::toCrystal))
            .registerTypeAdapter(Status.class, new Form<>(status -> new JsonPrimitive(status.text()), Json::toStatus))
            .setExclusionStrategies(new AttachedText())
            .create();

    /** An attached file is only listed. */
    private record AttachedText() implements ExclusionStrategy {
        @Override
        public boolean shouldSkipField(FieldAttributes field) {
            return field.getDeclaringClass() == Attachment.class
                    && field.getName().equals("text");
        }

        @Override
        public boolean shouldSkipClass(Class<?> type) {
            return false;
        }
    }

    private record Form<T>(Function<T, JsonElement> writer, Function<JsonElement, T> reader)
            implements JsonSerializer<T>, JsonDeserializer<T> {
        @Override
        public JsonElement serialize(T object, Type type, JsonSerializationContext context) {
            return writer.apply(object);
        }

        @Override
        public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            return reader.apply(json);
        }
    }

    private record StoredAtom(String element, double[] fractional, double moment) {}

    private record StoredCrystal(
            String name,
            List<double[]> latticeBohr,
            List<StoredAtom> atoms,
            Double toleranceBohr,
            List<Crystal.Remark> remarks) {}

    /** A value that JSON has no type for: a number or a vector with its unit, or a block. */
    private record StoredValue(Double value, double[] vector, String unit, String name, Map<String, Value> settings) {}

    private record StoredArithmetic(String operator, List<Value> operands, String unit) {}

    private Json() {}

    /** The object on one line. */
    public static String text(Object object) {
        return text(object, InputFiles.NONE);
    }

    /** The same, without the texts of files that the reader has. */
    public static String text(Object object, InputFiles known) {
        return GSON.toJson(known.leaveOut(wholeTree(object)));
    }

    /** The same with only the digest of each file, which is enough to tell one object from another. */
    public static String outline(Object object) {
        return text(object, InputFiles.of(object));
    }

    public static <T> T read(String text, Class<T> type) {
        return read(text, type, InputFiles.NONE);
    }

    /** Reads what was written without the texts of these files. */
    public static <T> T read(String text, Class<T> type, InputFiles known) {
        return read(known.fillIn(parse(new StringReader(text))), type);
    }

    /** A copy of a record under another name, whatever other fields it has. */
    public static <T extends Record> T renamed(T original, String name, Class<T> type) {
        JsonObject fields = wholeTree(original).getAsJsonObject();
        fields.addProperty("name", name);
        return read(fields, type);
    }

    /** Long texts that are equal become one in memory: release 0.1 wrote a file again for each point of a study. */
    static JsonElement parse(Reader text) {
        JsonReader reader = new JsonReader(text) {
            @Override
            public String nextString() throws IOException {
                return InputFiles.shared(super.nextString());
            }
        };
        reader.setNestingLimit(DEEPEST_NESTING);
        return GSON.fromJson(reader, JsonElement.class);
    }

    /** With the text of a file wherever it is named. */
    static JsonElement wholeTree(Object object) {
        return GSON.toJsonTree(object);
    }

    static <T> T read(JsonElement tree, Class<T> type) {
        return GSON.fromJson(tree, type);
    }

    private static JsonElement ofValue(Value value) {
        return GSON.toJsonTree(
                switch (value) {
                    case Value.Quantity plain when plain.unit().equals(Unit.NONE) -> plain.number();
                    case Value.Quantity quantity ->
                        new StoredValue(quantity.number(), null, quantity.unit().symbol(), null, null);
                    case Value.Vector vector ->
                        new StoredValue(
                                null, vector.numbers().toArray(), vector.unit().symbol(), null, null);
                    case Value.Block block -> new StoredValue(null, null, null, block.name(), block.entries());
                    case Value.Text text -> InputFiles.stored(text.content());
                    case Value.Symbolic node ->
                        new StoredArithmetic(
                                node.operator(),
                                node.operands(),
                                Unit.atomic(node.dimension()).symbol());
                    case Value.Sequence list -> list.items();
                    case Value.Flag flag -> flag.on();
                    case Value.Name name -> name.text();
                });
    }

    private static Value toValue(JsonElement json) {
        if (json instanceof JsonArray array) {
            return new Value.Sequence(array.asList().stream().map(Json::toValue).toList());
        }
        if (json instanceof JsonPrimitive single) {
            return single.isBoolean()
                    ? new Value.Flag(single.getAsBoolean())
                    : single.isNumber()
                            ? Value.Quantity.of(single.getAsDouble())
                            : new Value.Name(single.getAsString());
        }
        if (json.getAsJsonObject().has("text")) {
            return new Value.Text(json.getAsJsonObject().get("text").getAsString());
        }
        if (json.getAsJsonObject().has("operator")) {
            StoredArithmetic node = read(json, StoredArithmetic.class);
            return new Value.Symbolic(
                    node.operator(),
                    node.operands(),
                    Unit.ofSymbol(node.unit()).orElseThrow().dimension());
        }
        StoredValue stored = read(json, StoredValue.class);
        if (stored.settings() != null) {
            return new Value.Block(stored.name(), stored.settings());
        }
        Unit unit = Unit.ofSymbol(stored.unit()).orElseThrow();
        return stored.vector() == null
                ? new Value.Quantity(stored.value(), unit)
                : new Value.Vector(vector(stored.vector()), unit);
    }

    private static JsonElement ofCrystal(Crystal crystal) {
        return wholeTree(new StoredCrystal(
                crystal.name(),
                crystal.lattice().vectors().stream().map(Vector3::toArray).toList(),
                crystal.atoms().stream()
                        .map(atom -> new StoredAtom(
                                atom.element().symbol(), atom.fractional().toArray(), atom.moment()))
                        .toList(),
                crystal.toleranceBohr(),
                crystal.remarks()));
    }

    private static Crystal toCrystal(JsonElement json) {
        StoredCrystal stored = read(json, StoredCrystal.class);
        List<Vector3> vectors = stored.latticeBohr().stream().map(Json::vector).toList();
        return new Crystal(
                stored.name(),
                new Lattice(vectors.get(0), vectors.get(1), vectors.get(2)),
                stored.atoms().stream()
                        .map(atom -> new Atom(
                                Element.named(atom.element()).orElseThrow(), vector(atom.fractional()), atom.moment()))
                        .toList(),
                Objects.requireNonNullElse(stored.toleranceBohr(), Crystal.DEFAULT_TOLERANCE_BOHR),
                Objects.requireNonNullElse(stored.remarks(), List.of()));
    }

    private static Status toStatus(JsonElement json) {
        return Arrays.stream(Status.values())
                .filter(status -> status.text().equals(json.getAsString()))
                .findFirst()
                .orElseThrow();
    }

    private static Vector3 vector(double[] components) {
        return new Vector3(components[0], components[1], components[2]);
    }
}

package org.herring.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The texts of the files that a job holds, by their digests. Every point of a study names the same files, so JSON has
 * each text only where it first appears, and else just its digest. A text that writer and reader both know is left out.
 */
public record InputFiles(Map<String, String> byDigest) {
    public static final InputFiles NONE = new InputFiles(Map.of());

    private static final String TEXT = "text";
    private static final String DIGEST = "sha256";

    /** A text up to this length takes little more room than its digest. */
    private static final int LONGEST_REPEATED = 200;

    private static final Map<String, String> DIGESTS = Collections.synchronizedMap(new WeakHashMap<>());

    public InputFiles {
        byDigest = Map.copyOf(byDigest);
    }

    /** Those in a job, or in anything else that has a form in JSON. */
    public static InputFiles of(Object holder) {
        return new InputFiles(texts(places(Json.wholeTree(holder))));
    }

    /** The one copy of a long text that the process keeps. */
    public static String shared(String text) {
        return text.length() > LONGEST_REPEATED ? text.intern() : text;
    }

    /** The form of a text, before any is left out. */
    static JsonObject stored(String text) {
        JsonObject stored = new JsonObject();
        if (text.length() > LONGEST_REPEATED) {
            stored.addProperty(DIGEST, DIGESTS.computeIfAbsent(text, Digest::of));
        }
        stored.addProperty(TEXT, text);
        return stored;
    }

    /** Takes out of a tree the texts that are among these, and each repetition of any other. */
    JsonElement leaveOut(JsonElement tree) {
        Set<String> known = new HashSet<>(byDigest.keySet());
        for (JsonObject place : places(tree)) {
            if (!known.add(place.get(DIGEST).getAsString())) {
                place.remove(TEXT);
            }
        }
        return tree;
    }

    /** Puts them back, whatever order another program may have given the fields. */
    JsonElement fillIn(JsonElement tree) {
        List<JsonObject> places = places(tree);
        Map<String, String> texts = texts(places);
        texts.putAll(byDigest);
        for (JsonObject place : places) {
            String digest = place.get(DIGEST).getAsString();
            if (!texts.containsKey(digest)) {
                throw new JsonParseException("The text with the digest " + digest + " is missing");
            }
            place.addProperty(TEXT, texts.get(digest));
        }
        return tree;
    }

    private static Map<String, String> texts(List<JsonObject> places) {
        Map<String, String> texts = new HashMap<>();
        places.stream()
                .filter(place -> place.has(TEXT))
                .forEach(place -> texts.putIfAbsent(
                        place.get(DIGEST).getAsString(), place.get(TEXT).getAsString()));
        return texts;
    }

    private static List<JsonObject> places(JsonElement tree) {
        List<JsonObject> places = new ArrayList<>();
        collect(tree, places);
        return places;
    }

    private static void collect(JsonElement json, List<JsonObject> places) {
        if (json instanceof JsonArray array) {
            array.forEach(item -> collect(item, places));
        } else if (json instanceof JsonObject object) {
            // A plug-in may have a setting of this name.
            if (object.get(DIGEST) instanceof JsonPrimitive digest
                    && digest.getAsString().matches(Digest.FORM)) {
                places.add(object);
            } else {
                object.asMap().values().forEach(member -> collect(member, places));
            }
        }
    }
}

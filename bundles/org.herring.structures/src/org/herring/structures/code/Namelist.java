package org.herring.structures.code;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.structures.file.FileToken;

/** The numbers and logical values of a Fortran namelist. Its strings are passed over. */
final class Namelist {
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("'[^']*+'|\"[^\"]*+\"|\u2018[^\u2019]*+\u2019|[!#].*");
    private static final Pattern END = Pattern.compile("(?i)/|&end");
    private static final Pattern KEY =
            Pattern.compile("(?<!\\w)([A-Za-z]\\w*+)\\s*+(?:\\(\\s*+(\\d{0,4})[^()]*+\\))?\\s*+=");

    private final Line header;
    private final Map<String, Map<Integer, FileToken>> values = new HashMap<>();
    private Map<Integer, FileToken> current = new HashMap<>();
    private int index;

    /** Reads up to the closing slash, from a first line that has been read. */
    Namelist(Line header, Lines lines) {
        this.header = header;
        Line line = new Line(header.number(), header.text().replaceFirst("&\\w+", ""));
        while (!read(line)) {
            line = lines.next("the / that closes " + header.word(0, "").brief());
        }
    }

    Line header() {
        return header;
    }

    /** An element of an array, counted from 1. */
    Optional<FileToken> find(String name, int element) {
        return Optional.ofNullable(
                values.getOrDefault(name.toLowerCase(Locale.ROOT), Map.of()).get(element));
    }

    Optional<FileToken> find(String name) {
        find(name, 2).ifPresent(second -> {
            throw second.refusal(name + " takes one value, and " + second.quoted() + " follows it. Correct the line.");
        });
        return find(name, 1);
    }

    /** The number, or 0 if it is not set. */
    double number(String name) {
        return find(name).map(word -> Line.number(word, name)).orElse(0.0);
    }

    double number(String name, int element) {
        return find(name, element)
                .map(word -> Line.number(word, name + "(" + element + ")"))
                .orElse(0.0);
    }

    Optional<Integer> integer(String name, int least, int most) {
        return find(name).map(word -> Line.integer(word, name, least, most));
    }

    boolean flag(String name, boolean otherwise) {
        return find(name).map(word -> Line.flag(word, name)).orElse(otherwise);
    }

    /** Says whether the line ends the namelist. */
    private boolean read(Line line) {
        String code = STRING_OR_COMMENT
                .matcher(line.text())
                .replaceAll(found -> found.group().matches("[!#].*") ? "" : "''");
        Matcher end = END.matcher(code);
        boolean ends = end.find();
        if (ends && code.substring(end.end()).matches("\\s*[\\d.(].*")) {
            throw line.refusal("a / ends a namelist, so it cannot divide. Write the value as a decimal number.");
        }
        code = ends ? code.substring(0, end.start()) : code;
        Matcher key = KEY.matcher(code);
        int from = 0;
        while (key.find()) {
            assign(line, code.substring(from, key.start()));
            current = values.computeIfAbsent(key.group(1).toLowerCase(Locale.ROOT), any -> new HashMap<>());
            index = key.group(2) == null || key.group(2).isEmpty() ? 1 : Integer.parseInt(key.group(2));
            from = key.end();
        }
        assign(line, code.substring(from));
        return ends;
    }

    /** Nothing between two commas leaves an element as it is. */
    private void assign(Line line, String text) {
        String marked = text.replace(';', ' ').replaceAll(",\\s*+(?=,)", ", null ");
        for (FileToken word : new Line(line.number(), marked).expanded().words()) {
            if (!word.text().equals("null")) {
                current.put(index, word);
            }
            index++;
        }
    }
}

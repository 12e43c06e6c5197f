package org.herring.language.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.herring.language.text.Quotations;
import org.herring.language.text.Token;

/**
 * How the files that an input may name stood when it was read. Any quotation may be a name.
 *
 * @param states for each name, what changes when its file comes, goes or is written
 */
record NamedFiles(Path folder, Map<String, List<Object>> states) {
    /** More quotations than this are not followed, since they are looked at every second. */
    private static final int MOST = 200;

    static NamedFiles in(String text, Path folder) {
        return new NamedFiles(
                folder,
                Token.each(text)
                        .filter(token -> token.type() == Token.Type.TEXT)
                        .map(token -> Quotations.content(token.text()))
                        .distinct()
                        .limit(MOST)
                        .collect(Collectors.toMap(name -> name, name -> state(folder, name))));
    }

    boolean haveChanged() {
        return states.entrySet().stream().anyMatch(was -> !was.getValue().equals(state(folder, was.getKey())));
    }

    private static List<Object> state(Path folder, String name) {
        try {
            // A pattern is followed by the folder in which its first wildcard stands.
            Path file = folder.resolve(name.replaceFirst("(^|/)[^/]*[*?{].*", "$1"));
            return Files.exists(file)
                    ? List.of(Files.size(file), Files.getLastModifiedTime(file), Files.isReadable(file))
                    : List.of();
        } catch (IOException | InvalidPathException noFile) {
            return List.of();
        }
    }
}

package org.herring.structures.file;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.herring.crystal.internal.PlainText;

/** The tags, keywords and values of a CIF, one at a time. A quote that is never closed ends with its line. */
final class CifTokens {
    /** What a token is. */
    enum Type {
        BLOCK,
        LOOP,
        TAG,
        VALUE,
        END
    }

    /** Magnetic CIFs hold lists of numbers whether or not they declare version 2.0. */
    private static final Pattern NUMBER_LIST = Pattern.compile("\\[[-+\\d.,/()eE\\s\\[\\]]{0,2000}\\](?!\\S)");

    private static final Pattern VERSION_TWO =
            Pattern.compile("^#\\\\#CIF_2\\.", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    private final boolean isVersionTwo;
    private final String text;
    private int offset;
    private int line = 1;
    private Type type;
    private FileToken word;

    CifTokens(String text) {
        String plain = PlainText.of(text);
        isVersionTwo = VERSION_TWO.matcher(plain).find();
        this.text =
                isVersionTwo ? plain : plain.replaceAll("[\u2018\u2019]", "'").replaceAll("[\u201C\u201D]", "\"");
        next();
    }

    Type type() {
        return type;
    }

    FileToken peek() {
        return word;
    }

    /** Returns the present token, and moves on. */
    FileToken next() {
        FileToken present = word;
        skipBlanks();
        type = Type.VALUE;
        if (offset >= text.length()) {
            type = Type.END;
            word = new FileToken("", line);
        } else if (beginsList()) {
            word = list();
        } else {
            word = quoted("").orElseGet(this::bare);
        }
        return present;
    }

    private boolean beginsList() {
        return isVersionTwo
                ? "[{".indexOf(text.charAt(offset)) >= 0
                : text.charAt(offset) == '['
                        && NUMBER_LIST
                                .matcher(text)
                                .region(offset, text.length())
                                .lookingAt();
    }

    /** A list or a table of CIF 2.0, however deep, as one value: the words in it, parted by spaces. */
    private FileToken list() {
        FileToken start = new FileToken("", line);
        StringJoiner words = new StringJoiner(" ");
        int depth = 0;
        do {
            skipBlanks();
            if (offset >= text.length() || text.charAt(offset) == '_') {
                throw start.refusal("the list or table that begins here never ends. Close it with its bracket.");
            }
            char next = text.charAt(offset);
            if ("[]{}:".indexOf(next) >= 0) {
                depth += "[{".indexOf(next) >= 0 ? 1 : next == ':' ? 0 : -1;
                offset++;
            } else {
                words.add(quoted("]}:").map(FileToken::text).orElseGet(() -> upTo("[]{}")));
            }
        } while (depth > 0);
        return new FileToken(words.toString(), start.line());
    }

    /** The text field or the quotation that begins here, if one does; a blank or one of some marks follows it. */
    private Optional<FileToken> quoted(String marks) {
        if (text.charAt(offset) == ';' && (offset == 0 || text.charAt(offset - 1) == '\n')) {
            return Optional.of(field(1, "\n;"));
        }
        if (text.startsWith("'''", offset) || text.startsWith("\"\"\"", offset)) {
            return Optional.of(field(3, text.substring(offset, offset + 3)));
        }
        return "'\"".indexOf(text.charAt(offset)) >= 0 ? Optional.of(quotation(marks)) : Optional.empty();
    }

    private void skipBlanks() {
        for (boolean inComment = false; offset < text.length(); offset++) {
            char next = text.charAt(offset);
            inComment = next != '\n' && (inComment || next == '#');
            if (!inComment && !endsWord(offset, "")) {
                return;
            }
            line += next == '\n' ? 1 : 0;
        }
    }

    private FileToken field(int opening, String closing) {
        int end = text.indexOf(closing, offset + opening);
        if (end < 0) {
            throw new FileToken("", line)
                    .refusal("the text that begins here never ends, so the file may be cut short. Close it with "
                            + closing.strip() + " at the start of a line.");
        }
        FileToken field = new FileToken(text.substring(offset + opening, end).strip(), line);
        for (; offset < end + closing.length(); offset++) {
            line += text.charAt(offset) == '\n' ? 1 : 0;
        }
        return field;
    }

    private FileToken quotation(String marks) {
        char quote = text.charAt(offset);
        int start = ++offset;
        while (offset < text.length() && text.charAt(offset) != '\n') {
            if (text.charAt(offset++) == quote && endsWord(offset, marks)) {
                return new FileToken(text.substring(start, offset - 1).strip(), line);
            }
        }
        return new FileToken(text.substring(start, offset).strip(), line);
    }

    private FileToken bare() {
        String bare = upTo("");
        if (bare.charAt(0) == '_') {
            type = Type.TAG;
            // The newer dictionaries part category and item with a point.
            return new FileToken(bare.toLowerCase(Locale.ROOT).replace('.', '_'), line);
        }
        type = bare.equalsIgnoreCase("loop_")
                ? Type.LOOP
                : bare.regionMatches(true, 0, "data_", 0, 5) ? Type.BLOCK : Type.VALUE;
        return new FileToken(type == Type.BLOCK ? bare.substring(5) : bare, line);
    }

    private String upTo(String marks) {
        int start = offset;
        while (!endsWord(offset, marks)) {
            offset++;
        }
        return text.substring(start, offset);
    }

    private boolean endsWord(int place, String marks) {
        return place >= text.length() || text.charAt(place) <= ' ' || marks.indexOf(text.charAt(place)) >= 0;
    }
}

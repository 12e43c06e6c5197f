package org.herring.structures.file;

import java.util.Locale;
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

    private final String text;
    private int offset;
    private int line = 1;
    private Type type;
    private FileToken word;

    CifTokens(String text) {
        this.text = PlainText.of(text).replaceAll("[\u2018\u2019]", "'").replaceAll("[\u201C\u201D]", "\"");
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
        } else if (text.charAt(offset) == ';' && (offset == 0 || text.charAt(offset - 1) == '\n')) {
            word = field(1, "\n;");
        } else if (text.startsWith("'''", offset) || text.startsWith("\"\"\"", offset)) {
            word = field(3, text.substring(offset, offset + 3));
        } else {
            word = "'\"".indexOf(text.charAt(offset)) >= 0 ? quotation() : bare();
        }
        return present;
    }

    private void skipBlanks() {
        for (boolean inComment = false; offset < text.length(); offset++) {
            char next = text.charAt(offset);
            inComment = next != '\n' && (inComment || next == '#');
            if (!inComment && !endsWord(offset)) {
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

    private FileToken quotation() {
        char quote = text.charAt(offset);
        int start = ++offset;
        while (offset < text.length() && text.charAt(offset) != '\n') {
            if (text.charAt(offset++) == quote && endsWord(offset)) {
                return new FileToken(text.substring(start, offset - 1).strip(), line);
            }
        }
        return new FileToken(text.substring(start, offset).strip(), line);
    }

    private FileToken bare() {
        int start = offset;
        while (!endsWord(offset)) {
            offset++;
        }
        String bare = text.substring(start, offset);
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

    private boolean endsWord(int place) {
        return place >= text.length() || text.charAt(place) <= ' ';
    }
}

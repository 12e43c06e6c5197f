package org.herring.language.text;

import java.util.Arrays;
import java.util.Iterator;

/**
 * Finds where each quotation ends. The grammar's lexer ends one at the first closing quote of either shape, and knows
 * no escape, which is right for "C:\data\" and for a pair of unlike quotes. A line that makes sense so is read so. In
 * any other, a quotation ends at the quote that matches its first, and the lexer is not shown the quotes within.
 */
public final class Quotations {
    private static final char OPENING = '\u201C';
    private static final char CLOSING = '\u201D';
    private static final String[] BEFORE_VALUES = {"=", ",", "[", "(", "+", "from", "over", "compute", "at", "moment"};

    private final String text;
    private final char[] masked;
    private int lineEnd = -1;
    private boolean isSimple;

    private Quotations(String text) {
        this.text = text;
        masked = text.toCharArray();
    }

    /** What a quotation says, without its quotes and escapes. */
    public static String content(String quotation) {
        String inner = quotation.substring(1, quotation.length() - 1);
        return switch (quotation.charAt(0)) {
            case '\'' -> inner.replace("''", "'");
            case '"' -> inner.replaceAll("[\\\\\"]\"", "\"");
            default -> inner;
        };
    }

    /** A plain text with each quotation in a form that the lexer takes whole; no offset changes. */
    static String masked(String plain) {
        Quotations quotations = new Quotations(plain);
        int offset = 0;
        while (offset < plain.length()) {
            offset = quotations.pass(offset);
        }
        return new String(quotations.masked);
    }

    /** Passes a comment, a quotation or a character, and returns the offset after it. */
    private int pass(int start) {
        if (text.startsWith("//", start)) {
            return Lines.end(text, start);
        }
        if (text.startsWith("/*", start)) {
            int end = text.indexOf("*/", start + 2);
            return end < 0 ? text.length() : end + 2;
        }
        if (!opens(start)) {
            return start + 1;
        }
        if (start > lineEnd) {
            lineEnd = Lines.end(text, start);
            isSimple = isSimple(text.substring(start, lineEnd));
        }
        int end = isSimple ? -1 : matching(start);
        if (end < 0) {
            isSimple = true;
            return afterFirstClosing(start);
        }
        Arrays.fill(masked, start, end, '_');
        masked[start] = '"';
        masked[end] = '"';
        return end + 1;
    }

    /** A prime, as in K', opens nothing. */
    private boolean opens(int offset) {
        char here = text.charAt(offset);
        return here == '"'
                || here == OPENING
                || here == '\'' && (offset == 0 || !Character.isLetterOrDigit(text.charAt(offset - 1)));
    }

    /** Whether the lexer's own reading leaves no sign over, and puts each further quotation where a value can begin. */
    private static boolean isSimple(String restOfLine) {
        Token before = null;
        for (Iterator<Token> tokens = Token.lexed(restOfLine, restOfLine).iterator(); tokens.hasNext(); ) {
            Token token = tokens.next();
            if (token.text().startsWith("/*") || token.type() == Token.Type.COMMENT) {
                continue;
            }
            if (token.type() == Token.Type.STRAY
                    || token.type() == Token.Type.TEXT && before != null && !before.is(BEFORE_VALUES)) {
                return false;
            }
            before = token;
        }
        return true;
    }

    /** The offset of the quote that matches an opening one, or -1 if its line has none. */
    private int matching(int start) {
        char quote = text.charAt(start);
        int depth = 1;
        for (int i = start + 1; i < lineEnd; i++) {
            char here = text.charAt(i);
            if (quote == OPENING) {
                depth += here == OPENING ? 1 : here == CLOSING ? -1 : 0;
            } else if ((here == quote || here == '\\' && quote == '"')
                    && i + 1 < lineEnd
                    && text.charAt(i + 1) == quote) {
                i++;
            } else if (here == quote) {
                depth = 0;
            }
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private int afterFirstClosing(int start) {
        if (text.charAt(start) == '\'') {
            return start + 1;
        }
        int end = start + 1;
        while (end < lineEnd && text.charAt(end) != '"' && text.charAt(end) != CLOSING) {
            end++;
        }
        return end + 1;
    }
}

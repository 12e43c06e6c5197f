package org.herring.language.text;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The lines of a text, which end in LF, CR LF or a lone CR. */
public final class Lines {
    /** Matches one line end. */
    public static final Pattern END = Pattern.compile("\r\n?|\n");

    private Lines() {}

    /** Where the line around an offset begins. */
    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && !isEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the characters of the line around an offset end. */
    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** How many line ends a text holds. */
    public static int breaks(String text) {
        return (int) END.matcher(text).results().count();
    }

    /** The line end that a text uses first, or LF if it has none. */
    public static String separator(String text) {
        return END.matcher(text).results().findFirst().map(MatchResult::group).orElse("\n");
    }

    private static boolean isEnd(char character) {
        return character == '\n' || character == '\r';
    }
}

package org.herring.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.herring.language.text.Cursor;
import org.herring.language.text.Edit;
import org.herring.language.text.Lines;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** Changes to a text's white space and comment signs. They need no sound syntax, and keep the user's lines. */
public final class Formatting {
    /** One level of indentation. */
    public static final String INDENT = "    ";

    private static final Pattern TRAILING_SPACE = Pattern.compile("(?<![ \t])[ \t]++(?=[\r\n]|\\z)");

    /**
     * An editor's choices.
     *
     * @param indent one level of indentation
     * @param endsLastLine whether a last line without an end gets one
     * @param trimsEnd whether the empty lines after the last one go
     * @param trimsComments whether the spaces at the ends of a comment's lines go
     */
    public record Style(String indent, boolean endsLastLine, boolean trimsEnd, boolean trimsComments) {}

    private Formatting() {}

    /** Indents by the brackets, evens the spaces, and leaves at most one empty line in a row. */
    public static List<Edit> format(String text) {
        return format(text, new Style(INDENT, true, true, false));
    }

    /** The same, in an editor's own style. */
    public static List<Edit> format(String text, Style style) {
        List<Token> tokens = Token.all(text);
        if (tokens.stream().anyMatch(token -> token.type() == Token.Type.STRAY)) {
            // It may be a quotation or a comment that is not closed, so there is no telling which spaces matter.
            return List.of();
        }
        String lineEnd = Lines.separator(text);
        List<Edit> edits = new ArrayList<>();
        Token before = null;
        int depth = 0;
        for (Token token : tokens) {
            depth = Math.max(0, depth - (token.closes() ? 1 : 0));
            Span gap = Span.between(
                    before == null ? 0 : before.span().end(), token.span().offset());
            String wanted = before == null
                    ? ""
                    : token.lineBreaks() > 0
                            ? lineEnd.repeat(Math.min(token.lineBreaks(), 2))
                                    + style.indent().repeat(depth)
                            : space(before, token, gap.of(text));
            edits.add(new Edit(gap, wanted));
            if (style.trimsComments() && token.type() == Token.Type.COMMENT) {
                TRAILING_SPACE
                        .matcher(token.text())
                        .results()
                        .forEach(space -> edits.add(new Edit(
                                new Span(
                                        token.span().offset() + space.start(),
                                        space.group().length()),
                                "")));
            }
            depth += token.opens() ? 1 : 0;
            before = token;
        }
        Span rest = Span.between(before == null ? 0 : before.span().end(), text.length());
        int lastLines = Math.clamp(
                Lines.breaks(rest.of(text)), style.endsLastLine() ? 1 : 0, style.trimsEnd() ? 1 : Integer.MAX_VALUE);
        edits.add(new Edit(rest, lineEnd.repeat(lastLines)));
        return edits.stream()
                .filter(edit -> !edit.text().equals(edit.span().of(text)))
                .toList();
    }

    /** The indentation for a new line that begins at an offset. */
    public static String indentAt(String text, int offset) {
        int depth = 0;
        for (Cursor.Frame frame = Cursor.before(Token.all(text), offset).frame();
                frame.parent().isPresent();
                frame = frame.parent().get()) {
            depth++;
        }
        return INDENT.repeat(Math.max(
                0,
                depth
                        - (Pattern.compile("[ \t]*[})\\]]")
                                        .matcher(text)
                                        .region(offset, text.length())
                                        .lookingAt()
                                ? 1
                                : 0)));
    }

    /** Makes comments of the lines that a span touches or, if all are comments, takes the signs away. */
    public static List<Edit> toggleComment(String text, Span selection) {
        int start = Lines.start(text, selection.offset());
        List<MatchResult> lines = Pattern.compile("(?m)^[ \t]*(?=\\S)(// ?)?")
                .matcher(text)
                .region(start, text.length())
                .results()
                .takeWhile(line -> line.start() == start || line.start() < selection.end())
                .toList();
        boolean allComments = lines.stream().allMatch(line -> line.group(1) != null);
        int margin = lines.stream()
                .mapToInt(line -> line.group().replaceFirst("/.*", "").length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> allComments
                        ? new Edit(Span.between(line.start(1), line.end(1)), "")
                        : Edit.insertion(line.start() + margin, "// "))
                .toList();
    }

    /** Around an operator, the user's choice of a space or none stands: both 1/4 and 2 * a read well. */
    private static String space(Token before, Token token, String written) {
        if (token.type() == Token.Type.COMMENT) {
            return written.isEmpty() ? " " : written;
        }
        if (before.is("(", "[") || token.is(")", "]", ",", ";")) {
            return "";
        }
        boolean required = before.is("=", ",", ";", "{")
                || token.is("=", "{", "}")
                || before.type() == Token.Type.KEYWORD
                || token.type() == Token.Type.WORD && before.endsValue();
        return required || !written.isEmpty() ? " " : "";
    }
}

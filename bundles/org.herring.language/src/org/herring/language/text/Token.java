package org.herring.language.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.herring.crystal.internal.PlainText;
import org.herring.language.parser.antlr.lexer.InternalXtalLexer;

/**
 * A word, number, sign or comment, from the grammar's own lexer. Tokens serve where the text need not parse.
 *
 * @param lineBreaks how many lie between the token before and this one
 */
public record Token(Type type, String text, Span span, int lineBreaks) {
    /** What a token is. */
    public enum Type {
        KEYWORD,
        WORD,
        NUMBER,
        TEXT,
        SIGN,
        COMMENT,
        STRAY
    }

    /** All tokens of a text but its white space. */
    public static List<Token> all(String text) {
        return each(text).toList();
    }

    /** The same, without keeping them. */
    public static Stream<Token> each(String text) {
        return lexed(text, forLexer(text));
    }

    /** The tokens of a text that the lexer is shown in another form, each made when it is asked for. */
    static Stream<Token> lexed(String text, String shown) {
        InternalXtalLexer lexer = new InternalXtalLexer(new ANTLRStringStream(shown));
        return Stream.generate(() -> next(lexer, text))
                .takeWhile(Optional::isPresent)
                .map(Optional::get);
    }

    /** The text as the lexer is to see it: with a keyboard's signs and spaces, and with no quote inside a quotation. */
    public static String forLexer(String text) {
        return Quotations.masked(PlainText.of(text));
    }

    /** Whether this is one of some keywords or signs, in any letter case. */
    public boolean is(String... texts) {
        return Arrays.stream(texts).anyMatch(text::equalsIgnoreCase);
    }

    public boolean opens() {
        return is("{", "(", "[");
    }

    public boolean closes() {
        return is("}", ")", "]");
    }

    /** The bracket that closes this one. */
    public String closer() {
        return is("{") ? "}" : is("(") ? ")" : "]";
    }

    /** Whether a value can end with this token. */
    public boolean endsValue() {
        return type == Type.WORD || type == Type.NUMBER || type == Type.TEXT || closes();
    }

    private static Optional<Token> next(InternalXtalLexer lexer, String text) {
        int lineBreaks = 0;
        var next = lexer.nextToken();
        for (; next.getType() == InternalXtalLexer.RULE_WS; next = lexer.nextToken()) {
            lineBreaks += Lines.breaks(next.getText());
        }
        if (next.getType() == InternalXtalLexer.EOF) {
            return Optional.empty();
        }
        Span span =
                new Span(((CommonToken) next).getStartIndex(), next.getText().length());
        Type type = typeOf(next.getType(), next.getText());
        return Optional.of(new Token(type, type == Type.TEXT ? span.of(text) : next.getText(), span, lineBreaks));
    }

    private static Type typeOf(int rule, String characters) {
        return switch (rule) {
            case InternalXtalLexer.RULE_ID -> Type.WORD;
            case InternalXtalLexer.RULE_STRING -> Type.TEXT;
            case InternalXtalLexer.RULE_NUMBER -> Type.NUMBER;
            case InternalXtalLexer.RULE_ML_COMMENT, InternalXtalLexer.RULE_SL_COMMENT -> Type.COMMENT;
            case InternalXtalLexer.RULE_ANY_OTHER, org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> Type.STRAY;
            default -> Character.isLetter(characters.charAt(0)) ? Type.KEYWORD : Type.SIGN;
        };
    }
}

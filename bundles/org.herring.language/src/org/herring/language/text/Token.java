package org.herring.language.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        InternalXtalLexer lexer = new InternalXtalLexer(new ANTLRStringStream(plain(text)));
        List<Token> tokens = new ArrayList<>();
        int lineBreaks = 0;
        for (var next = lexer.nextToken(); next.getType() != InternalXtalLexer.EOF; next = lexer.nextToken()) {
            String characters = next.getText();
            if (next.getType() == InternalXtalLexer.RULE_WS) {
                lineBreaks += (int) characters.chars().filter(c -> c == '\n').count();
            } else {
                Span span = new Span(((CommonToken) next).getStartIndex(), characters.length());
                tokens.add(new Token(typeOf(next.getType(), characters), characters, span, lineBreaks));
                lineBreaks = 0;
            }
        }
        return tokens;
    }

    /** The text with the signs and spaces of typeset documents as those of a keyboard; no offset changes. */
    public static String plain(String text) {
        return PlainText.of(text);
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

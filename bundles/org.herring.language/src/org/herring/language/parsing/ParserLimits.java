package org.herring.language.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** What is too large or too deep for the parser, which is recursive and keeps some hundred bytes for each token. */
final class ParserLimits {
    private static final int MOST_TOKENS = 300_000;
    private static final int LONGEST_WORD = 1000;
    private static final int DEEPEST_NESTING = 50;
    private static final int MOST_OPERATORS = 200;

    private ParserLimits() {}

    /** Counts the tokens without keeping them. */
    static Optional<Diagnostic> inLength(String text) {
        if (text.length() <= MOST_TOKENS) {
            return Optional.empty();
        }
        return Token.each(text)
                .skip(MOST_TOKENS)
                .findFirst()
                .map(token -> Diagnostic.error(
                        new Span(token.span().end() - 1, 1),
                        "A file may have " + MOST_TOKENS
                                + " words, numbers and signs, and here this one passes that limit. Split it."));
    }

    static Optional<Diagnostic> inExpressions(List<Token> tokens) {
        // For each open bracket, the operators that came before it in its expression.
        Deque<Integer> outer = new ArrayDeque<>(List.of(0));
        int operators = 0;
        for (Token token : tokens) {
            if (token.opens()) {
                outer.push(operators);
            } else if (token.closes() && outer.size() > 1) {
                operators = outer.pop();
            } else if (token.is("=", ",", "atom", "compute", "converge")) {
                operators = outer.peek();
            } else if (token.is("+", "-", "*", "/", "^")) {
                operators++;
            }
            if (outer.size() - 1 > DEEPEST_NESTING || operators > MOST_OPERATORS) {
                return Optional.of(Diagnostic.error(
                        token.span(),
                        "An expression may have " + DEEPEST_NESTING + " levels of brackets and " + MOST_OPERATORS
                                + " operators. Name parts of this one with let."));
            }
            if (token.text().length() > LONGEST_WORD
                    && (token.type() == Token.Type.WORD || token.type() == Token.Type.NUMBER)) {
                return Optional.of(Diagnostic.error(
                        token.span(),
                        "A name or a number may have " + LONGEST_WORD + " characters. Shorten this one."));
            }
        }
        return Optional.empty();
    }
}

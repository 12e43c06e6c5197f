package org.herring.language.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** Finds a comma in brackets that may be a decimal one. There it would part two items, and so give other numbers. */
final class DecimalCommas {
    /** What a pair of brackets holds, by the places of its tokens. */
    private static final class Items {
        private final int opener;
        private final List<Integer> betweenDigits = new ArrayList<>();
        private int spacedCommas;
        private int separators;
        private boolean hasPoint;
        private boolean hasSemicolon;

        Items(int opener) {
            this.opener = opener;
        }
    }

    private final List<Token> tokens;

    private DecimalCommas(List<Token> tokens) {
        this.tokens = tokens;
    }

    static Optional<Diagnostic> first(List<Token> tokens) {
        return new DecimalCommas(tokens).find();
    }

    /** The error for the two numbers beside a comma. */
    static Diagnostic error(Token before, Token after, String otherwise) {
        Span number = Span.between(before.span().offset(), after.span().end());
        String remedy = before.text() + "." + after.text();
        return Diagnostic.error(
                number,
                "This looks like a decimal comma. Write " + remedy + otherwise + ".",
                Fix.replacement(number, remedy));
    }

    private Optional<Diagnostic> find() {
        Deque<Items> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).opens()) {
                open.push(new Items(i));
            } else if (tokens.get(i).closes() && !open.isEmpty()) {
                Items items = open.pop();
                Optional<Integer> comma = items.betweenDigits.stream()
                        .filter(each -> isDoubtful(each, items))
                        .findFirst();
                if (comma.isPresent()) {
                    return comma.map(at -> error(
                            tokens.get(at - 1),
                            tokens.get(at + 1),
                            ", or for two numbers put a space after the comma"));
                }
            } else if (!open.isEmpty()) {
                note(i, open.peek());
            }
        }
        return Optional.empty();
    }

    private void note(int index, Items items) {
        Token token = tokens.get(index);
        items.hasPoint |= token.type() == Token.Type.NUMBER && token.text().contains(".");
        items.hasSemicolon |= token.is(";");
        if (token.is(",") && index + 1 < tokens.size()) {
            Token before = tokens.get(index - 1);
            Token after = tokens.get(index + 1);
            items.separators++;
            if (after.span().offset() > token.span().end()) {
                items.spacedCommas++;
            } else if (before.span().end() == token.span().offset()
                    && before.text().matches("\\d+")
                    && after.text().matches("\\d[^.]*")) {
                items.betweenDigits.add(index);
            }
        }
    }

    private boolean isDoubtful(int comma, Items items) {
        Token opener = tokens.get(items.opener);
        if (opener.is("{") || isComma(comma - 2, items) && !items.hasSemicolon && items.spacedCommas == 0) {
            return false;
        }
        if (items.hasSemicolon || tokens.get(comma + 1).text().matches("0\\d.*")) {
            return true;
        }
        return opener.is("(") ? isDoubtfulInVector(items) : isDoubtfulInList(comma, items);
    }

    /** Three items are a vector, however they are spaced. */
    private static boolean isDoubtfulInVector(Items items) {
        return items.separators > 2 && items.spacedCommas == 2 || items.separators == 1;
    }

    /** As in [0,5, 0,7], or in [8,5 Ry] where only the second has a unit. */
    private boolean isDoubtfulInList(int comma, Items items) {
        boolean isInRun = isComma(comma - 2, items) || isComma(comma + 2, items);
        boolean unitFollows = tokens.get(comma + 2).type() == Token.Type.WORD;
        return !isInRun && (unitFollows || items.spacedCommas > 0 && !items.hasPoint);
    }

    private static boolean isComma(int index, Items items) {
        return Collections.binarySearch(items.betweenDigits, index) >= 0;
    }
}

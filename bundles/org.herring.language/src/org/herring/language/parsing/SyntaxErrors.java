package org.herring.language.parsing;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.component.Spelling;
import org.herring.language.text.Cursor;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** Says what is wrong at the token where the parser stopped, from the tokens around it. */
final class SyntaxErrors {
    private static final List<String> DECLARATIONS = List.of("let", "crystal", "calculation", "functional");
    private static final Map<String, String> EXAMPLES = Map.of(
            "let",
            "let a = 5.43 angstrom",
            "crystal",
            "crystal Silicon { ... }",
            "calculation",
            "calculation Bands for Silicon { ... }",
            "functional",
            "functional Mine { energy = ... }",
            "parameter",
            "parameter alpha = 0.7",
            "atom",
            "atom Si at (0, 0, 0)",
            "compute",
            "compute bands",
            "converge",
            "converge cutoff over [10 Ry, 14 Ry]");

    private final List<Token> tokens;
    private final int index;
    private final Cursor cursor;

    SyntaxErrors(List<Token> withComments, int offset) {
        tokens = withComments.stream()
                .filter(token -> token.type() != Token.Type.COMMENT)
                .toList();
        index = (int)
                tokens.stream().takeWhile(token -> token.span().end() <= offset).count();
        cursor = Cursor.before(
                tokens,
                index == tokens.size()
                        ? Integer.MAX_VALUE
                        : tokens.get(index).span().offset());
    }

    Diagnostic diagnostic() {
        return innerQuote()
                .or(this::strayCharacter)
                .or(this::decimalComma)
                .or(this::missingValue)
                .or(this::unclosedBracket)
                .or(this::misspeltKeyword)
                .orElseGet(this::misplaced);
    }

    /** In "the "best" fit" or 'Bloch's', a word clings to the quote that ended the text too soon. */
    private Optional<Diagnostic> innerQuote() {
        return IntStream.rangeClosed(-3, -1)
                .mapToObj(at -> token(at)
                        .filter(text -> text.type() == Token.Type.TEXT
                                && token(at + 1)
                                        .filter(next -> next.type() != Token.Type.SIGN
                                                && next.span().offset()
                                                        == text.span().end())
                                        .isPresent()))
                .flatMap(Optional::stream)
                .findFirst()
                .map(text -> Diagnostic.error(
                        new Span(text.span().end() - 1, 1),
                        "This quote ends the text. Write it twice if it belongs to the text; else one is missing."));
    }

    private Optional<Diagnostic> strayCharacter() {
        return token(0).filter(token -> token.type() == Token.Type.STRAY).map(token -> {
            Span first = new Span(
                    token.span().offset(),
                    token.text().startsWith("/*") ? 2 : token.text().length());
            if (token.text().startsWith("/*")) {
                return Diagnostic.error(first, "This comment is never closed. End it with */.");
            }
            if (token.text().startsWith("\"")
                    || token.text().startsWith("\u201C")
                    || token.is("'") && token(-1).filter(Token::endsValue).isEmpty()) {
                return Diagnostic.error(
                        new Span(first.offset(), 1), "This quote is never closed. Add another on the same line.");
            }
            if (token.is("#", "!", "%")) {
                return Diagnostic.error(
                        first,
                        "A comment begins with //, not with " + token.text() + ".",
                        Fix.replacement(first, "//"));
            }
            if (token.is(":")) {
                return Diagnostic.error(
                        first, "A setting gets its value with =, not with a colon.", Fix.replacement(first, " ="));
            }
            return Diagnostic.error(
                    first,
                    Character.isDigit(token.text().charAt(0))
                            ? "'" + token.text().strip() + "' is not a number. Write one such as 5.43 or 1e-3."
                            : "The character " + shown(token.text()) + " has no meaning here. Remove it.");
        });
    }

    /** One that cannot be seen goes by its number. */
    private static String shown(String character) {
        return character.matches("\\p{C}")
                ? "U+" + HexFormat.of().withUpperCase().toHexDigits(character.charAt(0))
                : "'" + character + "'";
    }

    private Optional<Diagnostic> decimalComma() {
        for (int at = -1; at <= 0; at++) {
            Optional<Token> comma = token(at).filter(token -> token.is(","));
            Optional<Token> before = token(at - 1).filter(token -> token.type() == Token.Type.NUMBER);
            Optional<Token> after = token(at + 1).filter(token -> token.type() == Token.Type.NUMBER);
            if (comma.isPresent()
                    && before.isPresent()
                    && after.isPresent()
                    && cursor.frame().holdsStatements()
                    && after.get().span().offset() == before.get().span().end() + 1) {
                return Optional.of(DecimalCommas.error(before.get(), after.get(), ""));
            }
        }
        return Optional.empty();
    }

    /** In "a = \n b = 1" the parser takes b for the value, and stops only at the second sign. */
    private Optional<Diagnostic> missingValue() {
        boolean atNextSetting = token(0).filter(token -> token.is("=")).isPresent();
        boolean atNoValue = token(0).map(
                        token -> token.closes() || token.is(",", ";") || token.type() == Token.Type.KEYWORD)
                .orElse(true);
        return token(atNextSetting ? -2 : -1)
                .filter(token ->
                        (atNextSetting || atNoValue) && token.is("=", "+", "-", "*", "/", "^", "at", "over", "compute"))
                .map(token ->
                        Diagnostic.error(token.span(), "A value is missing after '" + token.text() + "'. Add one."));
    }

    private Optional<Diagnostic> unclosedBracket() {
        Cursor.Frame frame = cursor.frame();
        Optional<Token> here = token(0);
        if (frame.parent().isEmpty()) {
            return here.filter(Token::closes)
                    .map(token -> Diagnostic.error(
                            token.span(),
                            "This '" + token.text() + "' closes nothing. Remove it.",
                            new Fix("Remove it", List.of(new Edit(token.span(), "")))));
        }
        String closer = frame.opener().closer();
        boolean left = here.map(token -> token.closes() && !token.is(closer)
                        || token.is(DECLARATIONS.toArray(String[]::new)) && isBalancedAfterClosing()
                        || token.lineBreaks() > 0 && !frame.holdsStatements() && token.type() == Token.Type.KEYWORD)
                .orElse(true);
        if (!left) {
            return Optional.empty();
        }
        Edit close = Edit.insertion(cursor.last().orElseThrow().span().end(), closer.equals("}") ? "\n}" : closer);
        return Optional.of(Diagnostic.error(
                frame.opener().span(),
                "This '" + frame.opener().text() + "' is never closed. Add '" + closer + "'.",
                new Fix("Add '" + closer + "'", List.of(close))));
    }

    private boolean isBalancedAfterClosing() {
        return tokens.stream().filter(Token::opens).count()
                > tokens.stream().filter(Token::closes).count();
    }

    private Optional<Diagnostic> misspeltKeyword() {
        return statementStart()
                .filter(token -> token.type() == Token.Type.WORD)
                .flatMap(word -> Spelling.nearest(word.text(), keywordsHere())
                        .filter(near -> !word.is("a")
                                && token(tokens.indexOf(word) - index + 1)
                                        .filter(next -> next.is("="))
                                        .isEmpty())
                        .map(near -> Diagnostic.unknown(word.span(), "statement", word.text(), keywordsHere())));
    }

    private Diagnostic misplaced() {
        Cursor.Frame frame = cursor.frame();
        Token token = token(0).orElseGet(tokens::getLast);
        String head = statementStart()
                .map(start -> start.text().toLowerCase(Locale.ROOT))
                .orElse("");
        String remedy;
        if (!frame.holdsStatements()) {
            remedy = "Put commas between the items, and close them with '"
                    + frame.opener().closer() + "'.";
        } else if (keywordsHere().contains(head)) {
            remedy = "The form is: " + EXAMPLES.get(head);
        } else if (frame.parent().isEmpty()) {
            remedy = "Outside braces, a statement begins with " + Spelling.either(DECLARATIONS) + ".";
        } else if (EXAMPLES.containsKey(head)) {
            remedy = "It belongs "
                    + (DECLARATIONS.contains(head)
                            ? "outside all braces."
                            : "in the braces of a "
                                    + Map.of("atom", "crystal", "parameter", "functional")
                                            .getOrDefault(head, "calculation")
                                    + ".");
        } else {
            remedy = "A setting has the form: name = value";
        }
        return Diagnostic.error(
                token.span(),
                (token(0).isEmpty()
                                ? "The file ends in the middle of a statement. "
                                : "'" + token.text() + "' cannot stand here. ")
                        + remedy);
    }

    private List<String> keywordsHere() {
        Cursor.Frame frame = cursor.frame();
        return frame.parent().isEmpty()
                ? DECLARATIONS
                : frame.isBodyOf("crystal")
                        ? List.of("atom")
                        : frame.isBodyOf("calculation")
                                ? List.of("compute", "converge")
                                : frame.isBodyOf("functional") ? List.of("parameter", "let") : List.of();
    }

    private Optional<Token> statementStart() {
        Optional<Token> here = token(0);
        List<Token> statement = cursor.frame().statement();
        boolean begins =
                here.isPresent() && cursor.isAtStatementStart(here.get().lineBreaks() > 0) && statement.size() != 1;
        return begins || statement.isEmpty() ? here : Optional.of(statement.getFirst());
    }

    /** The token so many places after the one where the parser stopped. */
    private Optional<Token> token(int after) {
        return index + after >= 0 && index + after < tokens.size()
                ? Optional.of(tokens.get(index + after))
                : Optional.empty();
    }
}

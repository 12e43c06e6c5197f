package org.herring.language.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Where a walk over the tokens of a text has got to: in which brackets, and in which statement of each. */
public final class Cursor {
    /** The file itself, or the inside of a pair of brackets. */
    public static final class Frame {
        private final Frame parent;
        private final Token opener;
        private final List<Token> statement = new ArrayList<>();
        private final Set<String> keys = new LinkedHashSet<>();

        private Frame(Frame parent, Token opener) {
            this.parent = parent;
            this.opener = opener;
        }

        /** The frame around this one; the file has none. */
        public Optional<Frame> parent() {
            return Optional.ofNullable(parent);
        }

        public Token opener() {
            return opener;
        }

        /** The tokens of the statement so far, without those inside its own brackets. */
        public List<Token> statement() {
            return Collections.unmodifiableList(statement);
        }

        /** The first word of the statement, in lower case; empty if it has not begun. */
        public String head() {
            return statement.isEmpty() ? "" : statement.getFirst().text().toLowerCase(Locale.ROOT);
        }

        /** The names that have been given values here. */
        public Set<String> keys() {
            return Collections.unmodifiableSet(keys);
        }

        /** Whether statements stand here, rather than the items of a vector or a list. */
        public boolean holdsStatements() {
            return opener == null || opener.is("{");
        }

        /** Whether this is the body of a declaration with the given keyword. */
        public boolean isBodyOf(String keyword) {
            return parent != null
                    && parent.parent == null
                    && opener.is("{")
                    && parent.head().equals(keyword);
        }
    }

    private Frame frame = new Frame(null, null);
    private Token last;

    /** The state after all tokens that end at or before an offset. */
    public static Cursor before(List<Token> tokens, int offset) {
        Cursor cursor = new Cursor();
        tokens.stream().takeWhile(token -> token.span().end() <= offset).forEach(cursor::advance);
        return cursor;
    }

    public Frame frame() {
        return frame;
    }

    /** The last token that is no comment. */
    public Optional<Token> last() {
        return Optional.ofNullable(last);
    }

    /** Whether a word would begin a statement here, if it stood on a new line or on the same one. */
    public boolean isAtStatementStart(boolean onNewLine) {
        return frame.holdsStatements() && (frame.statement.isEmpty() || onNewLine && last.endsValue());
    }

    private boolean beginsStatement(Token token) {
        return token.is("let", "crystal", "calculation", "functional", "atom", "compute", "converge", "parameter")
                        && (last == null || last.endsValue() || last.opens())
                || token.type() != Token.Type.SIGN && isAtStatementStart(token.lineBreaks() > 0);
    }

    public void advance(Token token) {
        if (token.type() == Token.Type.COMMENT) {
            return;
        }
        if (token.closes() && frame.parent != null) {
            frame = frame.parent;
        }
        if (beginsStatement(token)) {
            frame.statement.clear();
        }
        if (token.is("=") && !frame.statement.isEmpty() && frame.parent != null) {
            // Settings may follow each other on one line, so only now is the word before known to begin one.
            frame.statement.subList(0, frame.statement.size() - 1).clear();
            frame.keys.add(frame.head());
        }
        frame.statement.add(token);
        if (token.is(",", ";") && frame.holdsStatements()) {
            frame.statement.clear();
        }
        if (token.opens()) {
            frame = new Frame(frame, token);
        }
        last = token;
    }
}

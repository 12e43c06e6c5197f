package org.herring.language.server;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.herring.api.job.Source;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;

/** One state of a text that the client has open. It turns the protocol's lines and columns into offsets, and back. */
final class OpenFile {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final Document document;
    private final Supplier<XtalFile> content;
    private final int[] lineStarts;

    OpenFile(URI address, Document document) {
        this.document = document;
        content = Suppliers.memoize(() -> new XtalFile(
                new Source("", text(), List.of()),
                address.isFile() ? Path.of(address.toFileString()).resolveSibling("") : Path.of("")));
        lineStarts = IntStream.concat(
                        IntStream.of(0), LINE_END.matcher(text()).results().mapToInt(MatchResult::end))
                .toArray();
    }

    Document document() {
        return document;
    }

    String text() {
        return document.getContents();
    }

    /** Read when it is first asked for, so that a state that the user has typed past costs nothing. */
    XtalFile content() {
        return content.get();
    }

    /** A position beyond the end of its line stands for that end. */
    int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text().length();
        }
        int start = lineStarts[position.getLine()];
        Matcher end = LINE_END.matcher(text());
        return start + Math.min(position.getCharacter(), (end.find(start) ? end.start() : text().length()) - start);
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}

package org.herring.language.server;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.herring.api.job.Source;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Edit;
import org.herring.language.text.Lines;
import org.herring.language.text.Span;

/** One state of a text that the client has open. It turns the protocol's lines and columns into offsets, and back. */
final class OpenFile {
    private final String text;
    private final Integer version;
    private final Path folder;
    private final Supplier<XtalFile> content;
    private final int[] lineStarts;

    /** The files that the text names are looked for from the folder. */
    OpenFile(String text, Integer version, Path folder) {
        this.text = text;
        this.version = version;
        this.folder = folder;
        content = Suppliers.memoize(() -> new XtalFile(new Source("", text, List.of()), folder));
        lineStarts = IntStream.concat(
                        IntStream.of(0), Lines.END.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    /** The state after a change, which is of a range or else of the whole text. */
    OpenFile after(TextDocumentContentChangeEvent change, Integer newVersion) {
        return new OpenFile(
                change.getRange() == null
                        ? change.getText()
                        : Edit.apply(text, List.of(new Edit(span(change.getRange()), change.getText()))),
                newVersion,
                folder);
    }

    /** The same text, to be read anew. */
    OpenFile afresh() {
        return new OpenFile(text, version, folder);
    }

    String text() {
        return text;
    }

    Integer version() {
        return version;
    }

    Path folder() {
        return folder;
    }

    /** Read when it is first asked for, so that a state that the user has typed past costs nothing. */
    XtalFile content() {
        return content.get();
    }

    /** A position beyond the end of its line stands for that end. */
    int offset(Position position) {
        if (position.getLine() < 0 || position.getCharacter() < 0) {
            throw Protocol.refusal(ResponseErrorCode.InvalidParams, "Lines and characters count from 0.");
        }
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        int start = lineStarts[position.getLine()];
        return start + Math.min(position.getCharacter(), Lines.end(text, start) - start);
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    /** New lines end as the text's own do. */
    TextEdit edit(Span span, String replacement) {
        return new TextEdit(range(span), Lines.END.matcher(replacement).replaceAll(end -> Lines.separator(text)));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream().map(edit -> edit(edit.span(), edit.text())).toList();
    }
}

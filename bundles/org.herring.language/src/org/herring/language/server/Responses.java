package org.herring.language.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.herring.language.editing.Completion;
import org.herring.language.editing.Formatting;
import org.herring.language.editing.Hover;
import org.herring.language.editing.OutlineItem;
import org.herring.language.editing.Proposal;
import org.herring.language.editing.Symbol;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** What the editing services say about a file, in the protocol's types. */
record Responses(String uri, OpenFile file) {
    private static final List<Token.Type> COLOURED =
            List.of(Token.Type.KEYWORD, Token.Type.NUMBER, Token.Type.TEXT, Token.Type.COMMENT);

    /** The protocol's names for {@link #COLOURED}. */
    static final List<String> COLOURS = List.of("keyword", "number", "string", "comment");

    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    PublishDiagnosticsParams diagnostics() {
        return new PublishDiagnosticsParams(
                uri,
                file.content().diagnostics().stream().map(this::diagnostic).toList(),
                file.document().getVersion());
    }

    List<CodeAction> fixes(Range range) {
        int start = file.offset(range.getStart());
        int end = file.offset(range.getEnd());
        return file.content().diagnostics().stream()
                .filter(problem -> problem.span().offset() <= end
                        && start <= problem.span().end())
                .flatMap(problem -> problem.fixes().stream().map(fix -> {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(diagnostic(problem)));
                    action.setEdit(change(fix.edits()));
                    return action;
                }))
                .toList();
    }

    List<CompletionItem> completions(Position caret, boolean asSnippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Completion.at(file.content(), file.offset(caret))) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDocumentation(proposal.description());
            item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
            item.setInsertTextFormat(asSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setInsertTextMode(InsertTextMode.AsIs);
            item.setTextEdit(Either.forLeft(new TextEdit(
                    file.range(proposal.edit().span()), asSnippets ? snippet(proposal) : proposal.text())));
            items.add(item);
        }
        return items;
    }

    Optional<MarkupContent> hover(Position mouse) {
        return Hover.at(file.content(), file.offset(mouse)).map(text -> new MarkupContent(MarkupKind.PLAINTEXT, text));
    }

    List<TextEdit> format() {
        return file.edits(Formatting.format(file.text()));
    }

    /** The places of the name at a caret; the first is its declaration. */
    List<Location> places(Position caret) {
        return Symbol.at(file.content(), file.offset(caret)).stream()
                .flatMap(symbol -> symbol.places().stream())
                .map(place -> new Location(uri, file.range(place)))
                .toList();
    }

    /** Where the name at a caret is, if it can be renamed. */
    Optional<Range> name(Position caret) {
        int offset = file.offset(caret);
        return Symbol.at(file.content(), offset).stream()
                .flatMap(symbol -> symbol.places().stream())
                .filter(place -> place.touches(offset))
                .findFirst()
                .map(file::range);
    }

    WorkspaceEdit rename(Position caret, String name) {
        Symbol symbol = Symbol.at(file.content(), file.offset(caret))
                .orElseThrow(() -> refusal("To rename a let, a crystal or a functional, put the caret in its name."));
        return change(symbol.renaming(file.content(), name)
                .orElseThrow(() -> refusal("'" + name + "' is no name, or means something else here. "
                        + "Choose another, and mend any syntax error first.")));
    }

    List<DocumentSymbol> outline() {
        return symbols(OutlineItem.of(file.content()));
    }

    /** Five numbers for each line of each token, with its place counted from that of the one before. */
    SemanticTokens colours() {
        List<Integer> numbers = new ArrayList<>();
        Position before = new Position(0, 0);
        for (Token token : Token.all(file.text())) {
            int colour = COLOURED.indexOf(token.type());
            for (Matcher line = LINE.matcher(token.text()); colour >= 0 && line.find(); ) {
                Position here = file.position(token.span().offset() + line.start());
                int down = here.getLine() - before.getLine();
                int right = here.getCharacter() - (down == 0 ? before.getCharacter() : 0);
                numbers.addAll(List.of(down, right, line.group().length(), colour, 0));
                before = here;
            }
        }
        return new SemanticTokens(numbers);
    }

    private List<DocumentSymbol> symbols(List<OutlineItem> items) {
        return items.stream()
                .map(item -> new DocumentSymbol(
                        item.label(),
                        item.children().isEmpty() ? SymbolKind.Property : SymbolKind.Struct,
                        file.range(item.span()),
                        file.range(item.span()),
                        null,
                        symbols(item.children())))
                .toList();
    }

    private org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic problem) {
        return new org.eclipse.lsp4j.Diagnostic(
                file.range(problem.span()),
                problem.message(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "herring");
    }

    private WorkspaceEdit change(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, file.edits(edits)));
    }

    private static String snippet(Proposal proposal) {
        StringBuilder snippet = new StringBuilder(proposal.text());
        List<Span> fields = proposal.fields();
        int start = proposal.edit().span().offset();
        for (int i = fields.size() - 1; i >= 0; i--) {
            snippet.insert(fields.get(i).end() - start, "}");
            snippet.insert(fields.get(i).offset() - start, "${" + (i + 1) + ":");
        }
        return snippet.toString();
    }

    private static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}

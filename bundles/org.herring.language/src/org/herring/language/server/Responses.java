package org.herring.language.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.herring.language.editing.Completion;
import org.herring.language.editing.Formatting;
import org.herring.language.editing.Hover;
import org.herring.language.editing.OutlineItem;
import org.herring.language.editing.Proposal;
import org.herring.language.editing.Symbol;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** What the editing services say about a file, in the protocol's types. */
record Responses(String uri, OpenFile file, ClientFeatures client) {
    private static final List<Token.Type> COLOURED =
            List.of(Token.Type.KEYWORD, Token.Type.NUMBER, Token.Type.TEXT, Token.Type.COMMENT);

    /** The protocol's names for {@link #COLOURED}. */
    static final List<String> COLOURS = List.of("keyword", "number", "string", "comment");

    private static final int WIDEST_TAB = 100;
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    PublishDiagnosticsParams diagnostics() {
        return new PublishDiagnosticsParams(
                uri, file.content().diagnostics().stream().map(this::diagnostic).toList(), file.version());
    }

    List<Either<Command, CodeAction>> fixes(Range range, List<String> onlyKinds) {
        // Kinds form a hierarchy, whose root is the empty one.
        boolean areWanted = onlyKinds == null
                || onlyKinds.contains(CodeActionKind.QuickFix)
                || onlyKinds.contains(CodeActionKind.Empty);
        if (!areWanted || !client.takesCodeActions() && !client.appliesEdits()) {
            return List.of();
        }
        Span asked = file.span(range);
        return file.content().diagnostics().stream()
                .filter(problem -> problem.span().offset() <= asked.end()
                        && asked.offset() <= problem.span().end())
                .flatMap(problem -> problem.fixes().stream().map(fix -> action(problem, fix)))
                .toList();
    }

    List<CompletionItem> completions(Position caret) {
        boolean asSnippets = client.takesSnippets();
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Completion.at(file.content(), file.offset(caret))) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDocumentation(proposal.description());
            item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
            item.setInsertTextFormat(asSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            if (client.takes(InsertTextMode.AsIs)) {
                item.setInsertTextMode(InsertTextMode.AsIs);
            }
            item.setTextEdit(Either.forLeft(
                    file.edit(proposal.edit().span(), asSnippets ? snippet(proposal) : proposal.text())));
            items.add(item);
        }
        return items;
    }

    Optional<MarkupContent> hover(Position mouse) {
        return Hover.at(file.content(), file.offset(mouse))
                .map(text -> client.takesOnlyMarkdown()
                        ? new MarkupContent(
                                MarkupKind.MARKDOWN,
                                text.replaceAll("[\\\\`*_<>\\[\\]#|~&]", "\\\\$0")
                                        .replace("\n", "  \n"))
                        : new MarkupContent(MarkupKind.PLAINTEXT, text));
    }

    List<TextEdit> format(FormattingOptions options) {
        if (options.isInsertSpaces() && (options.getTabSize() < 0 || options.getTabSize() > WIDEST_TAB)) {
            throw Protocol.refusal(
                    ResponseErrorCode.InvalidParams, "The tabSize must be from 0 to " + WIDEST_TAB + ".");
        }
        return file.edits(Formatting.format(
                file.text(),
                new Formatting.Style(
                        options.isInsertSpaces() ? " ".repeat(options.getTabSize()) : "\t",
                        !Boolean.FALSE.equals(options.getBoolean("insertFinalNewline")),
                        !Boolean.FALSE.equals(options.getBoolean("trimFinalNewlines")),
                        options.isTrimTrailingWhitespace())));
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

    List<Either<SymbolInformation, DocumentSymbol>> outline() {
        List<DocumentSymbol> symbols = symbols(OutlineItem.of(file.content()));
        return client.takesNestedSymbols()
                ? symbols.stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : flat(symbols, null)
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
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

    private Either<Command, CodeAction> action(Diagnostic problem, Fix fix) {
        if (!client.takesCodeActions()) {
            return Either.forLeft(new Command(fix.label(), ClientFeatures.FIX, List.of(change(fix.edits()))));
        }
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic(problem)));
        action.setEdit(change(fix.edits()));
        return Either.forRight(action);
    }

    private Stream<SymbolInformation> flat(List<DocumentSymbol> symbols, String container) {
        return symbols.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(new SymbolInformation(
                                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                        flat(symbol.getChildren(), symbol.getName())));
    }

    /** The protocol allows no blank name, which a syntax error can leave. */
    private List<DocumentSymbol> symbols(List<OutlineItem> items) {
        return items.stream()
                .filter(item -> !item.label().isBlank())
                .map(item -> new DocumentSymbol(
                        item.label(),
                        item.children().isEmpty() ? SymbolKind.Property : client.declarationKind(),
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
        String text = proposal.text();
        int start = proposal.edit().span().offset();
        StringBuilder snippet = new StringBuilder();
        int copied = 0;
        int number = 0;
        for (Span field : proposal.fields()) {
            snippet.append(escaped(text.substring(copied, field.offset() - start)));
            copied = field.end() - start;
            snippet.append("${" + ++number + ":" + escaped(text.substring(field.offset() - start, copied)) + "}");
        }
        return snippet + escaped(text.substring(copied));
    }

    private static String escaped(String inSnippet) {
        return inSnippet.replace("\\", "\\\\").replace("$", "\\$");
    }

    private static ResponseErrorException refusal(String message) {
        return Protocol.refusal(ResponseErrorCode.RequestFailed, message);
    }
}

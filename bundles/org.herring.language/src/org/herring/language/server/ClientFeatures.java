package org.herring.language.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemInsertTextModeSupportCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What a client says that it understands. It is sent nothing else beyond the protocol's first version. */
record ClientFeatures(Optional<ClientCapabilities> offered) {
    /** The command that applies a quick fix, for a client that knows no code action literals. */
    static final String FIX = "herring.applyFix";

    /** What the server offers to this client. */
    ServerCapabilities answer() {
        ServerCapabilities server = new ServerCapabilities();
        server.setTextDocumentSync(TextDocumentSyncKind.Full);
        server.setCompletionProvider(new CompletionOptions());
        server.setHoverProvider(true);
        server.setDocumentFormattingProvider(true);
        if (text(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false)) {
            server.setRenameProvider(new RenameOptions(true));
        } else {
            server.setRenameProvider(true);
        }
        if (takesCodeActions()) {
            server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (appliesEdits()) {
            server.setCodeActionProvider(true);
            server.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FIX)));
        }
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Responses.COLOURS, List.of()), true));
        return server;
    }

    boolean takesSnippets() {
        return completionItems()
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean takes(InsertTextMode mode) {
        return completionItems()
                .map(CompletionItemCapabilities::getInsertTextModeSupport)
                .map(CompletionItemInsertTextModeSupportCapabilities::getValueSet)
                .filter(modes -> modes.contains(mode))
                .isPresent();
    }

    boolean takesOnlyMarkdown() {
        return text(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN) && !formats.contains(MarkupKind.PLAINTEXT))
                .isPresent();
    }

    boolean takesCodeActions() {
        return text(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean takesNestedSymbols() {
        return text(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    /** The kind of symbol for a declaration with a body. Every client knows a class. */
    SymbolKind declarationKind() {
        return text(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .filter(kinds -> kinds.contains(SymbolKind.Struct))
                .map(kinds -> SymbolKind.Struct)
                .orElse(SymbolKind.Class);
    }

    boolean appliesEdits() {
        return offered.map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getApplyEdit)
                .orElse(false);
    }

    boolean watchesFiles() {
        return offered.map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    private Optional<CompletionItemCapabilities> completionItems() {
        return text(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem);
    }

    private <T> Optional<T> text(Function<TextDocumentClientCapabilities, T> feature) {
        return offered.map(ClientCapabilities::getTextDocument).map(feature);
    }
}

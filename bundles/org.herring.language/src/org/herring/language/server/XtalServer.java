package org.herring.language.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.resource.IResourceDescription.Delta;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * Xtext's server orders and cancels the requests. Its builder and index stay idle: no input refers to another, and so
 * a file needs no project around it, nor even a name.
 */
final class XtalServer extends LanguageServerImpl {
    private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
    private final Set<String> unchecked = ConcurrentHashMap.newKeySet();
    private volatile boolean takesSnippets;

    /** Xtext fails without a base folder, though nothing is read from it. */
    @Override
    protected URI getBaseDir(InitializeParams params) {
        return URI.createFileURI("/");
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        takesSnippets = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions());
        offered.setHoverProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setCodeActionProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Responses.COLOURS, List.of()), true));
        return offered;
    }

    @Override
    protected Buildable toBuildable(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        return update(item.getUri(), new Document(item.getVersion(), item.getText()));
    }

    @Override
    protected Buildable toBuildable(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier name = params.getTextDocument();
        Document changed = about(name).file().document().applyTextDocumentChanges(params.getContentChanges());
        return update(name.getUri(), new Document(name.getVersion(), changed.getContents()));
    }

    @Override
    protected Buildable toBuildable(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        files.remove(uri);
        unchecked.remove(uri);
        getLanguageClient().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        return this::check;
    }

    /** A structure file that an input names may have come or changed. */
    @Override
    protected Buildable toBuildable(DidChangeWatchedFilesParams params) {
        Map.copyOf(files).forEach((uri, file) -> update(uri, file.document()));
        return this::check;
    }

    /** There are no settings. Xtext would cancel the check that is under way. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        runBuildable(() -> this::check);
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        return Either.forLeft(about(params.getTextDocument()).completions(params.getPosition(), takesSnippets));
    }

    @Override
    protected Hover hover(HoverParams params, CancelIndicator cancel) {
        return about(params.getTextDocument())
                .hover(params.getPosition())
                .map(Hover::new)
                .orElse(null);
    }

    @Override
    protected List<TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).format();
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        return about(params.getTextDocument())
                .name(params.getPosition())
                .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst)
                .orElse(null);
    }

    /** A name is refused outside Xtext's request, which would log that as a fault. */
    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return getRequestManager()
                .runRead(cancel -> about(params.getTextDocument()))
                .thenApply(answers -> answers.rename(params.getPosition(), params.getNewName()));
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).fixes(params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList();
    }

    @Override
    protected List<Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return about(params.getTextDocument()).places(params.getPosition()).stream()
                .limit(1)
                .toList();
    }

    @Override
    protected List<Location> references(ReferenceParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).places(params.getPosition()).stream()
                .skip(params.getContext().isIncludeDeclaration() ? 0 : 1)
                .toList();
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).outline();
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).colours();
    }

    private Buildable update(String uri, Document document) {
        files.put(uri, new OpenFile(URI.createURI(uri), document));
        unchecked.add(uri);
        return this::check;
    }

    /** A later change cancels this, and its own check takes up what is left. */
    private List<Delta> check(CancelIndicator cancel) {
        for (String uri : List.copyOf(unchecked)) {
            if (!cancel.isCanceled()) {
                unchecked.remove(uri);
                getLanguageClient().publishDiagnostics(new Responses(uri, files.get(uri)).diagnostics());
            }
        }
        return List.of();
    }

    /** A file that is not open counts as empty. */
    private Responses about(TextDocumentIdentifier name) {
        OpenFile file = files.get(name.getUri());
        return new Responses(
                name.getUri(), file != null ? file : new OpenFile(URI.createURI(name.getUri()), new Document(0, "")));
    }
}

package org.herring.language.server;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.resource.IResourceDescription.Delta;
import org.eclipse.xtext.util.CancelIndicator;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;

/**
 * Xtext's server hands on the requests that {@link Protocol} lets through, one at a time. Its workspace, builder and
 * index stay idle: no input refers to another, and so a file needs no project around it, nor even a name.
 */
final class XtalServer extends LanguageServerImpl {
    private final Map<String, OpenFile> files = new HashMap<>();
    private final Map<String, NamedFiles> namedFiles = new HashMap<>();
    private final Set<String> unchecked = new LinkedHashSet<>();
    private ClientFeatures features;
    private Path root;
    private volatile Optional<Long> clientProcess = Optional.empty();

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        features = new ClientFeatures(Optional.ofNullable(params.getCapabilities()));
        root = Stream.ofNullable(params.getWorkspaceFolders())
                .flatMap(List::stream)
                .map(WorkspaceFolder::getUri)
                .findFirst()
                .or(() -> Optional.ofNullable(params.getRootUri()))
                .flatMap(FileUris::path)
                .orElse(Path.of(""));
        clientProcess =
                Optional.ofNullable(params.getProcessId()).filter(id -> id > 0).map(Integer::longValue);
        return CompletableFuture.completedFuture(new InitializeResult(features.answer(), new ServerInfo("Herring")));
    }

    /** A file that an input names may have any name. */
    @Override
    public void initialized(InitializedParams params) {
        if (features.watchesFiles()) {
            getLanguageClient()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "namedFiles",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(
                                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))))))));
        }
    }

    /** The answer is null, and nothing is published after it. */
    @Override
    public CompletableFuture<Object> shutdown() {
        return getRequestManager().runRead(cancel -> {
            namedFiles.clear();
            unchecked.clear();
            return null;
        });
    }

    Optional<Long> clientProcess() {
        return clientProcess;
    }

    /** Many clients watch no files, and the others only those of their workspace. */
    void lookAtNamedFiles() {
        getRequestManager().runRead(cancel -> {
            readAgain(NamedFiles::haveChanged);
            return check(cancel);
        });
    }

    @Override
    protected Buildable toBuildable(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        update(item.getUri(), new OpenFile(item.getText(), item.getVersion(), folderOf(item.getUri())));
        return this::check;
    }

    @Override
    protected Buildable toBuildable(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier name = params.getTextDocument();
        OpenFile file = about(name).file();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            file = file.after(change, name.getVersion());
        }
        update(name.getUri(), file);
        return this::check;
    }

    @Override
    protected Buildable toBuildable(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        files.remove(uri);
        namedFiles.remove(uri);
        unchecked.remove(uri);
        getLanguageClient().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        return this::check;
    }

    /** A file beside a named one can matter too, as the shifts of a model do. */
    @Override
    protected Buildable toBuildable(DidChangeWatchedFilesParams params) {
        readAgain(named -> !named.states().isEmpty());
        return this::check;
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        return Either.forLeft(about(params.getTextDocument()).completions(params.getPosition()));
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
        return about(params.getTextDocument()).format(params.getOptions());
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        return about(params.getTextDocument())
                .name(params.getPosition())
                .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst)
                .orElse(null);
    }

    @Override
    protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).rename(params.getPosition(), params.getNewName());
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        return about(params.getTextDocument())
                .fixes(params.getRange(), params.getContext().getOnly());
    }

    @Override
    protected Object executeCommand(ExecuteCommandParams params, CancelIndicator cancel) {
        if (!params.getCommand().equals(ClientFeatures.FIX)
                || !features.appliesEdits()
                || params.getArguments() == null
                || params.getArguments().size() != 1
                || !(params.getArguments().getFirst() instanceof JsonObject edit)) {
            throw Protocol.refusal(
                    ResponseErrorCode.InvalidParams, "No quick fix has this command and these arguments.");
        }
        getLanguageClient()
                .applyEdit(new ApplyWorkspaceEditParams(
                        new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class)));
        return null;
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
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return getRequestManager()
                .runRead(cancel -> about(params.getTextDocument()).outline());
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        return about(params.getTextDocument()).colours();
    }

    private void update(String uri, OpenFile file) {
        files.put(uri, file);
        namedFiles.remove(uri);
        unchecked.add(uri);
    }

    private void readAgain(Predicate<NamedFiles> isStale) {
        Map.copyOf(namedFiles).forEach((uri, named) -> {
            if (isStale.test(named)) {
                update(uri, files.get(uri).afresh());
            }
        });
    }

    /** A later change cancels this, and its own check takes up what is left. */
    private List<Delta> check(CancelIndicator cancel) {
        for (String uri : List.copyOf(unchecked)) {
            if (!cancel.isCanceled()) {
                unchecked.remove(uri);
                publish(uri, files.get(uri));
            }
        }
        return List.of();
    }

    private void publish(String uri, OpenFile file) {
        try {
            namedFiles.put(uri, NamedFiles.in(file.text(), file.folder()));
            getLanguageClient().publishDiagnostics(new Responses(uri, file, features).diagnostics());
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            getLanguageClient()
                    .logMessage(new MessageParams(
                            MessageType.Error, Protocol.errorFor(fault).getMessage()));
        }
    }

    /** A file that is not open is read from the disk, and counts as empty if it is not there. */
    private Responses about(TextDocumentIdentifier name) {
        String uri = name.getUri();
        OpenFile file = files.containsKey(uri)
                ? files.get(uri)
                : new OpenFile(FileUris.path(uri).map(XtalServer::saved).orElse(""), null, folderOf(uri));
        return new Responses(uri, file, features);
    }

    /** A text that is no file of this machine finds others from the workspace. */
    private Path folderOf(String uri) {
        return FileUris.path(uri).map(Path::getParent).orElse(root);
    }

    private static String saved(Path file) {
        try {
            return Files.isRegularFile(file) ? TextFiles.read(file, XtalFile.MOST_MEGABYTES) : "";
        } catch (IOException e) {
            throw Protocol.refusal(
                    ResponseErrorCode.RequestFailed, file + " cannot be read: " + TextFiles.reason(e) + ".");
        }
    }
}

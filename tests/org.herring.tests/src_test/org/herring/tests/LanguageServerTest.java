package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;
import org.herring.testing.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** LSP4J's client, talking to {@code herring lsp} of the built product. */
@Timeout(120)
class LanguageServerTest {
    private static final BlockingQueue<PublishDiagnosticsParams> PUBLISHED = new LinkedBlockingQueue<>();
    private static final Position CUTOFF = new Position(0, 6);

    @TempDir
    static Path folder;

    private static Process process;
    private static LanguageServer server;

    private final TextDocumentIdentifier file = new TextDocumentIdentifier(
            folder.resolve("my inputs/" + UUID.randomUUID() + ".xtal").toUri().toString());

    @BeforeAll
    @SuppressWarnings("resource")
    static void start() throws Exception {
        process = new Product(folder)
                .process("lsp")
                .redirectError(folder.resolve("err.txt").toFile())
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(new Client(), process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        text.setCodeAction(new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(new CodeActionKindCapabilities(List.of("quickfix"))), false));
        text.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, text, null));
        assertThat(server.initialize(params)
                        .get(2, TimeUnit.MINUTES)
                        .getCapabilities()
                        .getHoverProvider()
                        .getLeft())
                .isTrue();
        server.initialized(new InitializedParams());
    }

    @AfterAll
    static void endsQuietlyWhenAsked() throws Exception {
        try {
            server.shutdown().get(1, TimeUnit.MINUTES);
            server.exit();
            assertThat(process.onExit().get(1, TimeUnit.MINUTES).exitValue()).isZero();
            assertThat(Files.readString(folder.resolve("err.txt"))).isEmpty();
        } finally {
            process.destroy();
        }
    }

    @Test
    void aMistakeIsShownInItsPlaceAndItsFixRemovesIt() throws Exception {
        String text = Samples.QUICK
                .replace("method = opw", "/* \uD83D\uDC1F */ method = opv")
                .replace("\n", "\r\n");
        Diagnostic mistake = open(text).getFirst();
        assertThat(mistake.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
        assertThat(mistake.getMessage().getLeft()).contains("opv", "opw");
        assertThat(mistake.getRange().getStart()).isEqualTo(place(text, "opv"));

        CodeAction fix = documents()
                .codeAction(new CodeActionParams(file, mistake.getRange(), new CodeActionContext(List.of(mistake))))
                .get()
                .getFirst()
                .getRight();
        String fixed = edited(text, fix.getEdit().getChanges().get(file.getUri()));
        assertThat(fixed).isEqualTo(text.replace("opv", "opw"));
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(file.getUri(), 2),
                        List.of(new TextDocumentContentChangeEvent(fixed))));
        assertThat(diagnostics()).isEmpty();
    }

    @Test
    void closingAFileClearsItsProblems() throws Exception {
        assertThat(open("let a = " + "(".repeat(100_000))).hasSize(1);
        documents().didClose(new DidCloseTextDocumentParams(file));
        assertThat(diagnostics()).isEmpty();
    }

    @Test
    void completionKnowsTheComponentsAndGivesFieldsToFillIn() throws Exception {
        String text = Samples.QUICK + "cry";
        open(text);
        assertThat(complete(place(text, "lda")))
                .extracting(CompletionItem::getLabel)
                .contains("lda", "pbe");
        TextEdit crystal = complete(new Position((int) Samples.QUICK.lines().count(), 99))
                .getFirst()
                .getTextEdit()
                .getLeft();
        assertThat(edited(text, List.of(crystal))).startsWith(Samples.QUICK + "crystal ${1:Silicon} {");
    }

    @Test
    void hoverGivesAValueInOtherUnits() throws Exception {
        open(Samples.QUICK);
        assertThat(documents()
                        .hover(new HoverParams(file, CUTOFF))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("11 Ry", "5.5 Ha");
    }

    @Test
    void formattingIndents() throws Exception {
        String ragged = Samples.QUICK.replace("    ", "").replace(" = ", "=");
        open(ragged);
        assertThat(edited(
                        ragged,
                        documents()
                                .formatting(new DocumentFormattingParams(file, new FormattingOptions(4, true)))
                                .get()))
                .isEqualTo(Samples.QUICK);
    }

    @Test
    void renamingChangesTheUsesButNotTheSettingOfTheSameName() throws Exception {
        open(Samples.QUICK);
        assertThat(edited(Samples.QUICK, rename("ecut").get().getChanges().get(file.getUri())))
                .isEqualTo(Samples.QUICK.replace("let cutoff", "let ecut").replace("= cutoff", "= ecut"));
        assertThat(documents()
                        .prepareRename(new PrepareRenameParams(file, CUTOFF))
                        .get()
                        .getFirst())
                .isEqualTo(new Range(new Position(0, 4), new Position(0, 10)));
        for (String name : List.of("two words", "crystal", "Gamma", "lda", "")) {
            assertThatThrownBy(() -> rename(name).get()).hasMessageContaining("Choose another");
        }
        open(Samples.QUICK.replace("crystal", "} crystal"));
        assertThatThrownBy(() -> rename("ecut").get()).hasMessageContaining("syntax error");
    }

    @Test
    void aUseLeadsToItsDeclarationAndBack() throws Exception {
        open(Samples.QUICK);
        Position use = place(Samples.QUICK, "cutoff }");
        assertThat(documents().definition(new DefinitionParams(file, use)).get().getLeft())
                .extracting(location -> location.getRange().getStart())
                .containsExactly(new Position(0, 4));
        assertThat(documents()
                        .references(new ReferenceParams(file, CUTOFF, new ReferenceContext(false)))
                        .get())
                .extracting(location -> location.getRange().getStart())
                .containsExactly(use);
        assertThat(documents().documentSymbol(new DocumentSymbolParams(file)).get())
                .hasSize(3);
    }

    @Test
    void aCommentOverTwoLinesIsColouredLineByLine() throws Exception {
        open("/* a\nb */ let c = 12");
        assertThat(documents()
                        .semanticTokensFull(new SemanticTokensParams(file))
                        .get()
                        .getData())
                .containsExactly(0, 0, 4, 3, 0, 1, 0, 4, 3, 0, 0, 5, 3, 0, 0, 0, 8, 2, 1, 0);
    }

    private List<Diagnostic> open(String text) throws InterruptedException {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "xtal", 1, text)));
        return diagnostics();
    }

    private List<Diagnostic> diagnostics() throws InterruptedException {
        PublishDiagnosticsParams published = PUBLISHED.take();
        assertThat(published.getUri()).isEqualTo(file.getUri());
        return published.getDiagnostics();
    }

    private List<CompletionItem> complete(Position caret) throws Exception {
        return documents().completion(new CompletionParams(file, caret)).get().getLeft();
    }

    private CompletableFuture<WorkspaceEdit> rename(String name) {
        return documents().rename(new RenameParams(file, CUTOFF, name));
    }

    private static TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    private static Position place(String text, String words) {
        String[] before = text.substring(0, text.indexOf(words)).split("\n", -1);
        return new Position(before.length - 1, before[before.length - 1].length());
    }

    private static String edited(String text, List<? extends TextEdit> edits) {
        return Edit.apply(
                text,
                edits.stream()
                        .map(edit -> new Edit(
                                Span.between(
                                        offset(text, edit.getRange().getStart()),
                                        offset(text, edit.getRange().getEnd())),
                                edit.getNewText()))
                        .toList());
    }

    private static int offset(String text, Position position) {
        return Arrays.stream(text.split("\n", -1))
                        .limit(position.getLine())
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + position.getCharacter();
    }

    private static final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            PUBLISHED.add(diagnostics);
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void logMessage(MessageParams message) {}
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.herring.tests.RawClient.at;
import static org.herring.tests.RawClient.json;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.herring.cli.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The language server's states and errors, against LSP 3.17's "Lifecycle Messages" and JSON-RPC 2.0's section 5.1. */
@Timeout(120)
class ProtocolLifecycleTest {
    private static final String BARE = "{processId: null, rootUri: null, capabilities: {}}";
    private static final String PLACE = "{textDocument: {uri: 'untitled:1'}, position: {line: 0, character: 4}}";
    private static final String OPEN =
            "{textDocument: {uri: 'untitled:1', languageId: xtal, version: 1, text: 'let a = 2 Ry'}}";

    private RawClient client;

    @BeforeEach
    void connect() throws IOException {
        client = new RawClient();
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
    }

    @Test
    void beforeInitializeRequestsAreRefusedAndNotificationsDropped() throws IOException {
        client.notify("textDocument/didOpen", OPEN);
        assertThat(code(client.request("textDocument/hover", PLACE))).isEqualTo(-32002);
        assertThat(code(client.request("shutdown", "null"))).isEqualTo(-32002);
        client.initialize(BARE);
        assertThat(client.request("textDocument/hover", PLACE).get("result")).isEqualTo(json("null"));
        assertThat(code(client.request("initialize", BARE))).isEqualTo(-32600);
        assertThat(client.unread).isEmpty();
    }

    @Test
    void afterShutdownOnlyExitCounts() throws IOException {
        client.initialize(BARE);
        assertThat(client.request("shutdown", "null").get("result")).isEqualTo(json("null"));
        client.notify("textDocument/didOpen", OPEN);
        for (String method : List.of("textDocument/hover", "shutdown", "initialize", "unknown")) {
            assertThat(code(client.request(method, method.contains("/") ? PLACE : "{}")))
                    .isEqualTo(-32600);
        }
        assertThat(client.unread).isEmpty();
        client.notify("exit", "null");
        assertThat(client.ended.join()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void exitWithoutShutdownIsAFailure(boolean isInitialized) throws IOException {
        if (isInitialized) {
            client.initialize(BARE);
        }
        client.notify("exit", "null");
        assertThat(client.ended.join()).isFalse();
    }

    @Test
    void aRequestIsAnsweredForItsOwnStateOfTheTextWhateverFollows() throws IOException {
        client.ask("initialize", BARE);
        client.notify("textDocument/didOpen", OPEN);
        int hover = client.ask("textDocument/hover", PLACE);
        client.notify(
                "textDocument/didChange",
                "{textDocument: {uri: 'untitled:1', version: 2}, contentChanges: [{text: ''}]}");
        int shutdown = client.ask("shutdown", "null");
        client.hangUp();
        assertThat(at(client.answer(hover), "result.contents.value").getAsString())
                .contains("1 Ha");
        assertThat(client.answer(shutdown).has("result")).isTrue();
        assertThat(client.ended.join()).isTrue();
    }

    @Test
    void aCancelledRequestStillGetsAnAnswer() throws IOException {
        client.initialize(BARE);
        int hover = client.ask("textDocument/hover", PLACE);
        client.notify("$/cancelRequest", "{id: " + hover + "}");
        JsonObject answer = client.answer(hover);
        assertThat(answer.has("result") || code(answer) == -32800)
                .as("%s", answer)
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            no/such                   | {}                                                                  | -32601
            $/unknown                 | {}                                                                  | -32601
            textDocument/foldingRange | {textDocument: {uri: 'untitled:1'}}                                 | -32601
            workspace/symbol          | {query: a}                                                          | -32601
            textDocument/didOpen      | {}                                                                  | -32601
            textDocument/hover        | null                                                                | -32602
            textDocument/hover        | {}                                                                  | -32602
            textDocument/hover        | {textDocument: 1, position: a}                                      | -32602
            textDocument/hover        | {textDocument: {uri: 'a:b'}, position: {line: -1, character: 0}}    | -32602
            workspace/executeCommand  | {command: other}                                                    | -32602
            """)
    void aWrongRequestGetsItsCodeAndNoStackTrace(String method, String params, int code) throws IOException {
        client.initialize(BARE);
        JsonObject answer = client.request(method, params);
        assertThat(code(answer)).isEqualTo(code);
        assertThat(answer.toString()).doesNotContain("Exception", "org.eclipse");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"jsonrpc": "2.0", "id"                                   | null | -32700
            }                                                         | null | -32700
            {"jsonrpc": "2.0", "id": 9, "method": "a", "params": {]}  | 9    | -32700
            {"jsonrpc": "2.0"}                                        | null | -32600
            []                                                        | null | -32600
            """)
    void aBrokenMessageIsRefusedAndTheServerGoesOn(String message, String id, int code) throws IOException {
        client.initialize(BARE);
        client.send(message);
        client.notify("no/such", "{}");
        client.notify("textDocument/didOpen", "{}");
        client.send("content-length", "{\"jsonrpc\": \"2.0\", \"id\": \"last\", \"method\": \"shutdown\"}");
        assertThat(client.answer("last").has("result")).isTrue();
        assertThat(client.unread).singleElement().satisfies(answer -> {
            assertThat(answer.get("id")).isEqualTo(json(id));
            assertThat(code(answer)).isEqualTo(code);
        });
    }

    @Test
    void theServerEndsWithItsClientsProcess() throws Exception {
        Process editor = new ProcessBuilder("cat").start();
        try {
            client.initialize("{processId: " + editor.pid() + ", capabilities: {}}");
            assertThat(client.open("untitled:1", "")).isEmpty();
        } finally {
            editor.destroy();
        }
        assertThat(client.ended.join()).isFalse();
    }

    @Test
    void theClientsProcessMayBeNamedOnTheCommandLine(@TempDir Path folder) throws Exception {
        Process editor = new ProcessBuilder("true").start();
        editor.waitFor();
        Process server = new Child(folder).start(Main.class, "lsp", "--clientProcessId=" + editor.pid());
        try {
            assertThat(server.waitFor()).isEqualTo(1);
            assertThat(Child.output(server)).isEmpty();
        } finally {
            server.destroy();
        }
    }

    private static int code(JsonObject answer) {
        return at(answer, "error.code").getAsInt();
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.herring.tests.RawClient.at;
import static org.herring.tests.RawClient.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;
import org.herring.testing.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the language server sends to clients of different capabilities, line ends and addresses, by LSP 3.17. */
@Timeout(120)
class ProtocolFeaturesTest {
    private static final String URI = "untitled:Untitled-1";
    private static final String LITERALS =
            "textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}";
    private static final String MISTAKE = Samples.QUICK.replace("opw", "opv");
    private static final String EVERYWHERE = "range: {start: {line: 0, character: 0}, end: {line: 99, character: 0}}";
    private static final String POSCAR = "Po\n3.35\n1 0 0\n0 1 0\n0 0 1\nPo\n1\nDirect\n0 0 0\n";
    private static final String IMPORT = "crystal Po from \"po.vasp\"";

    @TempDir
    Path folder;

    private RawClient client;

    @BeforeEach
    void connect() throws IOException {
        client = new RawClient();
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndIsKept(String end) throws IOException {
        start("");
        String tidy = ("// Silicon\n" + Samples.QUICK).replace("\n", end);
        String ragged = tidy.replace("    ", "");
        assertThat(client.open(URI, ragged)).isEmpty();
        assertThat(formatted(ragged, "tabSize: 4, insertSpaces: true")).isEqualTo(tidy);

        String unfinished = "let a = 1" + end + "cry";
        client.open(URI, unfinished);
        JsonElement edit = at(ask("completion", "position: {line: 1, character: 3}"), "0.textEdit");
        assertThat(edited(unfinished, List.of(edit)))
                .startsWith("let a = 1" + end + "crystal Silicon {" + end + "    lattice");

        client.notify("textDocument/didChange", """
                {textDocument: {uri: '%s', version: 2}, contentChanges: [
                    {range: {start: {line: 1, character: 0}, end: {line: 1, character: 99}},
                     text: 'let b = 1 ?'}]}""".formatted(URI));
        assertThat(at(client.diagnostics().getFirst(), "range.start")).isEqualTo(json("{line: 1, character: 10}"));
    }

    @Test
    void formattingFollowsTheOptions() throws IOException {
        start("");
        String text = "let a = [ // one  \n1]";
        client.open(URI, text);
        assertThat(formatted(text, "tabSize: 2, insertSpaces: true")).isEqualTo("let a = [ // one  \n  1]\n");
        assertThat(formatted(
                        text,
                        "tabSize: 8, insertSpaces: false, insertFinalNewline: false, trimTrailingWhitespace: true"))
                .isEqualTo("let a = [ // one\n\t1]");
        client.open(URI, "let a=1\n\n\n");
        assertThat(formatted("let a=1\n\n\n", "tabSize: 2, insertSpaces: true, trimFinalNewlines: false"))
                .isEqualTo("let a = 1\n\n\n");
    }

    @Test
    void aClientThatOffersNothingGetsTheFirstVersionsForms() throws IOException {
        JsonElement server = start("");
        assertThat(at(server, "renameProvider")).isEqualTo(json("true"));
        assertThat(at(server, "codeActionProvider")).isNull();
        client.open(URI, MISTAKE);
        assertThat(ask("codeAction", EVERYWHERE + ", context: {diagnostics: []}"))
                .isEqualTo(json("[]"));
        assertThat(ask("documentSymbol", "workDoneToken: 1").getAsJsonArray())
                .allSatisfy(symbol -> {
                    assertThat(symbol.getAsJsonObject().keySet())
                            .contains("location")
                            .doesNotContain("children");
                    assertThat(at(symbol, "kind").getAsInt()).isBetween(1, 18);
                })
                .anySatisfy(symbol ->
                        assertThat(String.valueOf(at(symbol, "containerName"))).contains("crystal"));
        assertThat(ask("completion", "position: {line: 99, character: 0}").toString())
                .contains("crystal")
                .doesNotContain("${", "insertTextMode");
        assertThat(at(ask("hover", "position: {line: 0, character: 6}"), "contents.kind"))
                .isEqualTo(json("plaintext"));
        assertThat(client.unread).isEmpty();
    }

    @Test
    void aClientGetsWhatItOffersThoughSomeOfItIsUnknown() throws IOException {
        JsonElement server = start("""
                later: true, textDocument: {
                    rename: {prepareSupport: true}, hover: {contentFormat: [markdown]},
                    completion: {completionItem: {snippetSupport: true, insertTextModeSupport: {valueSet: [1, 2]}}},
                    documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: {valueSet: [7, 23, 99]}}}""");
        assertThat(at(server, "renameProvider")).isEqualTo(json("{prepareProvider: true}"));
        client.open(URI, "let a_b = 2 Ry\n" + Samples.QUICK);
        assertThat(at(ask("hover", "position: {line: 0, character: 5}"), "contents"))
                .satisfies(contents -> {
                    assertThat(at(contents, "kind")).isEqualTo(json("markdown"));
                    assertThat(at(contents, "value").getAsString())
                            .contains("1 Ha")
                            .doesNotContain("a_b");
                });
        JsonElement crystal = at(ask("documentSymbol", "workDoneToken: 1"), "2");
        assertThat(at(crystal, "kind")).isEqualTo(json("23"));
        assertThat(at(crystal, "children").getAsJsonArray()).hasSize(3);
        assertThat(ask("completion", "position: {line: 99, character: 0}").toString())
                .contains("${1:Silicon}", "\"insertTextMode\":1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"null | 1", "[quickfix] | 1", "[source, \"\"] | 1", "[refactor] | 0", "[quick, quickfix.more] | 0"
            })
    void onlyTheKindsOfActionThatAreAskedForAreSent(String only, int count) throws IOException {
        assertThat(at(start(LITERALS), "codeActionProvider")).isEqualTo(json("{codeActionKinds: [quickfix]}"));
        client.open(URI, MISTAKE);
        assertThat(ask("codeAction", EVERYWHERE + ", context: {diagnostics: [], only: " + only + "}")
                        .getAsJsonArray())
                .hasSize(count);
    }

    @Test
    void withoutLiteralsAFixIsACommand() throws IOException {
        JsonElement server = start("workspace: {applyEdit: true}");
        client.open(URI, MISTAKE);
        JsonElement command = at(ask("codeAction", EVERYWHERE + ", context: {diagnostics: []}"), "0");
        assertThat(at(command, "command")).isEqualTo(at(server, "executeCommandProvider.commands.0"));
        client.request("workspace/executeCommand", command.toString());
        JsonElement edits = at(client.await("workspace/applyEdit"), "params.edit.changes." + URI);
        assertThat(edited(MISTAKE, edits.getAsJsonArray().asList())).isEqualTo(Samples.QUICK);
    }

    @Test
    void aClientThatCanIsAskedToWatchFiles() throws IOException {
        start("workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}");
        JsonElement watcher = at(client.await("client/registerCapability"), "params.registrations.0");
        assertThat(at(watcher, "method").getAsString()).isEqualTo("workspace/didChangeWatchedFiles");
        assertThat(at(watcher, "registerOptions.watchers.0.globPattern").getAsString())
                .isEqualTo("**/*");
        assertThat(client.open(folder.toUri() + "a.xtal", IMPORT).toString()).contains("cannot be read");
        Path file = Files.move(Files.writeString(folder.resolve("new"), POSCAR), folder.resolve("po.vasp"));
        client.notify("workspace/didChangeWatchedFiles", "{changes: [{type: 1, uri: '" + file.toUri() + "'}]}");
        assertThat(client.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"all/po.vasp", "all", "all/*.vasp"})
    void aNamedFileIsSeenToComeAndGoWithoutAWatcher(String name) throws IOException {
        start("");
        assertThat(client.open(folder.toUri() + "a.xtal", IMPORT.replace("po.vasp", name)))
                .hasSize(1);
        Path elsewhere = Files.createDirectory(folder.resolve("new"));
        Files.writeString(elsewhere.resolve("po.vasp"), POSCAR);
        Files.move(elsewhere, folder.resolve("all"));
        assertThat(client.diagnostics()).isEmpty();
        Files.delete(folder.resolve("all/po.vasp"));
        assertThat(client.diagnostics()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file://@/a%20b+c%25",
                "file://localhost@/a%20b%2Bc%25",
                "FILE://LocalHost@/a%20b+c%25",
                "file:@/a b+c%"
            })
    void everyFormOfAFilesAddressFindsItsFolder(String address) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("a b+c%")).resolve("po.vasp"), POSCAR);
        start("");
        assertThat(client.open(address.replace("@", folder.toString()) + "/a.xtal", IMPORT))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                URI,
                "git:/a/b.xtal?%7B%7D",
                "jar:file:/a.zip",
                "zipfile:///a.zip::b.xtal",
                "file:///a%00/b",
                "b.xtal"
            })
    void anyOtherTextFindsFilesFromTheWorkspace(String address) throws IOException {
        Files.writeString(folder.resolve("po.vasp"), POSCAR);
        client.initialize("{capabilities: {workspace: {workspaceFolders: true}}, workspaceFolders: %s}"
                .formatted("[{name: a, uri: '" + folder.toUri() + "'}, {name: b, uri: 'jar:b'}]"));
        assertThat(client.open(address, IMPORT)).isEmpty();
    }

    @Test
    void aFileThatIsNotOpenIsReadFromTheDisk() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xtal"), "let a = 1");
        start("");
        assertThat(at(
                                client.request(
                                        "textDocument/documentSymbol", "{textDocument: {uri: '" + file.toUri() + "'}}"),
                                "result.0.name")
                        .getAsString())
                .isEqualTo("let a = 1");
    }

    private JsonElement start(String capabilities) throws IOException {
        return client.initialize("{processId: null, rootUri: null, capabilities: {" + capabilities + "}}");
    }

    private JsonElement ask(String feature, String params) throws IOException {
        JsonObject answer =
                client.request("textDocument/" + feature, "{textDocument: {uri: '" + URI + "'}, " + params + "}");
        assertThat(answer.get("error")).isNull();
        return answer.get("result");
    }

    private String formatted(String text, String options) throws IOException {
        return edited(
                text,
                ask("formatting", "options: {" + options + "}").getAsJsonArray().asList());
    }

    private static String edited(String text, List<JsonElement> edits) {
        return Edit.apply(
                text,
                edits.stream()
                        .map(edit -> new Edit(
                                Span.between(
                                        offset(text, at(edit, "range.start")), offset(text, at(edit, "range.end"))),
                                at(edit, "newText").getAsString()))
                        .toList());
    }

    private static int offset(String text, JsonElement position) {
        return Stream.of(text.split("(?<=\n)|(?<=\r)(?!\n)"))
                        .limit(at(position, "line").getAsInt())
                        .mapToInt(String::length)
                        .sum()
                + at(position, "character").getAsInt();
    }
}

package org.herring.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.herring.language.server.Connection;

/** Talks to a language server in bare JSON, so that no library hides what is sent. Quotes may be left out. */
final class RawClient implements AutoCloseable {
    /** Whether the server ended after a shutdown. */
    final CompletableFuture<Boolean> ended;

    /** What the server has sent, and nobody has asked for. */
    final List<JsonObject> unread = new ArrayList<>();

    private final InputStream in;
    private final OutputStream out;
    private int lastId;

    RawClient() throws IOException {
        Pipe there = Pipe.open();
        Pipe back = Pipe.open();
        in = Channels.newInputStream(back.source());
        out = Channels.newOutputStream(there.sink());
        ended = CompletableFuture.supplyAsync(
                () -> Connection.serve(
                        Channels.newInputStream(there.source()),
                        Channels.newOutputStream(back.sink()),
                        Optional.empty()),
                task -> Thread.ofPlatform().daemon().start(task));
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    /** The part of a message at a path such as result.0.name, or null. */
    static JsonElement at(JsonElement message, String path) {
        JsonElement part = message;
        for (String step : path.split("\\.")) {
            part = part.isJsonArray()
                    ? part.getAsJsonArray().get(Integer.parseInt(step))
                    : part.getAsJsonObject().get(step);
        }
        return part;
    }

    /** Returns the server's capabilities. */
    JsonElement initialize(String params) throws IOException {
        JsonElement capabilities = at(request("initialize", params), "result.capabilities");
        notify("initialized", "{}");
        return capabilities;
    }

    /** Returns the text's diagnostics. */
    List<JsonElement> open(String uri, String text) throws IOException {
        notify(
                "textDocument/didOpen",
                "{textDocument: {uri: %s, languageId: xtal, version: 1, text: %s}}"
                        .formatted(new JsonPrimitive(uri), new JsonPrimitive(text)));
        return diagnostics();
    }

    List<JsonElement> diagnostics() throws IOException {
        return at(await("textDocument/publishDiagnostics"), "params.diagnostics")
                .getAsJsonArray()
                .asList();
    }

    JsonObject request(String method, String params) throws IOException {
        return answer(ask(method, params));
    }

    /** Sends a request, and returns its number. */
    int ask(String method, String params) throws IOException {
        send(json("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++lastId, method, params))
                .toString());
        return lastId;
    }

    JsonObject answer(Object id) throws IOException {
        return await(
                message -> !message.has("method") && json(String.valueOf(id)).equals(message.get("id")));
    }

    void notify(String method, String params) throws IOException {
        send(json("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params))
                .toString());
    }

    void send(String content) throws IOException {
        send("Content-Length", content);
    }

    void send(String header, String content) throws IOException {
        int length = content.getBytes(StandardCharsets.UTF_8).length;
        out.write((header + ": " + length + "\r\n\r\n" + content).getBytes(StandardCharsets.UTF_8));
    }

    JsonObject await(String method) throws IOException {
        return await(message -> new JsonPrimitive(method).equals(message.get("method")));
    }

    /** Ends the server's input, and leaves its answers to be read. */
    void hangUp() throws IOException {
        out.close();
    }

    @Override
    public void close() throws IOException {
        hangUp();
        in.close();
    }

    private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        while (unread.stream().noneMatch(wanted)) {
            StringBuilder header = new StringBuilder();
            while (!header.toString().endsWith("\r\n\r\n")) {
                int next = in.read();
                if (next < 0) {
                    throw new EOFException();
                }
                header.append((char) next);
            }
            byte[] content = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
            unread.add(json(new String(content, StandardCharsets.UTF_8)).getAsJsonObject());
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
    }
}

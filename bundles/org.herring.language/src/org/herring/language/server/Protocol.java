package org.herring.language.server;

import com.google.common.base.Throwables;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Which message may reach the server when, and the error for any other, by JSON-RPC 2.0 and LSP 3.17's lifecycle. */
final class Protocol extends RemoteEndpoint {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private static final Set<String> REQUESTS = Set.of(
            "initialize",
            "shutdown",
            "textDocument/codeAction",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentSymbol",
            "textDocument/formatting",
            "textDocument/hover",
            "textDocument/prepareRename",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/semanticTokens/full",
            "workspace/executeCommand");
    private static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "textDocument/didOpen",
            "textDocument/didChange",
            "textDocument/didClose",
            "workspace/didChangeWatchedFiles");

    private final MessageConsumer client;
    private final MessageConsumer validator = new ReflectiveMessageValidator();
    private volatile State state = State.NEW;
    private Runnable stopListening = () -> {};

    private Protocol(LanguageServer server, MessageConsumer client) {
        super(client, ServiceEndpoints.toEndpoint(server), Protocol::errorFor);
        this.client = client;
    }

    static Protocol between(LanguageServer server, OutputStream out) {
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.keySet().removeIf(name -> !REQUESTS.contains(name) && !NOTIFICATIONS.contains(name));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        Protocol protocol = new Protocol(server, new StreamMessageConsumer(out, json));
        protocol.setJsonHandler(json);
        json.setMethodProvider(protocol);
        return protocol;
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** What the user is told of a fault. It has no stack trace. */
    static ResponseError errorFor(Throwable fault) {
        Throwable cause = Throwables.getRootCause(fault);
        return cause instanceof ResponseErrorException refusal
                ? refusal.getResponseError()
                : new ResponseError(
                        ResponseErrorCode.InternalError, "Herring or a plug-in has a fault: " + cause, null);
    }

    /** Returns when the client says exit, or the stream ends. */
    void listen(InputStream in) {
        try (StreamMessageProducer messages = new StreamMessageProducer(in, getJsonHandler(), this) {
            /** As in HTTP, the letter case of a header's name does not matter. */
            @Override
            protected void parseHeader(String line, Headers headers) {
                super.parseHeader(line.replaceFirst("(?i)^content-length", "Content-Length"), headers);
            }

            @Override
            protected void fireError(Throwable fault) {
                if (fault instanceof JsonParseException unreadable) {
                    handle(null, List.of(new MessageIssue("The message is not one of JSON-RPC.", 0, unreadable)));
                }
            }
        }) {
            stopListening = messages::close;
            messages.listen(this);
        }
    }

    boolean isShutDown() {
        return state == State.SHUT_DOWN;
    }

    @Override
    protected void handleRequest(RequestMessage request) {
        Optional<ResponseError> refusal = refusalOf(request.getMethod());
        if (refusal.isPresent()) {
            client.consume(createErrorResponseMessage(request, refusal.get()));
        } else if (request.getMethod().equals("shutdown")) {
            state = State.SHUT_DOWN;
            super.handleRequest(request);
        } else if (request.getParams() == null) {
            handle(request, List.of(new MessageIssue("The request has no params.")));
        } else {
            // A client's capabilities may have values from a later version, which must not fail.
            if (state == State.RUNNING) {
                validator.consume(request);
            }
            state = State.RUNNING;
            super.handleRequest(request);
        }
    }

    @Override
    protected void handleNotification(NotificationMessage notification) {
        if (notification.getMethod().equals("exit")) {
            stopListening.run();
        } else if (!handleCancellation(notification)
                && state == State.RUNNING
                && NOTIFICATIONS.contains(notification.getMethod())) {
            super.handleNotification(notification);
        }
    }

    /** For a message that cannot be read. One that is not known to be a notification or an answer gets an error. */
    @Override
    public void handle(Message message, List<MessageIssue> issues) {
        String text = issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
        boolean isJson = issues.stream().noneMatch(Protocol::isMalformed);
        if (message instanceof RequestMessage request && request.getMethod() != null && isJson) {
            client.consume(createErrorResponseMessage(
                    request,
                    refusalOf(request.getMethod())
                            .orElse(new ResponseError(ResponseErrorCode.InvalidParams, text, null))));
        } else if (message instanceof NotificationMessage && isJson || message instanceof ResponseMessage) {
            super.handle(message, issues);
        } else {
            client.consume(createErrorResponseMessage(
                    message instanceof RequestMessage request ? request : new RequestMessage(),
                    new ResponseError(
                            isJson ? ResponseErrorCode.InvalidRequest : ResponseErrorCode.ParseError, text, null)));
        }
    }

    private static boolean isMalformed(MessageIssue issue) {
        return issue.getCause() != null && Throwables.getRootCause(issue.getCause()) instanceof IOException;
    }

    private Optional<ResponseError> refusalOf(String method) {
        if (state == State.SHUT_DOWN) {
            return error(ResponseErrorCode.InvalidRequest, "The server is shut down, and only waits for exit.");
        }
        if (method.equals("initialize")) {
            return state == State.NEW
                    ? Optional.empty()
                    : error(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        if (state == State.NEW) {
            return error(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        }
        return REQUESTS.contains(method)
                ? Optional.empty()
                : error(ResponseErrorCode.MethodNotFound, "Herring does not answer " + method + ".");
    }

    private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
        return Optional.of(new ResponseError(code, message, null));
    }
}

package org.herring.language.server;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.IFileSystemScanner;
import org.herring.language.meaning.XtalFile;

/** The server's conversation with one editor. */
public final class Connection {
    /** LSP4J would print a stack trace for each message that it refuses, though the client is told. */
    private static final Logger LOG = Logger.getLogger("org.eclipse.lsp4j");

    private static final long MILLISECONDS_BETWEEN_LOOKS = 1000;

    private Connection() {}

    /**
     * Answers until the editor says exit, closes the stream or dies, and returns whether it asked for a shutdown first.
     *
     * @param editor the number of its process, if that is known before it says so itself
     */
    public static boolean serve(InputStream in, OutputStream out, Optional<Long> editor) {
        LOG.setLevel(Level.OFF);
        // The first text that is read registers the language with Xtext.
        XtalFile.of("");

        RequestQueue queue = new RequestQueue();
        Module own = binder -> {
            binder.bind(IResourceServiceProvider.Registry.class).toInstance(IResourceServiceProvider.Registry.INSTANCE);
            binder.bind(IFileSystemScanner.class).toInstance((folder, acceptor) -> {});
            binder.bind(IRequestManager.class).toInstance(queue);
        };
        XtalServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(own))
                .getInstance(XtalServer.class);
        Protocol protocol = Protocol.between(server, out);
        server.connect(ServiceEndpoints.toServiceObject(protocol, LanguageClient.class));

        CompletableFuture<Void> ended = new CompletableFuture<>();
        Thread.ofPlatform().daemon().start(() -> {
            try {
                protocol.listen(in);
            } finally {
                // What was asked before the end is answered before it.
                queue.runRead(cancel -> ended.complete(null));
            }
        });
        while (!isDoneSoon(ended)
                && editor.or(server::clientProcess).map(Connection::isAlive).orElse(true)) {
            server.lookAtNamedFiles();
        }
        queue.shutdown();
        return protocol.isShutDown();
    }

    private static boolean isDoneSoon(CompletableFuture<Void> ended) {
        ended.copy()
                .completeOnTimeout(null, MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)
                .join();
        return ended.isDone();
    }

    private static boolean isAlive(long process) {
        return ProcessHandle.of(process).filter(ProcessHandle::isAlive).isPresent();
    }
}

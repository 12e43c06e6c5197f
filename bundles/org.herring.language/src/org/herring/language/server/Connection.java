package org.herring.language.server;

import com.google.common.util.concurrent.Futures;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.IFileSystemScanner;
import org.herring.language.meaning.XtalFile;

/** The server's conversation with one editor. */
public final class Connection implements ILanguageServerShutdownAndExitHandler {
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean isShutDown;

    private Connection() {}

    /** Answers until the editor says exit or closes the stream, and returns whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        // The first text that is read registers the language with Xtext.
        XtalFile.of("");

        Connection connection = new Connection();
        Module own = binder -> {
            binder.bind(IResourceServiceProvider.Registry.class).toInstance(IResourceServiceProvider.Registry.INSTANCE);
            binder.bind(IFileSystemScanner.class).toInstance((folder, acceptor) -> {});
            binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(connection);
        };
        XtalServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(own))
                .getInstance(XtalServer.class);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Thread.ofVirtual().start(() -> {
            try {
                Futures.getUnchecked(listening);
            } finally {
                connection.exit();
            }
        });
        return connection.ended.join();
    }

    @Override
    public void shutdown() {
        isShutDown = true;
    }

    @Override
    public void exit() {
        ended.complete(isShutDown);
    }
}

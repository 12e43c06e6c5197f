package org.herring.language.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;

/**
 * Takes the messages in their order. Xtext's own manager cancels every open request when a text changes, which the
 * protocol leaves to the client.
 */
final class RequestQueue implements IRequestManager {
    private final ExecutorService thread = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Thread.ofPlatform().daemon().factory(),
            new ThreadPoolExecutor.DiscardPolicy());
    private final AtomicLong changes = new AtomicLong();

    /** A request that the client cancels before its turn is skipped. */
    @Override
    public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> request) {
        return CompletableFuture.supplyAsync(() -> request.apply(CancelIndicator.NullImpl), thread);
    }

    /** The check that follows a change may stop as soon as another change waits. */
    @Override
    public <U, V> CompletableFuture<V> runWrite(
            Function0<? extends U> change, Function2<? super CancelIndicator, ? super U, ? extends V> check) {
        long number = changes.incrementAndGet();
        CancelIndicator isOvertaken = () -> changes.get() != number;
        return CompletableFuture.supplyAsync(() -> check.apply(isOvertaken, change.apply()), thread);
    }

    /** Whatever comes later is dropped. */
    @Override
    public void shutdown() {
        thread.shutdownNow();
    }
}

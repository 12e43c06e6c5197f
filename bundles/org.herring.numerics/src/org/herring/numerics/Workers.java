package org.herring.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.herring.numerics.algebra.Blas;

/** The threads of a run. Either they share out tasks or BLAS shares out one task, never both at once. */
public final class Workers implements AutoCloseable {
    /** Threaded LAPACK routines keep large work arrays on the stack. */
    private static final long STACK_BYTES = 32L << 20;

    private static final ThreadLocal<Boolean> IN_TASK = ThreadLocal.withInitial(() -> false);

    private final int threads;
    private final ExecutorService pool;

    public Workers(int threads) {
        this.threads = threads;
        pool = Executors.newFixedThreadPool(
                threads,
                work -> Thread.ofPlatform()
                        .name("herring-task")
                        .daemon()
                        .stackSize(STACK_BYTES)
                        .unstarted(() -> {
                            IN_TASK.set(true);
                            work.run();
                        }));
    }

    /** Runs the tasks 0 to count - 1. Their results come in that order, so sums do not depend on the threads. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        if (threads == 1 || IN_TASK.get()) {
            for (int i = 0; i < count; i++) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("The run was interrupted");
                }
                results.add(task.apply(i));
            }
            return results;
        }
        List<Future<T>> pending = new ArrayList<>(count);
        try {
            Blas.useThreads(count == 1 ? threads : 1);
            for (int i = 0; i < count; i++) {
                int index = i;
                pending.add(pool.submit(() -> task.apply(index)));
            }
            for (Future<T> future : pending) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } finally {
            pending.forEach(future -> future.cancel(false));
            Blas.useThreads(1);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}

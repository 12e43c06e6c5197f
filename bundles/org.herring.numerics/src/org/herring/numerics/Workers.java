package org.herring.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.herring.numerics.algebra.Blas;

/** The threads of a run. Either they share out tasks or BLAS shares out one task, never both at once. */
public final class Workers implements AutoCloseable {
    /** Threaded LAPACK routines keep large work arrays on the stack. */
    private static final long STACK_BYTES = 32L << 20;

    /** The size of the pool that this thread belongs to, or 0. */
    private static final ThreadLocal<Integer> POOL_SIZE = ThreadLocal.withInitial(() -> 0);

    private static final ThreadLocal<Boolean> IS_ONLY_TASK = ThreadLocal.withInitial(() -> false);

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
                            POOL_SIZE.set(threads);
                            work.run();
                        }));
    }

    /** Runs the tasks 0 to count - 1. Their results come in that order, so sums do not depend on the threads. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        if (threads == 1 || POOL_SIZE.get() > 0) {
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

            for (int i = 0; i < count; i++) {
                int index = i;
                pending.add(pool.submit(() -> {
                    IS_ONLY_TASK.set(count == 1);
                    return task.apply(index);
                }));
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
        }
    }

    /** Whether this thread's task has no other beside it. */
    public static boolean isOnlyTask() {
        return IS_ONLY_TASK.get();
    }

    /**
     * Lets BLAS share out some work of a task among all threads; the caller sees to it that no other task is at work.
     * It pays only for large matrices, since BLAS's threads go on spinning for a while afterwards.
     */
    public static <T> T alone(Supplier<T> work) {
        int before = Blas.useThreads(Math.max(POOL_SIZE.get(), 1));
        try {
            return work.get();
        } finally {
            Blas.useThreads(before);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}

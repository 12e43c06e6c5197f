package org.herring.engine.solver;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.herring.engine.basis.BasisSet;
import org.herring.numerics.Workers;

/** Lets only as many threads work on k points at once as there is memory for. */
public final class MemoryLimit {
    private static final int LEAST_WAVES_FOR_BLAS_THREADS = 1000;

    private final MemoryEstimate estimate;
    private final Semaphore permits;

    public MemoryLimit(BasisSet basisSet) {
        estimate = MemoryEstimate.of(basisSet);
        permits = new Semaphore(estimate.solvesAtOnce());
    }

    /** Does the work of one k point when its turn comes. Large work that runs alone gets all threads, in BLAS. */
    public <T> T run(Supplier<T> work) {
        permits.acquireUninterruptibly();
        try {
            return estimate.solvesAtOnce() == 1
                            || Workers.isOnlyTask() && estimate.waves() > LEAST_WAVES_FOR_BLAS_THREADS
                    ? Workers.alone(work)
                    : work.get();
        } finally {
            permits.release();
        }
    }
}

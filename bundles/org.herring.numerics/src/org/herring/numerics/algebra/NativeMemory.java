package org.herring.numerics.algebra;

import java.lang.ref.Cleaner;
import java.nio.DoubleBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/** Zeroed doubles outside the Java heap, which BLAS reads without the copy that a Java array costs. */
@SuppressWarnings("resource") // These pointers own nothing: the block is freed by free() or by the cleaner.
final class NativeMemory {
    /** A Java buffer addresses at most 2 GiB. */
    static final long MAX_DOUBLES = Integer.MAX_VALUE / Double.BYTES;

    private static final long BYTES_BETWEEN_COLLECTIONS = 192L << 20;
    private static final Cleaner CLEANER = Cleaner.create();
    private static final AtomicLong BYTES_SINCE_COLLECTION = new AtomicLong();

    /** JavaCPP would count a pointer's position in bytes where C takes void*, as the complex routines do. */
    private static final class Address extends DoublePointer {
        Address(long place) {
            address = place;
        }
    }

    private final DoublePointer start;
    private DoubleBuffer buffer;

    /** Memory that its owner must {@link #free}. */
    NativeMemory(long doubles) {
        Blas.load();
        long count = Math.max(doubles, 1);
        Pointer block = count > MAX_DOUBLES ? null : Pointer.calloc(count, Double.BYTES);
        if (block == null) {
            throw new OutOfMemoryError("No room for a matrix of " + (count * Double.BYTES >> 20) + " MB");
        }
        start = new DoublePointer(block).capacity(count);
        buffer = start.asBuffer();
    }

    /** Memory that is freed once nothing refers to it. */
    static NativeMemory collected(long doubles) {
        // The collector does not see native memory, so left alone it might never run.
        if (BYTES_SINCE_COLLECTION.addAndGet(doubles * Double.BYTES) > BYTES_BETWEEN_COLLECTIONS) {
            BYTES_SINCE_COLLECTION.set(0);
            System.gc();
        }
        NativeMemory memory = new NativeMemory(doubles);
        DoublePointer block = memory.start;
        CLEANER.register(memory.buffer, () -> Pointer.free(block));
        return memory;
    }

    DoubleBuffer buffer() {
        if (buffer == null) {
            throw new IllegalStateException("A scratch matrix was used after its scratch space was closed");
        }
        return buffer;
    }

    DoublePointer pointerTo(int offset) {
        buffer();
        return new Address(start.address() + (long) Double.BYTES * offset);
    }

    void free() {
        buffer = null;
        Pointer.free(start);
    }
}

package org.herring.numerics.algebra;

import java.lang.ref.Cleaner;
import java.nio.DoubleBuffer;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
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

    /** Asking the system for a block, and touching its pages, can cost more than the product that fills it. */
    private static final int LARGEST_REUSED_POWER = 21;

    private static final List<Deque<Block>> SPARE_BY_POWER = Stream.<Deque<Block>>generate(ConcurrentLinkedDeque::new)
            .limit(LARGEST_REUSED_POWER + 1)
            .toList();

    private record Block(DoublePointer start, DoubleBuffer buffer) {
        static Block of(long doubles) {
            Blas.load();
            Pointer block = doubles > MAX_DOUBLES ? null : Pointer.calloc(doubles, Double.BYTES);
            if (block == null) {
                throw new OutOfMemoryError("No room for a matrix of " + (doubles * Double.BYTES >> 20) + " MB");
            }
            DoublePointer start = new DoublePointer(block).capacity(doubles);
            return new Block(start, start.asBuffer());
        }
    }

    /** The doubles of some memory from an offset on. */
    record Range(NativeMemory memory, int offset) {}

    /** A model of a few orbitals needs millions of small matrices, so a thread cuts those from blocks of this size. */
    private static final int SLAB_DOUBLES = 4096;

    private static final ThreadLocal<Range> REST_OF_SLAB = new ThreadLocal<>();

    private final Block block;
    private DoubleBuffer buffer;

    private NativeMemory(Block block) {
        this.block = block;
        buffer = block.buffer();
    }

    /** Memory that its owner must {@link #free}. */
    static NativeMemory borrowed(long doubles) {
        int power = power(doubles);
        if (power > LARGEST_REUSED_POWER) {
            return new NativeMemory(Block.of(doubles));
        }
        Block spare = SPARE_BY_POWER.get(power).pollFirst();
        if (spare == null) {
            return new NativeMemory(Block.of(1L << power));
        }
        Pointer.memset(spare.start(), 0, doubles * Double.BYTES);
        return new NativeMemory(spare);
    }

    /** The least power of two that holds so many. */
    private static int power(long doubles) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(doubles, 64) - 1);
    }

    /** So many doubles that are freed once nothing refers to their memory. */
    static Range collectedRange(long doubles) {
        if (doubles > SLAB_DOUBLES / 8) {
            return new Range(collected(doubles), 0);
        }
        Range rest = REST_OF_SLAB.get();
        if (rest == null || rest.offset + doubles > SLAB_DOUBLES) {
            rest = new Range(collected(SLAB_DOUBLES), 0);
        }
        REST_OF_SLAB.set(new Range(rest.memory, rest.offset + (int) (doubles + doubles % 2)));
        return rest;
    }

    private static NativeMemory collected(long doubles) {
        // The collector does not see native memory, so left alone it might never run.
        if (BYTES_SINCE_COLLECTION.addAndGet(doubles * Double.BYTES) > BYTES_BETWEEN_COLLECTIONS) {
            BYTES_SINCE_COLLECTION.set(0);
            System.gc();
        }
        NativeMemory memory = new NativeMemory(Block.of(Math.max(doubles, 1)));
        DoublePointer block = memory.block.start();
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
        return new Address(block.start().address() + (long) Double.BYTES * offset);
    }

    void free() {
        buffer = null;
        int power = power(block.buffer().capacity());
        if (power > LARGEST_REUSED_POWER) {
            Pointer.free(block.start());
        } else {
            SPARE_BY_POWER.get(power).addFirst(block);
        }
    }
}

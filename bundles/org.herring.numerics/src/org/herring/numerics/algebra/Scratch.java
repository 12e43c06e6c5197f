package org.herring.numerics.algebra;

import java.util.ArrayList;
import java.util.List;

/** Short-lived matrices of one thread. Closing frees them at once, so the next ones reuse warm memory. */
public final class Scratch implements AutoCloseable, Matrix.Source {
    private final List<NativeMemory> blocks = new ArrayList<>();

    /** A matrix of zeros that lives until {@link #close}. */
    @Override
    public Matrix zeros(Field field, int rows, int columns) {
        NativeMemory memory = NativeMemory.borrowed((long) field.width() * rows * columns);
        blocks.add(memory);
        return new Matrix(memory, field, rows, columns);
    }

    /** The product a·b, which lives until {@link #close}. */
    public Matrix product(Factor a, Factor b) {
        return zeros(a.stored().field(), a.rows(), b.columns()).addProduct(a, b);
    }

    /** A copy that lives until {@link #close}. */
    public Matrix copy(Matrix original) {
        return zeros(original.field(), original.rows(), original.columns()).assign(original);
    }

    @Override
    public void close() {
        blocks.forEach(NativeMemory::free);
        blocks.clear();
    }
}

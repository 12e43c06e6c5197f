package org.herring.lcao.tightbinding;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Matrix;

/** An operator between the orbitals of a lattice, as its blocks ⟨m, 0|O|n, R⟩. Cells R are in lattice vectors. */
public final class LatticeMatrix {
    private final int size;
    private final Map<Vector3, Matrix> blocks = new TreeMap<>(Comparator.comparingDouble(Vector3::x)
            .thenComparingDouble(Vector3::y)
            .thenComparingDouble(Vector3::z));

    /** Zero, for so many orbitals in a cell. */
    public LatticeMatrix(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }

    /** The blocks that have been added to, in the order of their cells. */
    public Map<Vector3, Matrix> blocks() {
        return Collections.unmodifiableMap(blocks);
    }

    /** Adds to one element. The caller adds its Hermitian partner too. */
    public void add(Vector3 cell, int row, int column, double real, double imaginary) {
        blocks.computeIfAbsent(cell.rounded(), any -> Matrix.complex(size, size))
                .add(row, column, real, imaginary);
    }

    /** The sum of the blocks times exp(ik·R). */
    public Matrix at(Vector3 kFractional) {
        Matrix sum = Matrix.complex(size, size);
        blocks.forEach((cell, block) -> {
            double angle = 2 * Math.PI * kFractional.dot(cell);
            sum.add(Math.cos(angle), Math.sin(angle), block);
        });
        return sum;
    }

    /** Whether anything joins cells along a lattice vector. */
    boolean extendsAlong(int axis) {
        return blocks.entrySet().stream()
                .anyMatch(block ->
                        block.getKey().toArray()[axis] != 0 && block.getValue().dot(block.getValue()) > 0);
    }
}

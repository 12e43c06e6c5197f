package org.herring.lcao.tightbinding;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/**
 * An operator between the orbitals of a lattice, as its blocks ⟨m, 0|O|n, R⟩. Cells R are in lattice vectors. The
 * editor builds one at every keystroke, so it takes no native memory until it is summed at some k.
 */
public final class LatticeMatrix {
    /** The elements for one cell, as pairs of doubles by columns. */
    public record Block(int size, double[] pairs) {
        public double real(int row, int column) {
            return pairs[2 * (column * size + row)];
        }

        public double imaginary(int row, int column) {
            return pairs[2 * (column * size + row) + 1];
        }

        public double abs(int row, int column) {
            return Math.hypot(real(row, column), imaginary(row, column));
        }
    }

    private final int size;
    private final Map<Vector3, Block> blocks = new TreeMap<>(Comparator.comparingDouble(Vector3::x)
            .thenComparingDouble(Vector3::y)
            .thenComparingDouble(Vector3::z));

    /** A column for each block; null until it is needed, and after a change. */
    private Matrix stacked;

    /** Zero, for so many orbitals in a cell. */
    public LatticeMatrix(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }

    /** The blocks that have been added to, in the order of their cells. */
    public Map<Vector3, Block> blocks() {
        return Collections.unmodifiableMap(blocks);
    }

    /** Adds to one element. The caller adds its Hermitian partner too. */
    public void add(Vector3 cell, int row, int column, double real, double imaginary) {
        double[] pairs =
                blocks.computeIfAbsent(cell.rounded(), any -> new Block(size, new double[2 * size * size])).pairs;
        pairs[2 * (column * size + row)] += real;
        pairs[2 * (column * size + row) + 1] += imaginary;
        stacked = null;
    }

    /** The sum of the blocks times exp(ik·R). */
    public Matrix at(Vector3 kFractional) {
        double[] phases = new double[2 * blocks.size()];
        int next = 0;
        for (Vector3 cell : blocks.keySet()) {
            double angle = 2 * Math.PI * kFractional.dot(cell);
            phases[next++] = Math.cos(angle);
            phases[next++] = Math.sin(angle);
        }
        double[][] columns = new double[size][2 * size];
        try (Scratch scratch = new Scratch()) {
            Matrix factors = scratch.zeros(Field.COMPLEX, blocks.size(), 1).setColumns(new double[][] {phases});
            Rows.split(scratch.product(stacked(), factors).column(0), Arrays.asList(columns));
        }
        return Matrix.complex(size, columns);
    }

    /** The norm of a cell's block less the adjoint of the opposite cell's, which is 0 for a Hermitian operator. */
    double antiHermitianNorm(Vector3 cell) {
        Block block = blocks.get(cell);
        Block partner = Objects.requireNonNullElseGet(
                blocks.get(cell.times(-1).rounded()), () -> new Block(size, new double[block.pairs.length]));
        double squares = 0;
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < size; n++) {
                double real = block.real(m, n) - partner.real(n, m);
                double imaginary = block.imaginary(m, n) + partner.imaginary(n, m);
                squares += real * real + imaginary * imaginary;
            }
        }
        return Math.sqrt(squares);
    }

    /** Whether anything joins cells along a lattice vector. */
    boolean extendsAlong(int axis) {
        return blocks.entrySet().stream()
                .anyMatch(block -> block.getKey().toArray()[axis] != 0
                        && Arrays.stream(block.getValue().pairs).anyMatch(part -> part != 0));
    }

    private synchronized Matrix stacked() {
        if (stacked == null) {
            stacked = Matrix.complex(
                    size * size, blocks.values().stream().map(Block::pairs).toArray(double[][]::new));
        }
        return stacked;
    }
}

package org.herring.analysis.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.symmetry.SymmetryOperation;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;

/**
 * The operations that keep a wave vector but for a reciprocal lattice vector, acting on Bloch functions as
 * ψ(r) → ψ(g⁻¹r). A product of two is a third times a lattice translation, and so times a phase: that is all that
 * sets a non-symmorphic group apart.
 */
public final class LittleGroup {
    private static final double SAME = 1e-7;

    private final Crystal crystal;
    private final Vector3 k;
    private final List<SymmetryOperation> operations;

    /** Where one operation takes each of some plane waves, and with which factor. */
    public record Action(int[] images, Complex[] phases) {}

    /** The group of a Cartesian k, in a crystal that is given by a primitive cell. */
    public LittleGroup(Crystal crystal, SpaceGroup group, Vector3 k) {
        this.crystal = crystal;
        this.k = k;
        Lattice reciprocal = crystal.lattice().reciprocal();
        operations = group.where(rotation ->
                        reciprocal.fractional(rotation.times(k).minus(k)).isWhole())
                .operations();
    }

    public List<SymmetryOperation> operations() {
        return operations;
    }

    public Vector3 k() {
        return k;
    }

    Crystal crystal() {
        return crystal;
    }

    /** exp(i·angle). */
    static Complex phase(double angle) {
        return ComplexUtils.polar2Complex(1, angle);
    }

    /** The action of each operation on waves exp(iq·(r - origin)); empty if some image is not among them. */
    public Optional<List<Action>> actionsOn(List<Vector3> waves, Vector3 origin) {
        Lattice reciprocal = crystal.lattice().reciprocal();
        Map<Vector3, Integer> numbers = new HashMap<>();
        waves.forEach(q -> numbers.put(reciprocal.fractional(q.minus(k)).rounded(), numbers.size()));
        List<Action> actions = new ArrayList<>();
        for (SymmetryOperation operation : operations) {
            Vector3 translation = operation.apply(origin).minus(origin);
            Action action = new Action(new int[waves.size()], new Complex[waves.size()]);
            for (int i = 0; i < waves.size(); i++) {
                Vector3 image = operation.rotation().times(waves.get(i));
                action.images[i] = numbers.getOrDefault(
                        reciprocal.fractional(image.minus(k)).rounded(), -1);
                action.phases[i] = phase(-image.dot(translation));
                if (action.images[i] < 0) {
                    return Optional.empty();
                }
            }
            actions.add(action);
        }
        return Optional.of(actions);
    }

    /**
     * All irreducible representations, without names. Each occurs in the regular one, and a random Hermitian matrix
     * that has been averaged over that has them as its eigenspaces: Dixon, Math. Comp. 24, 707 (1970).
     */
    List<Representation> representations() {
        int order = operations.size();
        List<Action> regular =
                IntStream.range(0, order).mapToObj(this::regularAction).toList();
        Matrix vectors = averagedRandomMatrix(regular);
        double[] values = Lapack.diagonalise(vectors);
        List<Representation> found = new ArrayList<>();
        for (int first = 0, end = 1; first < order; first = end++) {
            while (end < order && values[end] - values[first] < SAME) {
                end++;
            }
            double[][] basis =
                    IntStream.range(first, end).mapToObj(vectors::column).toArray(double[][]::new);
            Representation next = new Representation(
                    "", regular.stream().map(action -> matrixOf(action, basis)).toArray(Complex[][][]::new));
            if (found.stream().allMatch(known -> known.multiplicityIn(next::character) < 0.5)) {
                found.add(next);
            }
        }
        return found;
    }

    /** The matrix ⟨u_i|O|u_j⟩ between vectors that have a pair of doubles for each component. */
    static Complex[][] matrixOf(Action action, double[][] basis) {
        Complex[][] matrix = new Complex[basis.length][basis.length];
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j < basis.length; j++) {
                matrix[i][j] = element(basis[i], action, basis[j]);
            }
        }
        return matrix;
    }

    static Complex element(double[] left, Action action, double[] right) {
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n < action.images.length; n++) {
            Complex phase = action.phases[n];
            double x = phase.getReal() * right[2 * n] - phase.getImaginary() * right[2 * n + 1];
            double y = phase.getReal() * right[2 * n + 1] + phase.getImaginary() * right[2 * n];
            int image = 2 * action.images[n];
            real += left[image] * x + left[image + 1] * y;
            imaginary += left[image] * y - left[image + 1] * x;
        }
        return new Complex(real, imaginary);
    }

    private Action regularAction(int g) {
        Action action = new Action(new int[operations.size()], new Complex[operations.size()]);
        for (int h = 0; h < operations.size(); h++) {
            SymmetryOperation product = operations.get(g).after(operations.get(h));
            action.images[h] = IntStream.range(0, operations.size())
                    .filter(i -> operations.get(i).rotation().isCloseTo(product.rotation()))
                    .findFirst()
                    .orElseThrow();
            action.phases[h] = phase(-k.dot(
                    product.translation().minus(operations.get(action.images[h]).translation())));
        }
        return action;
    }

    private static Matrix averagedRandomMatrix(List<Action> regular) {
        int order = regular.size();
        Random random = new Random(1);
        double[][] columns = new double[order][2 * order];
        for (int j = 0; j < order; j++) {
            Complex element = new Complex(random.nextGaussian(), random.nextGaussian());
            for (Action action : regular) {
                Complex moved = action.phases[0].multiply(element).multiply(action.phases[j].conjugate());
                columns[action.images[j]][2 * action.images[0]] += moved.getReal();
                columns[action.images[j]][2 * action.images[0] + 1] += moved.getImaginary();
                columns[action.images[0]][2 * action.images[j]] += moved.getReal();
                columns[action.images[0]][2 * action.images[j] + 1] -= moved.getImaginary();
            }
        }
        return Matrix.zeros(Field.COMPLEX, order, order).setColumns(columns);
    }
}

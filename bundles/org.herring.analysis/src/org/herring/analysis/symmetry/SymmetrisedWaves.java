package org.herring.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SymmetryOperation;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;

/** Some plane waves at one k, sorted into stars and combined into functions of one row of each representation. */
public final class SymmetrisedWaves {
    /** A normalised combination of the waves of one star, with a pair of doubles for each of all the waves. */
    public record Combination(int star, double[] coefficients) {}

    private final SymmetryLabels classification;
    private final List<Vector3> waves;
    private final List<LittleGroup.Action> actions;
    private final List<List<Integer>> stars = new ArrayList<>();

    private SymmetrisedWaves(SymmetryLabels classification, List<Vector3> waves, List<LittleGroup.Action> actions) {
        this.classification = classification;
        this.waves = waves;
        this.actions = actions;
        Vector3 k = classification.group().k();
        ToLongFunction<Integer> alongK =
                wave -> Math.round(1e7 * waves.get(wave).dot(k));
        IntStream.range(0, waves.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(
                                wave -> Math.round(1e7 * waves.get(wave).length()))
                        .thenComparingLong(alongK))
                .filter(wave -> stars.stream().noneMatch(star -> star.contains(wave)))
                .forEach(wave -> stars.add(actions.stream()
                        .map(action -> action.images()[wave])
                        .distinct()
                        .sorted(Comparator.comparingLong(alongK).reversed())
                        .toList()));
    }

    /** Empty if the waves are not made of whole stars. */
    public static Optional<SymmetrisedWaves> of(SymmetryLabels classification, List<Vector3> waves) {
        return classification
                .group()
                .actionsOn(waves, Vector3.ZERO)
                .map(actions -> new SymmetrisedWaves(classification, waves, actions));
    }

    /**
     * The numbers of each star's waves. Stars come by length, and equally long ones by how far they reach against k.
     */
    public List<List<Integer>> stars() {
        return stars;
    }

    /** The representations in a star. */
    public String content(int star) {
        return classification.content(g -> stars.get(star).stream()
                .filter(wave -> actions.get(g).images()[wave] == wave)
                .map(wave -> actions.get(g).phases()[wave])
                .reduce(Complex.ZERO, Complex::add));
    }

    /** The combinations of one row, star by star. */
    public List<Combination> combinations(Representation representation) {
        List<Complex> weights = diagonalOfOneRow(representation);
        List<Combination> combinations = new ArrayList<>();
        for (int star = 0; star < stars.size(); star++) {
            List<double[]> found = new ArrayList<>();
            for (int wave : stars.get(star)) {
                double[] projected = new double[2 * waves.size()];
                for (int g = 0; g < actions.size(); g++) {
                    Complex term =
                            weights.get(g).conjugate().multiply(actions.get(g).phases()[wave]);
                    projected[2 * actions.get(g).images()[wave]] += term.getReal();
                    projected[2 * actions.get(g).images()[wave] + 1] += term.getImaginary();
                }
                ComplexRows.orthonormalised(projected, found, 1e-6).ifPresent(found::add);
            }
            for (double[] coefficients : found) {
                combinations.add(new Combination(star, coefficients));
            }
        }
        return combinations;
    }

    /**
     * ⟨v|D(g)|v⟩ for the row v that is as even as can be, first under the operations that keep k exactly. At the zone's
     * surface it is then the row that continues the most symmetric band from inside.
     */
    private List<Complex> diagonalOfOneRow(Representation representation) {
        Vector3 k = classification.group().k();
        List<SymmetryOperation> operations = classification.group().operations();
        int size = representation.dimension();
        double[][] evenness = new double[size][2 * size];
        for (int g = 0; g < operations.size(); g++) {
            boolean keepsK = operations.get(g).rotation().times(k).minus(k).length() < 1e-6;
            // Unequal weights break the ties between the rows.
            Complex weight = LittleGroup.phase(k.dot(operations.get(g).translation()))
                    .multiply(keepsK ? 1 + 0.1 / (1 + g) : 1e-7 / (1 + g));
            for (int i = 0; i < size * size; i++) {
                Complex element = weight.multiply(representation.matrices()[g][i / size][i % size]);
                evenness[i % size][2 * (i / size)] += element.getReal();
                evenness[i % size][2 * (i / size) + 1] += element.getImaginary();
                evenness[i / size][2 * (i % size)] += element.getReal();
                evenness[i / size][2 * (i % size) + 1] -= element.getImaginary();
            }
        }
        Matrix vectors = Matrix.zeros(Field.COMPLEX, size, size).setColumns(evenness);
        Lapack.diagonalise(vectors);
        double[] row = vectors.column(size - 1);
        IntFunction<Complex> component = i -> new Complex(row[2 * i], row[2 * i + 1]);
        return Arrays.stream(representation.matrices())
                .map(matrix -> IntStream.range(0, size * size)
                        .mapToObj(i -> component
                                .apply(i / size)
                                .conjugate()
                                .multiply(matrix[i / size][i % size])
                                .multiply(component.apply(i % size)))
                        .reduce(Complex.ZERO, Complex::add))
                .toList();
    }
}

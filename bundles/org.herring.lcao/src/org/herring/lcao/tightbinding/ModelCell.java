package org.herring.lcao.tightbinding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.component.TextFile;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.numerics.algebra.Rows;

/**
 * Tells for which cell a model from an {@code _hr.dat} was made. The file holds no lattice, but the model's levels have
 * the crystal's symmetry only with the right lattice vectors.
 */
final class ModelCell {
    /**
     * Wannier functions from another program often keep a symmetry to no better than this share of the bands' width.
     */
    private static final double NEARLY_KEPT = 0.005;

    /** The floating-point operations that a search for other lattice vectors may take. */
    private static final double SEARCH_BUDGET = 1e10;

    private final Model model;
    private final Map<Vector3, double[]> known = new HashMap<>();
    private final double tolerance;

    ModelCell(Model model) {
        this.model = model;
        DoubleSummaryStatistics range = Stream.of(
                        Vector3.ZERO,
                        Model.GENERAL_POINTS.getFirst(),
                        new Vector3(0.5, 0.5, 0.5),
                        new Vector3(0.5, 0, 0))
                .flatMapToDouble(k -> Arrays.stream(levels(k)))
                .summaryStatistics();
        tolerance = NEARLY_KEPT * (range.getMax() - range.getMin());
    }

    /** The cell as given, unless the model shows that it is for the primitive one. */
    Crystal choose(Crystal primitive, Crystal given, TextFile file) {
        int cells = given.atoms().size() / primitive.atoms().size();
        boolean fitsGiven = isSymmetric(rotations(given));
        boolean fitsPrimitive = isSymmetric(rotations(primitive));
        if (fitsPrimitive && !fitsGiven) {
            return primitive.withNote(
                    "The model has the crystal's symmetry in the primitive cell alone, so it is taken to be for that.");
        }
        String kept = "The model is taken to be for the given cell, which holds " + cells + " primitive cells";
        if (fitsGiven && !fitsPrimitive) {
            return given.withNote(kept + ", since it has the crystal's symmetry there.");
        }

        String remedy = " Say which it is with cell = given or cell = primitive in the crystal.";
        String open = file.name() + " does not say for which cell it is. ";
        // Herring writes its models for the primitive cell, unless it is told otherwise.
        return file.text().stripLeading().startsWith("Herring:")
                ? primitive.withWarning(open + "It is taken to be for the primitive cell." + remedy)
                : given.withWarning(open + kept + "." + remedy);
    }

    /**
     * A warning if the model lacks the crystal's symmetry, and would have it with other vectors of the same lattice.
     */
    Optional<String> doubt() {
        List<Matrix3> rotations = rotations(model.crystal());
        if (isSymmetric(rotations)) {
            return Optional.empty();
        }
        double mostPoints = SEARCH_BUDGET / model.costOfLevels();
        return changesOfBasis()
                .takeWhile(any -> known.size() < mostPoints)
                .filter(change -> {
                    Matrix3 inverse = change.inverse();
                    return rotations.stream()
                            .allMatch(rotation -> keeps(change.times(rotation).times(inverse)));
                })
                .findFirst()
                .map(change -> "The model has the crystal's symmetry only with other lattice vectors, such as "
                        + change.row1().text() + ", " + change.row2().text() + " and "
                        + change.row3().text()
                        + " in the crystal's. If it was made for those, its k points and masses are wrong here. "
                        + "Give the crystal the vectors of the model's .win file, "
                        + "or take the crystal from that file.");
    }

    /** The whole matrices of determinant 1 with elements from -1 to 1, those nearest to the identity first. */
    private static Stream<Matrix3> changesOfBasis() {
        IntFunction<Vector3> row = i -> new Vector3(i / 9 % 3 - 1, i / 3 % 3 - 1, i % 3 - 1);
        return IntStream.range(0, 27 * 27 * 27)
                .mapToObj(i -> new Matrix3(row.apply(i / (27 * 27)), row.apply(i / 27), row.apply(i)))
                .filter(change -> Math.round(change.determinant()) == 1)
                .sorted(Comparator.comparingDouble(
                        change -> change.times(change.transposed()).trace() - change.trace()));
    }

    /** As they act on fractions of the reciprocal vectors. */
    private static List<Matrix3> rotations(Crystal crystal) {
        Lattice reciprocal = crystal.lattice().reciprocal();
        return SpaceGroup.of(crystal).laueGroup().stream()
                .map(rotation -> Cells.inFractions(rotation, reciprocal))
                .toList();
    }

    private boolean isSymmetric(List<Matrix3> rotations) {
        return rotations.stream().allMatch(this::keeps);
    }

    /** A magnet need not keep the inversion of k, so either sign will do. */
    private boolean keeps(Matrix3 rotation) {
        return Model.GENERAL_POINTS.stream()
                .limit(2)
                .allMatch(k -> DoubleStream.of(1, -1)
                        .mapToObj(sign ->
                                Rows.sum(levels(k), -1, levels(rotation.times(k).times(sign))))
                        .anyMatch(changes -> Arrays.stream(changes).allMatch(change -> Math.abs(change) <= tolerance)));
    }

    private double[] levels(Vector3 k) {
        return known.computeIfAbsent(k.times(1e9).rounded(), any -> model.levels(k));
    }
}

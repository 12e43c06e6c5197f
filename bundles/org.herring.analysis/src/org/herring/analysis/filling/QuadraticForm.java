package org.herring.analysis.filling;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.herring.crystal.Vector3;

/** Diagonalises a quadratic form, such as an inverse mass, that is known by its values along directions. */
public final class QuadraticForm {
    /** An eigenvector, Cartesian and of length 1, with its eigenvalue. */
    public record Axis(Vector3 direction, double value) {}

    private QuadraticForm() {}

    /** In the space of some orthonormal vectors. The form is asked along each, and halfway between each two. */
    public static List<Axis> principalAxes(List<Vector3> basis, ToDoubleFunction<Vector3> along) {
        int size = basis.size();
        double[][] form = new double[size][size];
        for (int i = 0; i < size; i++) {
            form[i][i] = along.applyAsDouble(basis.get(i));
            for (int j = 0; j < i; j++) {
                form[i][j] =
                        along.applyAsDouble(basis.get(i).plus(basis.get(j)).unit()) - (form[i][i] + form[j][j]) / 2;
                form[j][i] = form[i][j];
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(form));
        return IntStream.range(0, size)
                .mapToObj(n -> new Axis(
                        IntStream.range(0, size)
                                .mapToObj(i -> basis.get(i)
                                        .times(eigen.getEigenvector(n).getEntry(i)))
                                .reduce(Vector3.ZERO, Vector3::plus),
                        eigen.getRealEigenvalue(n)))
                .toList();
    }
}

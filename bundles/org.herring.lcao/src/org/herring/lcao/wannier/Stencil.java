package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.herring.api.CalculationException;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Rows;

/**
 * The steps b to neighbouring k points, with weights for which Σ w b b is the unit tensor. Of b and -b it holds one,
 * with the weight of both. Shells are chosen by the rule of Wannier90, so that it can take overlaps from here.
 */
record Stencil(KGrid grid, List<Stencil.Step> steps) {
    private static final double SAME = 1e-6;

    /** A step, as a Cartesian vector and in fractions of the reciprocal vectors. */
    record Step(Vector3 b, Vector3 fractional, double weight) {}

    static Stencil of(KGrid grid, Lattice lattice) {
        Lattice mesh = grid.mesh(lattice).reduced();
        List<Vector3> points = mesh
                .pointsWithin(Vector3.ZERO, 3 * mesh.vector(2).length())
                .stream()
                .filter(b -> isForward(lattice.reciprocal().fractional(b)))
                .sorted(Comparator.comparingDouble(Vector3::length))
                .toList();
        List<List<Vector3>> shells = new ArrayList<>();
        for (int first = 0, end = 1; first < points.size(); first = end++) {
            while (end < points.size()
                    && points.get(end).length() - points.get(first).length() < SAME / 2) {
                end++;
            }
            List<Vector3> shell = points.subList(first, end);
            if (shells.stream()
                    .flatMap(List::stream)
                    .anyMatch(known -> shell.stream().anyMatch(b -> areParallel(b, known)))) {
                continue;
            }
            shells.add(shell);
            RealMatrix moments = MatrixUtils.createRealMatrix(
                            shells.stream().map(Stencil::moments).toArray(double[][]::new))
                    .transpose();
            SingularValueDecomposition fit = new SingularValueDecomposition(moments);
            RealVector unit = MatrixUtils.createRealVector(new double[] {1, 1, 1, 0, 0, 0});
            RealVector weights = fit.getSolver().solve(unit);
            if (fit.getInverseConditionNumber() < SAME) {
                shells.removeLast();
            } else if (moments.operate(weights).getDistance(unit) < SAME) {
                return new Stencil(
                        grid,
                        IntStream.range(0, shells.size())
                                .boxed()
                                .flatMap(i -> shells.get(i).stream()
                                        .map(b ->
                                                new Step(b, lattice.reciprocal().fractional(b), weights.getEntry(i))))
                                .toList());
            }
        }
        throw new CalculationException("The k grid " + grid + " has no neighbours that give a gradient in every "
                + "direction. Choose one with more even spacings.");
    }

    /** The number of the point at k + b. */
    int neighbour(int k, int step) {
        return grid.indexOf(grid.point(k).plus(steps.get(step).fractional));
    }

    private static boolean isForward(Vector3 fractional) {
        return Arrays.stream(fractional.toArray())
                        .filter(x -> Math.abs(x) > 1e-9)
                        .findFirst()
                        .orElse(0)
                > 0;
    }

    private static boolean areParallel(Vector3 a, Vector3 b) {
        return Math.abs(a.dot(b)) > (1 - SAME) * a.length() * b.length();
    }

    private static double[] moments(List<Vector3> shell) {
        double[] sums = new double[6];
        for (Vector3 b : shell) {
            Rows.addTo(sums, 1, new double[] {
                b.x() * b.x(), b.y() * b.y(), b.z() * b.z(), b.x() * b.y(), b.y() * b.z(), b.z() * b.x()
            });
        }
        return sums;
    }
}

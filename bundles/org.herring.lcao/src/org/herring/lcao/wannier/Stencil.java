package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Rows;

/**
 * The steps b to neighbouring k points, with weights for which Σ w b b is the unit tensor. Of b and -b it holds one,
 * with the weight of both. There are at most six, since Wannier90 takes no more than twelve neighbours.
 */
record Stencil(KGrid grid, List<Stencil.Step> steps) {
    private static final double SAME = 1e-6;
    private static final int MOST_STEPS = 6;

    /** What rounding may leave of a term of the unit tensor that should vanish. */
    private static final double ROUNDING = 1e-12;

    /** In 1/bohr²: a smaller singular value of the shells' moments makes Wannier90 drop a shell. */
    private static final double LEAST_MOMENT = 1.4e-6;

    /** Each pair out of four, and then the other two. */
    private static final int[][] PAIRS = {
        {0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 0, 2}, {2, 3, 0, 1}
    };

    /** A step, as a Cartesian vector and in fractions of the reciprocal vectors. */
    record Step(Vector3 b, Vector3 fractional, double weight) {}

    static Stencil of(KGrid grid, Lattice lattice) {
        Lattice mesh = grid.mesh(lattice).reduced();
        return new Stencil(grid, fromShells(mesh, lattice).orElseGet(() -> fromSuperbase(mesh, lattice)));
    }

    /** The number of the point at k + b. */
    int neighbour(int k, int step) {
        return grid.indexOf(grid.point(k).plus(steps.get(step).fractional));
    }

    /** Wannier90's own choice of the nearest shells, where that is small and exact. */
    private static Optional<List<Step>> fromShells(Lattice mesh, Lattice lattice) {
        List<Vector3> points = mesh
                .pointsWithin(Vector3.ZERO, 3 * mesh.vector(2).length())
                .stream()
                .filter(b -> isForward(lattice.reciprocal().fractional(b)))
                .sorted(Comparator.comparingDouble(Vector3::length))
                .toList();
        List<List<Vector3>> shells = new ArrayList<>();
        for (List<Vector3> shell : shells(points, SAME / 2)) {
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
            double error = moments.operate(weights).getDistance(unit);
            if (fit.getInverseConditionNumber() < SAME) {
                shells.removeLast();
            } else if (error < SAME) {
                List<Step> steps = IntStream.range(0, shells.size())
                        .boxed()
                        .flatMap(i -> shells.get(i).stream()
                                .map(b -> new Step(b, lattice.reciprocal().fractional(b), weights.getEntry(i))))
                        .toList();
                boolean isSound = error < ROUNDING && fit.getSingularValues()[shells.size() - 1] > LEAST_MOMENT;
                return isSound && steps.size() <= MOST_STEPS ? Optional.of(steps) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /**
     * Selling's formula, which suits every lattice. Of four vectors a that span the grid's supercell, sum to zero and
     * make no acute angle, each pair gives a step at right angles to the other two, with the weight -aᵢ·aⱼ/(2π)².
     */
    private static List<Step> fromSuperbase(Lattice mesh, Lattice lattice) {
        Lattice supercell = mesh.reciprocal().reduced();
        List<Vector3> a = obtuseSuperbase(supercell);
        List<Step> steps = new ArrayList<>();
        for (int[] order : PAIRS) {
            Vector3 b = a.get(order[2]).cross(a.get(order[3])).times(2 * Math.PI / supercell.volume());
            Vector3 forward = isForward(lattice.reciprocal().fractional(b)) ? b : b.times(-1);
            double weight = -a.get(order[0]).dot(a.get(order[1])) / (4 * Math.PI * Math.PI);
            if (weight * b.dot(b) > ROUNDING) {
                steps.add(new Step(forward, lattice.reciprocal().fractional(forward), weight));
            }
        }
        steps.sort(Comparator.comparingDouble(step -> step.b().length()));
        return steps;
    }

    /** Each turn removes an acute angle, and shortens the vectors. */
    private static List<Vector3> obtuseSuperbase(Lattice lattice) {
        List<Vector3> a = new ArrayList<>(lattice.vectors());
        a.add(a.stream().reduce(Vector3.ZERO, Vector3::minus));
        double rightAngle = ROUNDING * lattice.shortestPeriod() * lattice.shortestPeriod();
        while (true) {
            Optional<int[]> acute = Arrays.stream(PAIRS)
                    .filter(order -> a.get(order[0]).dot(a.get(order[1])) > rightAngle)
                    .findFirst();
            if (acute.isEmpty()) {
                return a;
            }
            int[] order = acute.get();
            Vector3 turned = a.get(order[0]);
            a.set(order[0], turned.times(-1));
            a.set(order[2], a.get(order[2]).plus(turned));
            a.set(order[3], a.get(order[3]).plus(turned));
        }
    }

    /** Parts vectors of ascending lengths into runs that are as long as their first, within a tolerance. */
    static List<List<Vector3>> shells(List<Vector3> ascending, double tolerance) {
        List<List<Vector3>> shells = new ArrayList<>();
        for (Vector3 b : ascending) {
            if (shells.isEmpty() || b.length() - shells.getLast().getFirst().length() >= tolerance) {
                shells.add(new ArrayList<>());
            }
            shells.getLast().add(b);
        }
        return shells;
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

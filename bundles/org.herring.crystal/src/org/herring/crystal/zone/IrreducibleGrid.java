package org.herring.crystal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** One point from each set of equivalent points of a k grid, with its weight. */
public final class IrreducibleGrid {
    private final List<Vector3> points = new ArrayList<>();
    private final int[] representatives;
    private final double[] weights;

    /** Reduces a grid by those of a group of Cartesian rotations that keep it. */
    public IrreducibleGrid(KGrid grid, Lattice lattice, List<Matrix3> rotations) {
        Lattice reciprocal = lattice.reciprocal();
        List<Matrix3> keeping = rotations.stream()
                .filter(rotation -> grid.isKeptBy(rotation, lattice))
                .toList();
        representatives = new int[grid.size()];
        Arrays.fill(representatives, -1);
        for (int index = 0; index < grid.size(); index++) {
            if (representatives[index] < 0) {
                Vector3 k = reciprocal.cartesian(grid.point(index));
                representatives[index] = points.size();
                for (Matrix3 rotation : keeping) {
                    representatives[grid.indexOf(reciprocal.fractional(rotation.times(k)))] = points.size();
                }
                points.add(grid.point(index));
            }
        }
        weights = new double[points.size()];
        for (int representative : representatives) {
            weights[representative]++;
        }
        Arrays.setAll(weights, i -> weights[i] / grid.size());
    }

    /** The number of inequivalent points. */
    public int size() {
        return points.size();
    }

    /** The points, Γ first. */
    public List<Vector3> points() {
        return List.copyOf(points);
    }

    /** The weights of the points, which add up to one. */
    public double[] weights() {
        return weights.clone();
    }

    /** Which of the points stands for the point of the whole grid with the given number. */
    public int representative(int gridIndex) {
        return representatives[gridIndex];
    }
}

package org.herring.engine.cell;

import java.util.ArrayList;
import java.util.List;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.symmetry.SpaceGroup;

/**
 * Averages a series over a space group. A symmetric one has F(SᵀG) = F(G) exp(iG·t), so within each star of vectors it
 * is a multiple of one fixed pattern of phases; averaging projects on that, at a cost that no group's size changes.
 */
final class SeriesSymmetry {
    private final int[] stars;
    private final int starCount;

    /** The patterns, each of norm 1, or 0 for a star that the group extinguishes. */
    private final double[] patterns;

    SeriesSymmetry(ReciprocalSphere waves, SpaceGroup group) {
        stars = new int[waves.size()];
        patterns = waves.zeroSeries();
        List<Matrix3> transposes = group.operations().stream()
                .map(operation -> operation.rotation().transposed())
                .toList();
        boolean[] seen = new boolean[waves.size()];
        int star = 0;
        for (int first = 0; first < waves.size(); first++) {
            if (seen[first]) {
                continue;
            }
            Vector3 g = waves.vector(first);
            List<Integer> members = new ArrayList<>();
            for (int i = 0; i < group.order(); i++) {
                int member = waves.indexOf(transposes.get(i).times(g));
                if (!seen[member]) {
                    seen[member] = true;
                    stars[member] = star;
                    members.add(member);
                }
                double angle = g.dot(group.operations().get(i).translation());
                patterns[2 * member] += Math.cos(angle);
                patterns[2 * member + 1] += Math.sin(angle);
            }
            // The phases of the operations that keep G form a group, so their sum is either 0 or their number.
            double scale = patterns[2 * first] < 0.5 ? 0 : 1 / (patterns[2 * first] * Math.sqrt(members.size()));
            for (int member : members) {
                patterns[2 * member] *= scale;
                patterns[2 * member + 1] *= scale;
            }
            star++;
        }
        starCount = star;
    }

    double[] average(double[] series) {
        double[] overlaps = new double[2 * starCount];
        for (int i = 0; i < stars.length; i++) {
            overlaps[2 * stars[i]] += patterns[2 * i] * series[2 * i] + patterns[2 * i + 1] * series[2 * i + 1];
            overlaps[2 * stars[i] + 1] += patterns[2 * i] * series[2 * i + 1] - patterns[2 * i + 1] * series[2 * i];
        }
        double[] average = new double[series.length];
        for (int i = 0; i < stars.length; i++) {
            double real = overlaps[2 * stars[i]];
            double imaginary = overlaps[2 * stars[i] + 1];
            average[2 * i] = patterns[2 * i] * real - patterns[2 * i + 1] * imaginary;
            average[2 * i + 1] = patterns[2 * i] * imaginary + patterns[2 * i + 1] * real;
        }
        return average;
    }
}

package org.herring.structures.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/** The cell of a file that may be periodic along only some of its vectors, as that of a sheet or a chain. */
final class OpenCell {
    private static final double ADDED_VACUUM_ANGSTROM = 15;

    /** Below this, atoms of neighbouring cells touch. */
    private static final double LEAST_VACUUM_ANGSTROM = 5;

    private OpenCell() {}

    /**
     * The sites of a cell in which each missing vector is replaced by one through vacuum.
     *
     * @param given in Å; a missing one is zero, and at least one is not
     * @param positions Cartesian, in Å
     */
    static Sites sites(List<Vector3> given, List<Boolean> periodic, List<Vector3> positions, FileToken place) {
        List<Vector3> vectors = new ArrayList<>(given);
        for (int axis = 0; axis < 3; axis++) {
            if (!periodic.get(axis) && given.get(axis).length() == 0) {
                Vector3 normal = normal(vectors.get((axis + 1) % 3), vectors.get((axis + 2) % 3));
                vectors.set(axis, normal.times(thickness(positions, normal) + ADDED_VACUUM_ANGSTROM));
            }
        }
        Sites sites = new Sites(GeometryCheck.checked(
                vectors.stream()
                        .map(vector -> vector.map(Unit.ANGSTROM::toAtomic))
                        .toList(),
                place));
        for (int axis = 0; axis < 3; axis++) {
            if (periodic.get(axis)) {
                continue;
            }
            Vector3 normal = normal(vectors.get((axis + 1) % 3), vectors.get((axis + 2) % 3));
            double vacuum = Math.abs(vectors.get(axis).dot(normal)) - thickness(positions, normal);
            String start = "The file is not periodic along a" + (axis + 1) + ", but Herring repeats the cell there, ";
            String gap = Decimals.upTo(1, Math.max(vacuum, 0)) + " angstrom between the images";
            if (given.get(axis).length() == 0) {
                sites.warn(start + "by a vector of its own that leaves " + gap + ".");
            } else if (vacuum < LEAST_VACUUM_ANGSTROM) {
                sites.warn(start + "with only " + gap + ". Unless a solid is meant, lengthen that vector.");
            } else {
                sites.note(start + "with " + gap + ".");
            }
        }
        return sites;
    }

    /** A unit vector across two others, one of which may be zero. */
    private static Vector3 normal(Vector3 one, Vector3 other) {
        Vector3 across = one.cross(other);
        if (across.length() == 0) {
            Vector3 along = one.length() > 0 ? one : other;
            across = Stream.of(new Vector3(0, 0, 1), new Vector3(1, 0, 0), new Vector3(0, 1, 0))
                    .map(axis -> axis.cross(along))
                    .max(Comparator.comparingDouble(Vector3::length))
                    .orElseThrow();
        }
        return across.unit();
    }

    private static double thickness(List<Vector3> positions, Vector3 normal) {
        DoubleSummaryStatistics heights =
                positions.stream().mapToDouble(normal::dot).summaryStatistics();
        return positions.isEmpty() ? 0 : heights.getMax() - heights.getMin();
    }
}

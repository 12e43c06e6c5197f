package org.herring.crystal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Holohedry;
import org.herring.crystal.internal.StandardCell;

/**
 * The zone of a cell, however that cell is turned or skewed, with the points and paths of Setyawan and Curtarolo,
 * Comput. Mater. Sci. 49, 299 (2010). The names follow the lattice alone, so they stay put when atoms move. All points
 * are in fractions of the given cell's own reciprocal vectors.
 */
public final class BrillouinZone {
    /** Wave vectors closer than this, in 1/bohr, get the same name. */
    private static final double SAME_POINT = 1e-4;

    private final Lattice reciprocal;
    private final Lattice reducedReciprocal;
    private final List<KPoint> namedPoints = new ArrayList<>(List.of(KPoint.GAMMA));
    private final String latticeKind;
    private final String path;
    private final int latticeRotations;

    /** The zone of a lattice, whose shape is found to within 0.001 Å. */
    public BrillouinZone(Lattice lattice) {
        reciprocal = lattice.reciprocal();
        reducedReciprocal = reciprocal.reduced();
        if (Cells.isChain(lattice)) {
            latticeKind = "one-dimensional";
            path = "Gamma X";
            latticeRotations = 2;
            namedPoints.add(new KPoint(
                    "X",
                    reciprocal.fractional(reducedReciprocal.vector(2)).rounded().times(0.5)));
            return;
        }
        Lattice ideal = Holohedry.averaged(lattice, Holohedry.of(lattice));
        List<Matrix3> rotations = Holohedry.of(ideal);
        StandardCell standard = StandardCell.of(ideal, rotations).turnedTo(ideal, rotations, StandardCell::primitive);
        latticeKind = standard.variant().lattice();
        path = standard.variant().path();
        latticeRotations = rotations.size();
        Matrix3 rows = Cells.rows(ideal, standard.primitive());
        Matrix3 change = new Matrix3(
                rows.row1().rounded(), rows.row2().rounded(), rows.row3().rounded());
        standard.variant()
                .points(standard.conventional())
                .forEach((label, point) ->
                        namedPoints.add(new KPoint(label, change.times(point).map(x -> x + 0.0))));
    }

    /** The reciprocal vectors of the given cell, in 1/bohr. */
    public Lattice reciprocal() {
        return reciprocal;
    }

    /** The kind of lattice, such as "hexagonal". */
    public String latticeKind() {
        return latticeKind;
    }

    /** Whether a crystal with this Laue group is so symmetric that all points with one name are equivalent. */
    public boolean namesAreUnambiguous(List<Matrix3> rotations) {
        return rotations.size() >= latticeRotations;
    }

    /** The named points, Γ first. */
    public List<KPoint> namedPoints() {
        return List.copyOf(namedPoints);
    }

    /** The point with this name, in any letter case; G also means Gamma, and a point's symbol will do too. */
    public Optional<KPoint> point(String name) {
        if (name.equalsIgnoreCase("G")) {
            return Optional.of(KPoint.GAMMA);
        }
        return namedPoints.stream()
                .filter(point -> point.label().equalsIgnoreCase(name)
                        || point.symbol().equals(name)
                        || point.label().equals(name.replace("Σ", "Sigma")))
                .findFirst();
    }

    /**
     * The standard path. A crystal may have fewer rotations than its lattice; then a line from Γ follows to the middle
     * of each face that they tell apart from those on the path.
     */
    public KPath defaultPath(List<Matrix3> rotations) {
        List<List<KPoint>> stretches = new ArrayList<>();
        for (String stretch : path.split(" \\| ")) {
            stretches.add(Arrays.stream(stretch.split(" "))
                    .map(name -> point(name).orElseThrow())
                    .toList());
        }
        for (Vector3 normal : namesAreUnambiguous(rotations) ? List.<Vector3>of() : faceNormals()) {
            Vector3 middle = reciprocal.fractional(normal).rounded().times(0.5);
            if (stretches.stream()
                    .flatMap(List::stream)
                    .noneMatch(met -> distance(met.fractional(), middle, rotations) < SAME_POINT)) {
                stretches.add(List.of(KPoint.GAMMA, KPoint.unnamed(middle)));
            }
        }
        return new KPath(stretches);
    }

    /** The same for the bulk; a sheet's path stays in its plane, and a chain's on its axis. */
    public KPath defaultPath(List<Matrix3> rotations, Periodicity periodicity) {
        return periodicity.dimensions() == 3 || namedPoints.size() == 2
                ? defaultPath(rotations)
                : PlanePath.of(this, rotations, periodicity);
    }

    /** The Cartesian reciprocal lattice vectors whose bisecting planes bound the zone, shortest first. */
    public List<Vector3> faceNormals() {
        List<Vector3> normals = new ArrayList<>();
        for (int i = 26; i >= 0; i--) {
            Vector3 normal = reducedReciprocal.cartesian(new Vector3(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1));
            // Voronoi's criterion: only Γ and the vector's end are nearest to its midpoint.
            if (reducedReciprocal
                            .pointsWithin(normal.times(0.5), normal.length() / 2 * (1 + 1e-6))
                            .size()
                    == 2) {
                normals.add(normal);
            }
        }
        normals.sort(Comparator.comparingDouble(Vector3::length));
        return normals;
    }

    /** The faces of the zone, each as its Cartesian corners in order around it. */
    public List<List<Vector3>> faces() {
        List<Vector3> normals = faceNormals();
        return normals.stream()
                .map(normal -> {
                    List<Vector3> corners = new ArrayList<>();
                    for (Vector3 b : normals) {
                        for (Vector3 c : normals) {
                            if (Lattice.spansVolume(normal, b, c)) {
                                Vector3 corner = new Matrix3(normal, b, c)
                                        .inverse()
                                        .times(new Vector3(normal.dot(normal), b.dot(b), c.dot(c)).times(0.5));
                                if (normals.stream()
                                                .allMatch(other -> other.dot(corner) < other.dot(other) * (0.5 + 1e-7))
                                        && corners.stream()
                                                .allMatch(known ->
                                                        known.minus(corner).length() > 1e-6)) {
                                    corners.add(corner);
                                }
                            }
                        }
                    }
                    Vector3 u = corners.getFirst().minus(normal.times(0.5));
                    Vector3 v = normal.cross(u);
                    corners.sort(Comparator.comparingDouble(corner -> Math.atan2(corner.dot(v), corner.dot(u))));
                    return List.copyOf(corners);
                })
                .toList();
    }

    /** The shortest distance, in 1/bohr, between one point and any point equivalent to the other. */
    public double distance(Vector3 from, Vector3 to, List<Matrix3> rotations) {
        Vector3 start = reciprocal.cartesian(from);
        Vector3 end = reciprocal.cartesian(to);
        return rotations.stream()
                .mapToDouble(rotation -> reducedReciprocal
                        .shortestImage(rotation.times(end).minus(start))
                        .length())
                .min()
                .orElseThrow();
    }

    /** The named point that is equivalent to this one. */
    Optional<KPoint> nameOf(Vector3 fractional, List<Matrix3> rotations) {
        return namedPoints.stream()
                .filter(named -> distance(named.fractional(), fractional, rotations) < SAME_POINT)
                .findFirst();
    }

    /** An equivalent point, labelled by where it lies: "X", "0.84 of the way from Gamma to X", or coordinates. */
    public KPoint locate(Vector3 fractional, List<Matrix3> rotations) {
        Optional<KPoint> named = nameOf(fractional, rotations);
        if (named.isPresent()) {
            return named.get();
        }
        Vector3 k = reciprocal.cartesian(fractional);
        for (KPath.Leg leg : defaultPath(rotations).legs()) {
            Vector3 start = reciprocal.cartesian(leg.from().fractional());
            Vector3 line = reciprocal.cartesian(leg.to().fractional()).minus(start);
            for (Matrix3 rotation : rotations) {
                Vector3 offset = reducedReciprocal.shortestImage(
                        rotation.times(k).minus(start).minus(line.times(0.5)));
                double along = offset.dot(line) / line.dot(line);
                if (Math.abs(along) < 0.5 && offset.minus(line.times(along)).length() < SAME_POINT) {
                    return new KPoint(
                            Decimals.fixed(2, along + 0.5) + " of the way from "
                                    + leg.from().label() + " to " + leg.to().label(),
                            leg.from().fractional().towards(leg.to().fractional(), along + 0.5));
                }
            }
        }
        return KPoint.unnamed(reciprocal.fractional(reducedReciprocal.shortestImage(k)));
    }
}

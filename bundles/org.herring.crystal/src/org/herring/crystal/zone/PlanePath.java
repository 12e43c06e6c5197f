package org.herring.crystal.zone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/**
 * The default path of a sheet: from Γ to the boundary of its plane zone, along that as far as symmetry leaves anything
 * new, and back. That is Γ M K Γ in a hexagonal sheet and Γ X S Y Γ in a rectangular one. A chain's goes from Γ to the
 * end of its zone. Points have the names of those of the whole lattice that they are equivalent to.
 */
record PlanePath(BrillouinZone zone, List<Matrix3> rotations) {
    static KPath of(BrillouinZone zone, List<Matrix3> rotations, Periodicity periodicity) {
        PlanePath path = new PlanePath(zone, rotations);
        Vector3 a = periodicity.periods().getFirst();
        if (periodicity.dimensions() == 1) {
            return new KPath(List.of(List.of(KPoint.GAMMA, path.named(a.times(Math.PI / a.dot(a))))));
        }
        List<Vector3> boundary = boundary(a, periodicity.periods().getLast());
        List<List<KPoint>> candidates = new ArrayList<>();
        for (List<Vector3> round : List.of(boundary, boundary.reversed())) {
            boolean hasMirror = round.stream().anyMatch(point -> path.isOnMirror(point, periodicity));
            for (int start = 0; start < round.size(); start++) {
                if (!hasMirror || path.isOnMirror(round.get(start), periodicity)) {
                    candidates.add(path.wedge(round, start, periodicity));
                }
            }
        }
        // The usual coordinates of the names come first, then the edge before the corner, then X before Y.
        return new KPath(List.of(Collections.min(
                candidates,
                Comparator.<List<KPoint>>comparingLong(points ->
                                -points.stream().filter(path::isStandard).count())
                        .thenComparing(
                                points -> !points.get(1).fractional().times(2).isWhole())
                        .thenComparing(points -> !points.get(1).label().equals("X"))
                        .thenComparing(points -> points.get(1).label()))));
    }

    /** The middles of the edges and the corners of the plane zone, in turn. */
    private static List<Vector3> boundary(Vector3 a1, Vector3 a2) {
        Vector3 normal = a1.cross(a2).unit();
        Lattice reciprocal = new Lattice(a1, a2, normal).reciprocal();
        Vector3 b1 = reciprocal.vector(0);
        Vector3 b2 = reciprocal.vector(1).times(b1.dot(reciprocal.vector(1)) > 0 ? -1 : 1);
        List<Vector3> half = Math.abs(b1.unit().dot(b2.unit())) < 1e-5 ? List.of(b1, b2) : List.of(b1, b1.plus(b2), b2);
        List<Vector3> edges = Stream.concat(half.stream(), half.stream().map(b -> b.times(-1)))
                .toList();
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Vector3 b = edges.get(i);
            Vector3 next = edges.get((i + 1) % edges.size());
            points.add(b.times(0.5));
            points.add(
                    new Matrix3(b, next, normal).inverse().times(new Vector3(b.dot(b), next.dot(next), 0).times(0.5)));
        }
        return points;
    }

    private List<KPoint> wedge(List<Vector3> round, int start, Periodicity periodicity) {
        List<KPoint> points = new ArrayList<>(List.of(KPoint.GAMMA, named(round.get(start))));
        for (int i = 1; i <= round.size(); i++) {
            Vector3 point = round.get((start + i) % round.size());
            points.add(named(point));
            if (isOnMirror(point, periodicity)
                    || rotations.stream().anyMatch(rotation -> isSame(rotation.times(round.get(start)), point))) {
                break;
            }
        }
        points.add(KPoint.GAMMA);
        return points;
    }

    private boolean isOnMirror(Vector3 point, Periodicity periodicity) {
        return rotations.stream()
                .anyMatch(rotation -> isSame(rotation.times(point), point)
                        && periodicity.axes().stream().anyMatch(axis -> !isSame(rotation.times(axis), axis)));
    }

    private KPoint named(Vector3 cartesian) {
        Vector3 k = zone.reciprocal().fractional(cartesian);
        return zone.namedPoints().stream()
                .filter(named -> isSame(zone.reciprocal().cartesian(named.fractional()), cartesian))
                .findFirst()
                .or(() -> zone.nameOf(k, rotations).map(named -> new KPoint(named.label(), k)))
                .orElseGet(() -> KPoint.unnamed(k));
    }

    private boolean isStandard(KPoint point) {
        return zone.namedPoints().contains(point);
    }

    private static boolean isSame(Vector3 a, Vector3 b) {
        return a.minus(b).length() < 1e-3 * a.length();
    }
}

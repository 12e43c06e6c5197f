package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.numerics.Quadrature;

/** The Brillouin zone of a cubic lattice. A 48th of its surface is made of right triangles. */
enum CubicZone {
    SC(1, 1, triangle(1, 0, 0, 1, 1, 0, 1, 1, 1)),
    BCC(
            2,
            4,
            triangle(0.5, 0.5, 0, 2.0 / 3, 1.0 / 3, 1.0 / 3, 1, 0, 0),
            triangle(0.5, 0.5, 0, 2.0 / 3, 1.0 / 3, 1.0 / 3, 0.5, 0.5, 0.5)),
    FCC(
            2,
            2,
            triangle(1, 0, 0, 1, 0.25, 0.25, 1, 0.5, 0),
            triangle(0.5, 0.5, 0.5, 1, 0.25, 0.25, 1, 0.5, 0),
            triangle(0.5, 0.5, 0.5, 0.75, 0.75, 0, 1, 0.5, 0));

    /** The centre of a face, the nearest point of one of its edges, and an end of that edge. */
    private record Triangle(Vector3 centre, Vector3 foot, Vector3 vertex) {}

    private final int edge;
    private final int volume;
    private final List<Triangle> triangles;

    CubicZone(int edge, int volume, Triangle... triangles) {
        this.edge = edge;
        this.volume = volume;
        this.triangles = List.of(triangles);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Of the conventional cube. */
    int edge() {
        return edge;
    }

    /** Of a site. */
    int volume() {
        return volume;
    }

    /** The states of free waves for each site, spin and unit of κ. */
    double freeDensity(double kappa) {
        return volume * kappa * kappa / (2 * Math.PI * Math.PI);
    }

    /** Whether whole numbers are those of a site. */
    boolean isSite(Vector3 point) {
        int odd = (int)
                Arrays.stream(point.rounded().toArray()).filter(x -> x % 2 != 0).count();
        return point.isWhole() && (this == SC || (this == BCC ? odd % 3 : odd % 2) == 0);
    }

    /** From 0, the radii at which a sphere first touches a face, an edge or a corner. */
    double[] radii() {
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        triangles.stream()
                                .flatMap(each -> Stream.of(each.centre, each.foot, each.vertex))
                                .mapToDouble(Vector3::length))
                .sorted()
                .distinct()
                .toArray();
    }

    double farthest() {
        return Arrays.stream(radii()).max().orElseThrow();
    }

    /** The directions n for which κn lies in the zone, with so many points a side in each triangle. */
    Directions inside(double kappa, int points) {
        Quadrature rule = Quadrature.of(points, 0, 1);
        List<Vector3> units = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (Triangle triangle :
                triangles.stream().filter(each -> kappa < each.vertex.length()).toList()) {
            Vector3 toFoot = triangle.foot.minus(triangle.centre);
            Vector3 along = triangle.vertex.minus(triangle.foot);
            double h = triangle.centre.length();
            double rho = toFoot.length();
            Matrix3 frame = Matrix3.ofColumns(toFoot.times(1 / rho), along.unit(), triangle.centre.times(1 / h));
            double start =
                    kappa > triangle.foot.length() ? Math.acos(Math.min(1, rho / Math.sqrt(kappa * kappa - h * h))) : 0;
            double sweep = Math.max(0, Math.atan(along.length() / rho) - start);
            for (int i = 0; i < points; i++) {
                double phi = start + sweep * rule.points()[i];
                double low = h / Math.hypot(h, rho / Math.cos(phi));
                double range = Math.max(0, Math.min(1, h / kappa) - low);
                for (int j = 0; j < points; j++) {
                    units.add(frame.times(Directions.unit(low + range * rule.points()[j], phi)));
                    weights.add(48 / (4 * Math.PI) * sweep * range * rule.weights()[i] * rule.weights()[j]);
                }
            }
        }
        return new Directions(units, weights.build().toArray());
    }

    /** From the three points' components, in units of π. */
    private static Triangle triangle(double... x) {
        IntFunction<Vector3> point = i -> new Vector3(x[i], x[i + 1], x[i + 2]).times(Math.PI);
        return new Triangle(point.apply(0), point.apply(3), point.apply(6));
    }
}

package org.herring.crystal.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** The primitive cells of Setyawan and Curtarolo, Comput. Mater. Sci. 49, 299 (2010), with their points and paths. */
enum StandardCell {
    CUB(
            "simple cubic",
            0,
            0,
            "Gamma X M Gamma R X | M R",
            point("X", 0, 0.5, 0),
            point("M", 0.5, 0.5, 0),
            point("R", 0.5, 0.5, 0.5)),
    FCC(
            "face-centred cubic",
            0.5,
            0.5,
            "Gamma X W K Gamma L U W L K | U X",
            point("X", 0.5, 0, 0.5),
            point("L", 0.5, 0.5, 0.5),
            point("W", 0.5, 0.25, 0.75),
            point("K", 0.375, 0.375, 0.75),
            point("U", 0.625, 0.25, 0.625)),
    BCC(
            "body-centred cubic",
            -1.0 / 3,
            -1.0 / 3,
            "Gamma H N Gamma P H | P N",
            point("H", 0.5, -0.5, 0.5),
            point("N", 0, 0, 0.5),
            point("P", 0.25, 0.25, 0.25)),
    HEX(
            "hexagonal",
            -0.5,
            0,
            "Gamma M K Gamma A L H A | L M | K H",
            point("M", 0.5, 0, 0),
            point("K", 1.0 / 3, 1.0 / 3, 0),
            point("A", 0, 0, 0.5),
            point("L", 0.5, 0, 0.5),
            point("H", 1.0 / 3, 1.0 / 3, 0.5));

    /** Lets through lattice vectors that were typed with four digits. */
    private static final double TOLERANCE = 3e-4;

    private final String description;
    private final double cosineInPlane;
    private final double cosineWithThird;
    private final String path;
    private final List<KPoint> points;

    StandardCell(String description, double cosineInPlane, double cosineWithThird, String path, KPoint... points) {
        this.description = description;
        this.cosineInPlane = cosineInPlane;
        this.cosineWithThird = cosineWithThird;
        this.path = path;
        this.points = List.of(points);
    }

    String description() {
        return description;
    }

    /** The labels of the default path, with a bar at each break. */
    String path() {
        return path;
    }

    /** The named points but Γ, in fractions of this cell's reciprocal vectors. */
    List<KPoint> points() {
        return points;
    }

    /** The rotations of a crystal with this lattice's full symmetry. */
    int laueOrder() {
        return this == HEX ? 24 : 48;
    }

    /** A basis of this shape for a lattice, if it has one; the lattice's own where that will do. */
    Optional<Lattice> basisOf(Lattice lattice) {
        if (hasShape(lattice.vector(0), lattice.vector(1), lattice.vector(2))) {
            return Optional.of(lattice);
        }
        Lattice reduced = lattice.reduced();
        List<Vector3> candidates = new ArrayList<>();
        for (int i = 26; i >= 0; i--) {
            candidates.add(reduced.cartesian(new Vector3(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1)));
        }
        for (Vector3 a : candidates) {
            for (Vector3 b : candidates) {
                for (Vector3 c : candidates) {
                    if (Math.abs(a.dot(b.cross(c)) / lattice.volume() - 1) < 0.1 && hasShape(a, b, c)) {
                        return Optional.of(new Lattice(a, b, c));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasShape(Vector3 a, Vector3 b, Vector3 c) {
        return near(b.length() / a.length(), 1)
                && (this == HEX || near(c.length() / a.length(), 1))
                && near(cosine(a, b), cosineInPlane)
                && near(cosine(a, c), cosineWithThird)
                && near(cosine(b, c), cosineWithThird);
    }

    private static double cosine(Vector3 a, Vector3 b) {
        return a.dot(b) / (a.length() * b.length());
    }

    private static boolean near(double value, double wanted) {
        return Math.abs(value - wanted) < TOLERANCE;
    }

    private static KPoint point(String label, double x, double y, double z) {
        return new KPoint(label, new Vector3(x, y, z));
    }
}

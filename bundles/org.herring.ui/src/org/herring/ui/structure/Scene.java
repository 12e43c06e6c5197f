package org.herring.ui.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herring.crystal.Atom;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPath;
import org.herring.crystal.zone.KPoint;

/** Lines and balls in space, to be drawn from any side. */
public record Scene(List<Line> lines, List<Ball> balls) {
    /** What a line stands for. */
    public enum Role {
        EDGE,
        BOND,
        PATH
    }

    /** A line between two points. */
    public record Line(Vector3 from, Vector3 to, Role role) {}

    /** An atom or, with no radius, a labelled point; the colour is the number of one of the figures' colours. */
    public record Ball(Vector3 centre, double radius, int colour, String label) {}

    static final Scene EMPTY = new Scene(List.of(), List.of());

    private static final double ON_FACE = 1e-3;
    private static final double BOND_PER_SHORTEST = 1.12;
    private static final double BALL_PER_RADIUS = 0.36;

    /** The cell with its atoms, those on its faces repeated, and bonds between near neighbours. */
    static Scene ofCell(Crystal crystal) {
        Lattice lattice = crystal.lattice();
        List<Vector3> corners = IntStream.range(0, 8)
                .mapToObj(i -> new Vector3(i & 1, i >> 1 & 1, i >> 2))
                .toList();
        List<Line> lines = new ArrayList<>();
        List<Ball> balls = new ArrayList<>();
        List<Double> reach = new ArrayList<>();
        List<Crystal.Neighbour> neighbours = crystal.nearestNeighbours();
        for (Vector3 corner : corners) {
            corners.stream()
                    .filter(other -> other.minus(corner).length() == 1 && other.length() > corner.length())
                    .forEach(other ->
                            lines.add(new Line(lattice.cartesian(corner), lattice.cartesian(other), Role.EDGE)));
            for (int i = 0; i < neighbours.size(); i++) {
                Atom atom = crystal.atoms().get(i);
                Vector3 image =
                        atom.fractional().map(x -> x - Math.floor(x + ON_FACE)).plus(corner);
                if (Arrays.stream(image.toArray()).allMatch(x -> x < 1 + ON_FACE)) {
                    balls.add(new Ball(
                            lattice.cartesian(image),
                            BALL_PER_RADIUS * Math.max(Bonds.radius(atom.element()), 1.2),
                            crystal.elements().indexOf(atom.element()),
                            atom.element().symbol() + (atom.moment() > 0 ? "↑" : atom.moment() < 0 ? "↓" : "")));
                    reach.add(BOND_PER_SHORTEST * neighbours.get(i).distanceBohr());
                }
            }
        }
        for (int a = 0; a < balls.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (balls.get(a).centre().minus(balls.get(b).centre()).length()
                        < Math.max(reach.get(a), reach.get(b))) {
                    lines.add(new Line(balls.get(a).centre(), balls.get(b).centre(), Role.BOND));
                }
            }
        }
        return new Scene(lines, balls);
    }

    /** The zone with a path through it. */
    static Scene ofZone(BrillouinZone zone, KPath path) {
        List<Line> lines = new ArrayList<>();
        zone.faces()
                .forEach(face -> IntStream.range(0, face.size())
                        .forEach(i -> lines.add(new Line(face.get(i), face.get((i + 1) % face.size()), Role.EDGE))));
        Function<KPoint, Vector3> place = point -> zone.reciprocal().cartesian(point.fractional());
        path.legs().forEach(leg -> lines.add(new Line(place.apply(leg.from()), place.apply(leg.to()), Role.PATH)));
        return new Scene(
                lines,
                path.stretches().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .map(point -> new Ball(place.apply(point), 0, 1, point.symbol()))
                        .toList());
    }
}

package org.herring.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;

/**
 * The customary names in cubic crystals: those of Bouckaert, Smoluchowski and Wigner, Phys. Rev. 50, 58 (1936), of
 * Parmenter, Phys. Rev. 100, 573 (1955), without a centre of inversion, and of Herring for X in diamond. A name goes to
 * the representation that holds its function.
 */
final class CubicNames {
    /** A line from one point to another, or a point, in units of 2π/a, with the keys of its tables of functions. */
    private record Place(String name, Vector3 from, Vector3 to, String centric, String tetrahedral) {
        boolean holds(Vector3 k) {
            Vector3 line = to.minus(from);
            double along = line.length() == 0 ? 0 : Math.clamp(k.minus(from).dot(line) / line.dot(line), 0, 1);
            return k.minus(from.towards(to, along)).length() < 1e-6;
        }
    }

    /** Each function is a product of these factors, and follows its name. */
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("Oh", "1:1 2:g 12:d 15':xyb 25':xy 1':xyzg 2':xyz 12':xyzd 15:x 25:zb"),
            Map.entry("D4h", "1:1 2:d 3:yz 4:yzd 5:xy 1':xyzd 2':xyz 3':xd 4':x 5':y"),
            Map.entry("D3d", "1:1 2:g 3:d 1':c 2':s 3':m"),
            Map.entry("D2h", "1:1 2:zn 3:zp 4:b 1':p 2':zb 3':z 4':n"),
            Map.entry("W", "1:1 1':xz 2:xyz 2':y 3:x"),
            Map.entry("C4v", "1:1 2:d 1':yzd 2':yz 5:y"),
            Map.entry("C3v", "1:1 2:c 3:m"),
            Map.entry("C2v", "1:1 2:zn 3:z 4:n"),
            Map.entry("P", "1:1 2:g 3:d 4:x 5:zb"),
            Map.entry("Td", "1:1 2:g 12:d 15:x 25:zb"),
            Map.entry("D2d", "1:1 2:d 3:x 4:xd 5:y"),
            Map.entry("Delta", "1:1 2:d 3:t 4:m"),
            Map.entry("Cs", "1:1 2:n"));

    /** By the number of lattice points in the cube. Points come before the lines that end in them. */
    private static final Map<Long, List<Place>> PLACES = Map.of(
            1L,
                    List.of(
                            point("Γ", 0, 0, 0, "Oh", "Td"),
                            point("R", 0.5, 0.5, 0.5, "Oh", "Td"),
                            point("X", 0.5, 0, 0, "D4h", "D2d"),
                            point("M", 0, 0.5, 0.5, "D4h", "D2d"),
                            ray("Δ", 0.5, 0, 0, "C4v", "Delta"),
                            ray("Λ", 0.5, 0.5, 0.5, "C3v", "C3v"),
                            ray("Σ", 0.5, 0.5, 0, "C2v", "Cs")),
            2L,
                    List.of(
                            point("Γ", 0, 0, 0, "Oh", "Td"),
                            point("H", 1, 0, 0, "Oh", "Td"),
                            point("P", 0.5, 0.5, 0.5, "P", ""),
                            point("N", 0.5, 0.5, 0, "D2h", ""),
                            ray("Δ", 1, 0, 0, "C4v", "Delta"),
                            ray("Λ", 0.5, 0.5, 0.5, "C3v", "C3v"),
                            ray("Σ", 0.5, 0.5, 0, "C2v", "Cs")),
            4L,
                    List.of(
                            point("Γ", 0, 0, 0, "Oh", "Td"),
                            point("X", 1, 0, 0, "D4h", "D2d"),
                            point("L", 0.5, 0.5, 0.5, "D3d", "C3v"),
                            point("W", 1, 0.5, 0, "W", ""),
                            point("K", 0.75, 0.75, 0, "C2v", "Cs"),
                            ray("Δ", 1, 0, 0, "C4v", "Delta"),
                            ray("Λ", 0.5, 0.5, 0.5, "C3v", "C3v"),
                            ray("Σ", 1, 1, 0, "C2v", "Cs")));

    private static final Vector3 ANYWHERE = new Vector3(0.31, 0.83, 1.57);

    private final LittleGroup group;
    private final Place place;
    private final Matrix3 toStandard;
    private final Vector3 equivalentK;
    private final String table;

    private CubicNames(LittleGroup group, Place place, Matrix3 toStandard, Vector3 equivalentK, String table) {
        this.group = group;
        this.place = place;
        this.toStandard = toStandard;
        this.equivalentK = equivalentK;
        this.table = table;
    }

    /**
     * The names at a k, if the crystal has the full cubic or the tetrahedral group and k is at a place that has names.
     */
    static Optional<CubicNames> at(LittleGroup group, SpaceGroup crystalGroup) {
        List<Matrix3> laue = crystalGroup.laueGroup();
        if (laue.size() != 48
                || crystalGroup.operations().stream()
                        .allMatch(each -> each.rotation().determinant() > 0)) {
            return Optional.empty();
        }
        Lattice lattice = group.crystal().lattice().reduced();
        List<Vector3> edges = cubeEdges(lattice, laue);
        double a = edges.getFirst().length();
        Matrix3 frame = new Matrix3(edges.get(0), edges.get(1), edges.get(2)).times(1 / a);
        List<Vector3> images = lattice.reciprocal().pointsWithin(group.k().times(-1), 3 * Math.PI / a).stream()
                .map(group.k()::plus)
                .toList();
        for (Place place : PLACES.get(Math.round(a * a * a / lattice.volume()))) {
            for (Matrix3 rotation : laue) {
                for (Vector3 image : images) {
                    if (place.holds(frame.times(rotation).times(image).times(a / (2 * Math.PI)))) {
                        return Optional.of(new CubicNames(
                                group,
                                place,
                                frame.times(rotation),
                                image,
                                crystalGroup.inversion().isPresent() ? place.centric : place.tetrahedral));
                    }
                }
            }
        }
        return Optional.empty();
    }

    String placeName() {
        return place.name;
    }

    /** The subscript of a representation, if it has a customary one. */
    Optional<String> subscript(Representation representation) {
        PointCharacters characters = new PointCharacters(group);
        Optional<List<Complex>> factors = characters.factors(equivalentK);
        if (factors.isEmpty()) {
            return place.name.equals("X")
                            && representation.dimension() == 2
                            && group.operations().size() == 16
                    ? diamondX(representation, characters)
                    : Optional.empty();
        }
        return Arrays.stream(FUNCTIONS.getOrDefault(table, "").split(" "))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> entry.split(":"))
                .filter(entry -> IntStream.range(0, factors.get().size())
                                .mapToObj(g -> representation
                                        .character(g)
                                        .multiply(factors.get().get(g))
                                        .conjugate()
                                        .multiply(function(
                                                entry[1],
                                                standard(g).transposed().times(ANYWHERE))))
                                .reduce(Complex.ZERO, Complex::add)
                                .abs()
                        > 1e-6)
                .map(entry -> entry[0])
                .findFirst();
    }

    private Optional<String> diamondX(Representation representation, PointCharacters characters) {
        ToDoubleBiFunction<Vector3, Vector3> ofMap =
                (first, second) -> IntStream.range(0, group.operations().size())
                        .filter(g -> standard(g)
                                .isCloseTo(new Matrix3(
                                        first, second, second.z() == 0 ? new Vector3(0, 0, -1) : new Vector3(0, 1, 0))))
                        .mapToDouble(g -> characters.ofPure(representation, g))
                        .findFirst()
                        .orElse(0);
        boolean evenAboutK = ofMap.applyAsDouble(new Vector3(1, 0, 0), new Vector3(0, -1, 0)) > 0;
        double telling = ofMap.applyAsDouble(new Vector3(evenAboutK ? 1 : -1, 0, 0), new Vector3(0, 0, 1));
        return Math.abs(telling) < 1
                ? Optional.empty()
                : Optional.of(evenAboutK ? telling > 0 ? "1" : "2" : telling > 0 ? "4" : "3");
    }

    private Matrix3 standard(int operation) {
        return toStandard.times(group.operations().get(operation).rotation()).times(toStandard.transposed());
    }

    private static double function(String factors, Vector3 r) {
        double x = r.x();
        double y = r.y();
        double z = r.z();
        return factors.chars()
                .mapToDouble(factor -> switch (factor) {
                    case 'x' -> x;
                    case 'y' -> y;
                    case 'z' -> z;
                    case 'b' -> x * x - y * y;
                    case 'd' -> y * y - z * z;
                    case 'g' -> (x * x - y * y) * (y * y - z * z) * (z * z - x * x);
                    case 'c' -> (x - y) * (y - z) * (z - x);
                    case 's' -> x + y + z;
                    case 'p' -> x + y;
                    case 'n' -> x - y;
                    case 't' -> y + z;
                    case 'm' -> y - z;
                    default -> 1;
                })
                .reduce(1, (product, factor) -> product * factor);
    }

    /** The shortest lattice vectors along the three fourfold axes. */
    private static List<Vector3> cubeEdges(Lattice lattice, List<Matrix3> laue) {
        List<Matrix3> fourfold = laue.stream()
                .filter(each -> each.determinant() > 0 && Math.abs(each.trace() - 1) < 0.1)
                .toList();
        List<Vector3> edges = new ArrayList<>();
        lattice.pointsWithin(Vector3.ZERO, 1.5 * lattice.shortestPeriod()).stream()
                .filter(vector -> vector.length() > 0
                        && fourfold.stream()
                                .anyMatch(
                                        each -> each.times(vector).minus(vector).length() < 1e-5))
                .filter(vector -> edges.stream().allMatch(edge -> Math.abs(edge.dot(vector)) < 1e-3))
                .forEach(edges::add);
        return edges;
    }

    private static Place point(String name, double x, double y, double z, String centric, String tetrahedral) {
        return new Place(name, new Vector3(x, y, z), new Vector3(x, y, z), centric, tetrahedral);
    }

    private static Place ray(String name, double x, double y, double z, String centric, String tetrahedral) {
        return new Place(name, Vector3.ZERO, new Vector3(x, y, z), centric, tetrahedral);
    }
}

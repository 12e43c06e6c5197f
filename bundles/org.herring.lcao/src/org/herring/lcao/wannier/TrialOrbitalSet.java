package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.lcao.tightbinding.OrbitalType;
import org.herring.numerics.angular.AngularGrid;
import org.herring.numerics.angular.Harmonics;

/** Trial orbitals that symmetry turns into each other, so that a start should have all of them or none. */
record TrialOrbitalSet(String name, List<TrialOrbital> trials) {
    /** Holes are looked for at multiples of 1/12, among which are those of the close-packed structures. */
    private static final int HOLE_DIVISIONS = 12;

    private static final double LONGEST_BOND = 1.15;

    /** The shells of each element, split as the crystal splits them, and s orbitals on bonds and in holes. */
    static List<TrialOrbitalSet> candidates(Crystal crystal, int most) {
        List<TrialOrbitalSet> families = new ArrayList<>();
        AngularGrid sphere = new AngularGrid(TrialOrbital.SHELLS.length() - 1);
        List<double[][]> rotations = SpaceGroup.of(crystal).laueGroup().stream()
                .map(rotation -> sphere.rotation(rotation.toRows()))
                .toList();
        for (Element element : crystal.elements()) {
            int z = element.atomicNumber();
            int highest = z > 56 ? 3 : z > 18 ? 2 : z > 2 ? 1 : 0;
            IntStream.rangeClosed(0, highest)
                    .forEach(l -> families.addAll(onAtoms(crystal, element, l).split(rotations)));
        }
        Stream.concat(bonds(crystal).entrySet().stream(), holes(crystal).entrySet().stream())
                .filter(sites -> sites.getValue().size() <= 2 * most)
                .forEach(sites -> families.add(at(sites.getKey(), crystal, sites.getValue(), 0)));
        return families;
    }

    static TrialOrbitalSet onAtoms(Crystal crystal, Element element, int l) {
        return at(
                "on " + element,
                crystal,
                IntStream.range(0, crystal.atoms().size())
                        .filter(atom -> crystal.element(atom).equals(element))
                        .mapToObj(crystal::position)
                        .toList(),
                l);
    }

    static TrialOrbitalSet at(String place, Crystal crystal, List<Vector3> centres, int l) {
        return new TrialOrbitalSet(
                TrialOrbital.SHELLS.charAt(l) + " " + place,
                centres.stream()
                        .flatMap(centre -> TrialOrbital.shell(crystal, centre, l).stream())
                        .toList());
    }

    /** A shell in the parts that some rotations of the harmonics do not mix, such as pz and px with py in a sheet. */
    private List<TrialOrbitalSet> split(List<double[][]> rotations) {
        int l = trials.getFirst().l();
        Map<List<Integer>, List<TrialOrbital>> parts = trials.stream()
                .collect(Collectors.groupingBy(
                        trial -> partners(l, trial.m(), rotations), LinkedHashMap::new, Collectors.toList()));
        return parts.size() == 1
                ? List.of(this)
                : parts.entrySet().stream()
                        .map(part -> new TrialOrbitalSet(
                                part.getKey().stream()
                                                .map(m -> orbitalName(l, m))
                                                .collect(Collectors.joining("/"))
                                        + name.substring(1),
                                part.getValue()))
                        .toList();
    }

    private static List<Integer> partners(int l, int m, List<double[][]> rotations) {
        SortedSet<Integer> found = new TreeSet<>(Set.of(m));
        for (int round = 0; round < 2 * l; round++) {
            found.addAll(IntStream.rangeClosed(-l, l)
                    .filter(other -> found.stream()
                            .anyMatch(known -> rotations.stream()
                                    .anyMatch(rotation ->
                                            Math.abs(rotation[Harmonics.index(l, known)][Harmonics.index(l, other)])
                                                    > 1e-6)))
                    .boxed()
                    .toList());
        }
        return List.copyOf(found);
    }

    private static String orbitalName(int l, int m) {
        return Arrays.stream(OrbitalType.values())
                .filter(shape -> shape.l() == l && shape.m() == m)
                .map(OrbitalType::word)
                .findFirst()
                .orElse("f(" + m + ")");
    }

    private static Map<String, List<Vector3>> bonds(Crystal crystal) {
        Map<String, List<Vector3>> centres = new TreeMap<>();
        List<Crystal.Neighbour> nearest = crystal.nearestNeighbours();
        for (int from = 0; from < nearest.size(); from++) {
            for (int to = 0; to < nearest.size(); to++) {
                Vector3 offset = crystal.position(to).minus(crystal.position(from));
                double reach = LONGEST_BOND * nearest.get(from).distanceBohr();
                for (Vector3 shift : crystal.lattice().reduced().pointsWithin(offset.times(-1), reach)) {
                    Vector3 bond = offset.plus(shift);
                    Vector3 centre = crystal.position(from).plus(bond.times(0.5));
                    String pair = Stream.of(from, to)
                            .map(atom -> crystal.element(atom).symbol())
                            .sorted()
                            .collect(Collectors.joining("-"));
                    if (bond.length() > 0
                            && centres.values().stream()
                                    .flatMap(List::stream)
                                    .noneMatch(known -> crystal.lattice()
                                            .fractional(known.minus(centre))
                                            .isWhole())) {
                        centres.computeIfAbsent("on the " + pair + " bonds", any -> new ArrayList<>())
                                .add(centre);
                    }
                }
            }
        }
        return centres;
    }

    /**
     * The minima of a sum of Gaussians on the atoms. The distance to the nearest atom has ridges, which would mislead.
     */
    private static Map<String, List<Vector3>> holes(Crystal crystal) {
        KGrid mesh = new KGrid(HOLE_DIVISIONS, HOLE_DIVISIONS, HOLE_DIVISIONS);
        Lattice cell = crystal.lattice().reduced();
        IntFunction<Vector3> place = i -> crystal.position(0).plus(cell.cartesian(mesh.point(i)));
        double[] crowding = IntStream.range(0, mesh.size())
                .mapToObj(place)
                .mapToDouble(point -> crowding(crystal, point))
                .toArray();
        return IntStream.range(0, mesh.size())
                .filter(i -> IntStream.range(0, 27)
                        .mapToObj(j -> new Vector3(j / 9 - 1, j / 3 % 3 - 1, j % 3 - 1).times(1.0 / HOLE_DIVISIONS))
                        .allMatch(step -> crowding[mesh.indexOf(mesh.point(i).plus(step))] > (1 - 1e-9) * crowding[i]))
                .mapToObj(place)
                .collect(Collectors.groupingBy(
                        hole -> "in the holes "
                                + Decimals.fixed(
                                        2,
                                        Unit.ANGSTROM.fromAtomic(TrialOrbital.distance(
                                                crystal, hole, TrialOrbital.nearestAtom(crystal, hole))))
                                + " angstrom from the atoms",
                        TreeMap::new,
                        Collectors.mapping(cell::shortestImage, Collectors.toList())));
    }

    private static double crowding(Crystal crystal, Vector3 point) {
        double sum = 0;
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            Vector3 offset = point.minus(crystal.position(atom));
            double width = 0.7 * Bonds.radius(crystal.element(atom));
            for (Vector3 image : crystal.lattice().reduced().pointsWithin(offset, 6 * width)) {
                sum += Math.exp(-Math.pow(offset.minus(image).length() / width, 2));
            }
        }
        return sum;
    }
}

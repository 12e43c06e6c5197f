package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;

/**
 * Names a stencil's steps to Wannier90 3.1, which takes them only by their places in its own list of neighbours:
 * whole shells in {@code shell_list}, and single vectors in a {@code .kshell} file. Lengths are in 1/Å, as there.
 */
final class Wannier90Neighbours {
    /** Wannier90 looks for neighbours within so many cells of the reciprocal lattice. */
    private static final int CELLS = 5;

    /** It takes cells as equally far within this. */
    private static final double EQUALLY_FAR = 1e-8;

    /** Some of its arrays have an entry for each searched shell, and must hold the six that may be used. */
    private static final int FEWEST_SHELLS = 6;

    /** Values of kmesh_tol, from its default down. */
    private static final List<Double> TOLERANCES = List.of(1e-6, 1e-7, 1e-8, 1e-9, 1e-10);

    private final KGrid grid;
    private final Lattice reciprocal;
    private final double tolerance;
    private final List<List<Vector3>> shells;

    /** For each set of steps that share a length and a weight, their places and their opposites', counted from 0. */
    private final List<List<Integer>> groups = new ArrayList<>();

    /** Throws a {@link CalculationException} if a step lies beyond Wannier90's search. */
    Wannier90Neighbours(Stencil stencil, Lattice lattice) {
        grid = stencil.grid();
        reciprocal = lattice.reciprocal().transformed(Matrix3.IDENTITY.times(Unit.ANGSTROM.toAtomic(1)));
        if (stencil.steps().stream()
                .flatMap(step -> step.fractional().toList().stream())
                .anyMatch(x -> Math.abs(x) > CELLS + 1e-9)) {
            throw new CalculationException("The cell is so oblique that Wannier90 cannot find the neighbours on the k "
                    + "grid " + grid + ". Give the crystal its shortest lattice vectors, or use a finer 'kgrid'.");
        }
        List<Vector3> points =
                points(stencil, grid.mesh(reciprocal.reciprocal()).reduced());
        tolerance = TOLERANCES.stream()
                .filter(each -> partsClearly(points, each))
                .findFirst()
                .orElse(TOLERANCES.getFirst());
        shells = Stencil.shells(points, tolerance).stream()
                .map(shell -> shell.stream().sorted(searchOrder()).toList())
                .toList();
        List<Vector3> listed =
                shells.stream().flatMap(List::stream).map(this::inSteps).toList();
        List<Stencil.Step> leaders = new ArrayList<>();
        for (Stencil.Step step : stencil.steps()) {
            int group = (int) leaders.stream()
                    .takeWhile(leader -> !areAlike(leader, step))
                    .count();
            if (group == leaders.size()) {
                leaders.add(step);
                groups.add(new ArrayList<>());
            }
            for (int sign : new int[] {1, -1}) {
                groups.get(group)
                        .add(listed.indexOf(
                                inSteps(reciprocal.cartesian(step.fractional().times(sign)))));
            }
        }
        groups.forEach(group -> group.sort(null));
    }

    /** The lines for the {@code .win} file. */
    String settings() {
        int last = groups.stream()
                .mapToInt(group -> shellOf(group.getLast()))
                .max()
                .orElseThrow();
        return "kmesh_tol = " + tolerance + "\nsearch_shells = " + Math.max(FEWEST_SHELLS, last + 1) + "\n"
                + (areWholeShells()
                        ? "shell_list = " + fromOne(groups.stream().map(group -> shellOf(group.getFirst())))
                        : "! The neighbours are those of the .kshell file.\ndevel_flag = kmesh_degen\n");
    }

    /** The text of the {@code .kshell} file, if one is needed. Wannier90 misreads one that has a comment. */
    Optional<String> kshell() {
        return areWholeShells()
                ? Optional.empty()
                : Optional.of(
                        groups.stream().map(group -> fromOne(group.stream())).collect(Collectors.joining()));
    }

    private boolean areWholeShells() {
        return groups.stream()
                .allMatch(group -> shellOf(group.getFirst()) == shellOf(group.getLast())
                        && shells.get(shellOf(group.getFirst())).size() == group.size());
    }

    private int shellOf(int place) {
        int shell = 0;
        for (int end = shells.getFirst().size();
                end <= place;
                end += shells.get(shell).size()) {
            shell++;
        }
        return shell;
    }

    /** Those of all the shells that are searched, by length. */
    private List<Vector3> points(Stencil stencil, Lattice mesh) {
        double longest = stencil.steps().stream()
                .mapToDouble(step -> reciprocal.cartesian(step.fractional()).length())
                .max()
                .orElseThrow();
        return mesh
                .pointsWithin(
                        Vector3.ZERO,
                        Math.max(longest, FEWEST_SHELLS * mesh.shortestPeriod()) + 10 * TOLERANCES.getFirst())
                .stream()
                .filter(b -> b.length() > 0 && cell(b).toList().stream().allMatch(n -> Math.abs(n) <= CELLS))
                .sorted(Comparator.comparingDouble(Vector3::length))
                .toList();
    }

    /** Wannier90 uses its tolerance both as an absolute and as a relative one, and stops where the two disagree. */
    private static boolean partsClearly(List<Vector3> ascending, double tolerance) {
        List<List<Vector3>> shells = Stencil.shells(ascending, tolerance);
        return IntStream.range(0, shells.size()).allMatch(i -> {
            double first = shells.get(i).getFirst().length();
            double last = shells.get(i).getLast().length();
            return last - first < tolerance * Math.min(1, first) / 2
                    && (i + 1 == shells.size()
                            || shells.get(i + 1).getFirst().length() - last > 2 * tolerance * Math.max(1, first));
        });
    }

    /** By cells, the nearest first and equally near ones by descending indices; and within a cell by k points. */
    private Comparator<Vector3> searchOrder() {
        Comparator<Vector3> byDistance = (one, other) -> {
            double farther = reciprocal.cartesian(one).length()
                    - reciprocal.cartesian(other).length();
            return Math.abs(farther) < EQUALLY_FAR ? 0 : (int) Math.signum(farther);
        };
        Comparator<Vector3> byIndices = Comparator.comparingDouble(Vector3::x)
                .thenComparingDouble(Vector3::y)
                .thenComparingDouble(Vector3::z);
        return Comparator.comparing(this::cell, byDistance.thenComparing(byIndices.reversed()))
                .thenComparingInt(b -> grid.indexOf(reciprocal.fractional(b)));
    }

    private Vector3 cell(Vector3 b) {
        Vector3 fractional = reciprocal.fractional(b);
        return fractional.minus(grid.point(grid.indexOf(fractional))).rounded();
    }

    private Vector3 inSteps(Vector3 b) {
        Vector3 fractional = reciprocal.fractional(b);
        return new Vector3(fractional.x() * grid.n1(), fractional.y() * grid.n2(), fractional.z() * grid.n3())
                .rounded();
    }

    private static boolean areAlike(Stencil.Step one, Stencil.Step other) {
        return Math.abs(one.b().length() - other.b().length()) < TOLERANCES.getFirst()
                && Math.abs(one.weight() - other.weight()) * one.b().dot(one.b()) < TOLERANCES.getLast() / 10;
    }

    private static String fromOne(Stream<Integer> places) {
        return places.map(place -> String.valueOf(place + 1)).collect(Collectors.joining(" ", "", "\n"));
    }
}

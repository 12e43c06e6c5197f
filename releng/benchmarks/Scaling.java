import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.runner.Cache;

/** How the time grows with the k points and the atoms, and falls with the threads. */
public final class Scaling {
    private static final int WARMING_RUNS = 10;
    private static final double HALF_EDGE_BOHR = 5.13;

    /** Cells of 2, 8, 16, 32 and 64 silicon atoms, in halves of the cube's edge. */
    private static final int[][][] CELLS = {
        {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}},
        {{2, 0, 0}, {0, 2, 0}, {0, 0, 2}},
        {{0, 2, 2}, {2, 0, 2}, {2, 2, 0}},
        {{2, 2, 2}, {2, -2, 2}, {0, 0, 4}},
        {{4, 0, 0}, {0, 4, 0}, {0, 0, 4}}
    };

    private Scaling() {}

    /**
     * With the number of a cell, prints its input; else measures all but the largest, which has a process of its own.
     */
    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            System.out.println(silicon(Integer.parseInt(arguments[0]), 1));
            return;
        }
        IntStream.range(0, WARMING_RUNS).forEach(i -> Timing.run(silicon(0, 8), 2, Cache.OFF));
        for (int divisions : new int[] {8, 20}) {
            threads("2 atoms", silicon(0, divisions));
        }
        Runnable single = () -> Timing.run(silicon(0, 20), 1, Cache.OFF);
        double alone = Timing.seconds(single);
        double together =
                Timing.seconds(() -> Stream.of(single, single).parallel().forEach(Runnable::run));
        Timing.print(
                "The machine's limit: two separate runs at once get %.2f times as far as one", 2 * alone / together);
        for (int cell = 0; cell < CELLS.length - 1; cell++) {
            threads((cell == 0 ? 2 : 4 << cell) + " atoms", silicon(cell, 1));
        }
    }

    private static void threads(String what, String input) {
        CalculationResult one = Timing.run(input, 1, Cache.OFF);
        CalculationResult two = Timing.run(input, 2, Cache.OFF);
        Timing.print(
                "%-9s %3.0f k points %5.0f functions: %6.2f s, on two threads %6.2f s (%.2f times), "
                        + "energies %.0e Ha apart",
                what,
                Timing.value(one, "kPoints"),
                Timing.value(one, "basisSize"),
                one.seconds(),
                two.seconds(),
                one.seconds() / two.seconds(),
                Math.abs(Timing.value(one, "totalEnergy") - Timing.value(two, "totalEnergy")) / 27.2114);
    }

    private static String silicon(int cell, int divisions) {
        List<Vector3> edges = Arrays.stream(CELLS[cell])
                .map(row -> new Vector3(row[0], row[1], row[2]).times(HALF_EDGE_BOHR))
                .toList();
        Lattice lattice = new Lattice(edges.get(0), edges.get(1), edges.get(2));
        String atoms = IntStream.range(0, 17 * 17 * 17)
                .mapToObj(i -> new Vector3(i % 17 - 8, i / 17 % 17 - 8, i / 289 - 8))
                .filter(site -> (site.x() + site.y() + site.z()) % 2 == 0)
                .flatMap(site -> Stream.of(site, site.plus(new Vector3(0.5, 0.5, 0.5))))
                .map(site -> lattice.fractional(site.times(HALF_EDGE_BOHR)))
                .filter(at -> at.toList().stream().allMatch(x -> x > -1e-9 && x < 1 - 1e-9))
                .map(at -> "    atom Si at " + at.text() + "\n")
                .collect(Collectors.joining());
        return "crystal Silicon {\n    lattice = vectors { a1 = %s bohr, a2 = %s bohr, a3 = %s bohr }\n"
                        .formatted(edges.stream().map(Vector3::text).toArray())
                + atoms
                + "}\ncalculation Cell for Silicon {\n    potential = selfconsistent { xc = lda, kgrid = "
                + "(%1$d, %1$d, %1$d) }\n    method = opw\n}".formatted(divisions);
    }
}

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.runner.Cache;

/**
 * Runs every element from H to Bi, and prints the table of docs/elements.md. It stops at one that does not converge.
 */
public final class Elements {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final double DEEPEST_EV = -25;

    /** A spurious level would shift the count of bands, and put levels off by far more. */
    private static final double MOST_DEVIATION_MEV = 500;

    private static final String INPUT = """
            crystal C { lattice = fcc { a = %s bohr } atom %s at (0, 0, 0) }
            calculation X for C { potential = selfconsistent %s, method = opw %s }
            """;

    private Elements() {}

    /** The argument is the table of Elk's levels. */
    public static void main(String[] arguments) throws IOException {
        Timing.print("| Element | a (bohr) | Iterations | Gap (eV) | From Elk (meV) | Above -12 eV (meV) "
                + "|%n|---|---|---|---|---|---|");
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            if (!line.startsWith("#")) {
                row(line.split("\t"));
            }
        }
    }

    private static void row(String[] cells) {
        CalculationResult automatic = Timing.run(INPUT.formatted(cells[1], cells[0], "", ""), THREADS, Cache.OFF);
        CalculationResult alike = Timing.run(
                INPUT.formatted(
                        cells[1],
                        cells[0],
                        "{ kgrid = (4, 4, 4), smearing = 0.01 Ha }",
                        "compute levels { at = [Gamma, X, L], from = -60 eV }"),
                THREADS,
                Cache.OFF);
        double deviation = deviation(alike.levels(), cells, DEEPEST_EV);
        if (deviation > MOST_DEVIATION_MEV
                || automatic.warnings().stream().anyMatch(warning -> !warning.matches(".*(spin-orbit|is usual).*"))) {
            throw new IllegalStateException(cells[0] + " is off by " + deviation + " meV: " + automatic.warnings());
        }
        double gap = Timing.value(automatic, "gap");
        Timing.print(
                "| %s | %s | %.0f | %s | %.0f | %.0f |",
                cells[0],
                cells[1],
                Timing.value(automatic, "iterations"),
                gap == 0 ? "metal" : String.format(Locale.ROOT, "%.2f", gap),
                deviation,
                deviation(alike.levels(), cells, -12));
    }

    /**
     * In meV. On so coarse a grid the two programs need not agree on a zero, so it is the highest occupied level at Γ.
     */
    private static double deviation(List<Levels> found, String[] cells, double deepestEv) {
        int bandsBelow = Integer.parseInt(cells[2]);
        double[][] elk = IntStream.range(0, 3)
                .mapToObj(k -> Arrays.stream(cells[3 + k].split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        int top = Math.max(elk[0].length - 2, 0);
        double zero = level(found.getFirst(), bandsBelow + top) - elk[0][top];
        return 1000
                * IntStream.range(0, 3)
                        .boxed()
                        .flatMapToDouble(k -> IntStream.range(0, elk[k].length)
                                .filter(n -> elk[k][n] > deepestEv)
                                .mapToDouble(n -> Math.abs(level(found.get(k), bandsBelow + n) - zero - elk[k][n])))
                        .max()
                        .orElseThrow();
    }

    private static double level(Levels levels, int band) {
        return levels.energies().get(band - levels.bandsBelow());
    }
}

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.language.meaning.XtalFile;

/** The CPU time of reading and checking an input of a usual size, and of ten and a hundred times that. */
public final class Reading {
    private static final int USUAL = 10;
    private static final int RUNS = 5;
    private static final String SILICON = """
            let cutoff = 14 Ry
            crystal Si { lattice = fcc { a = 10.26 bohr }, atom Si at (0, 0, 0), atom Si at (1/4, 1/4, 1/4) }
            """;
    private static final String CALCULATION =
            "calculation C%s for Si { potential = selfconsistent, method = opw { cutoff = cutoff }, %s }\n";

    private Reading() {}

    public static void main(String[] arguments) {
        measure("lets", count -> repeated(count, i -> "let a" + i + " = 2 * (" + i + " + 1/3) bohr\n"));
        measure("calculations", count -> SILICON + repeated(count, i -> CALCULATION.formatted(i, "compute bands")));
        measure(
                "points of a study",
                count -> SILICON
                        + CALCULATION.formatted(
                                "", "converge cutoff over [" + repeated(count, i -> 14 + i / 100.0 + ",") + "] Ry"));
        measure(
                "k points in a list",
                count -> SILICON
                        + CALCULATION.formatted(
                                "",
                                "compute levels { at = [" + repeated(count, i -> "(0, 0.1, " + i + "/1000),") + "] }"));
        measure("atoms with no symmetry", count -> cell(count, 0.05));
        measure("atoms of a supercell", count -> cell(count, 0));
    }

    private static void measure(String what, IntFunction<String> input) {
        StringBuilder line = new StringBuilder(what + ":");
        milliseconds(input.apply(100 * USUAL));
        for (int count = USUAL; count <= 100 * USUAL; count *= 10) {
            line.append(String.format(Locale.ROOT, "  %d in %.1f ms", count, milliseconds(input.apply(count))));
        }
        System.out.println(line);
    }

    /** The median of some runs. */
    private static double milliseconds(String text) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> {
                    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                    XtalFile file = XtalFile.of(text);
                    if (!file.isSound()) {
                        throw new IllegalStateException(file.diagnostics().toString());
                    }
                    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
                })
                .sorted()
                .toArray()[RUNS / 2];
    }

    /** A row, a sheet or a cube of atoms, ten along each edge, each moved by up to a share of their spacing. */
    private static String cell(int count, double disorder) {
        int rows = Math.min(count / 10, 10);
        int sheets = Math.max(count / 100, 1);
        return "crystal C { lattice = orthorhombic { a = 50 bohr, b = " + 5 * rows + " bohr, c = " + 5.1 * sheets
                + " bohr }\n"
                + repeated(
                        count,
                        i -> "atom Al at (" + (i % 10 + disorder * Math.sin(i * i)) / 10 + ", "
                                + (i / 10 % 10 + disorder * Math.cos(i * i)) / rows + ", " + i / 100 + "/" + sheets
                                + ")\n")
                + "}";
    }

    private static String repeated(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }
}

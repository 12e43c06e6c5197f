import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.job.Source;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;

/**
 * Times in a process that has run before, as the IDE and its worker have. The arguments are the examples and a
 * scratch folder.
 */
public final class Warm {
    private static final int REPEATS = 5;

    private Warm() {}

    public static void main(String[] arguments) throws IOException {
        for (int atoms : new int[] {200, 2000}) {
            String text = supercell(atoms);
            print(
                    "validation of " + atoms + " atoms",
                    median(() -> XtalFile.of(text).diagnostics()));
        }
        String own =
                Files.readString(Path.of(arguments[0], "own-functional.xtal")).replaceAll("converge .*", "");
        double builtIn = median(() -> run(own, Cache.OFF, "xc=pbe"));
        double typed = median(() -> run(own, Cache.OFF, "xc=TypedPbe"));
        print("silicon with pbe", builtIn);
        print("silicon with PBE typed in (" + Math.round(100 * typed / builtIn) + " %)", typed);
        String path = own.replaceAll("compute .*", "compute bands { points = 200 }");
        print(
                "200 points of bands, potential cached",
                median(() -> run(path, Cache.in(Path.of(arguments[1])), "xc=pbe")));
    }

    private static void run(String text, Cache cache, String override) {
        XtalFile file = new XtalFile(new Source("", text, List.of(override)), Path.of(""));
        new Runner(Runtime.getRuntime().availableProcessors(), cache, line -> {}).run(file.job(Optional.empty()));
    }

    private static String supercell(int atoms) {
        int layers = atoms / 100;
        return "crystal Big {\n lattice = tetragonal { a = 28 angstrom, c = " + 2.8 * layers + " angstrom }\n"
                + IntStream.range(0, atoms)
                        .mapToObj(i -> " atom Al at (" + i % 10 + "/10, " + i / 10 % 10 + "/10, " + i / 100 + "/"
                                + layers + ")\n")
                        .collect(Collectors.joining())
                + "}\ncalculation Bands for Big { potential = selfconsistent, method = opw, compute bands }";
    }

    private static double median(Runnable work) {
        return IntStream.rangeClosed(0, REPEATS)
                .mapToDouble(i -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e9;
                })
                .skip(1)
                .sorted()
                .toArray()[REPEATS / 2];
    }

    private static void print(String what, double seconds) {
        System.out.printf(Locale.ROOT, "%-48s %7.2f s%n", what, seconds);
    }
}

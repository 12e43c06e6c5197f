import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;

/** Times in a process that has run before, as the IDE and its worker have. */
public final class Warm {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    private Warm() {}

    /** The arguments are the examples and a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        for (int atoms : new int[] {200, 2000}) {
            String text = supercell(atoms);
            print(
                    "validation of " + atoms + " atoms",
                    Timing.medians(() -> XtalFile.of(text).diagnostics())[0]);
        }
        String own =
                Files.readString(Path.of(arguments[0], "own-functional.xtal")).replaceAll("converge .*", "");
        double[] times = Timing.medians(
                () -> Timing.run(own, THREADS, Cache.OFF, "xc=pbe"),
                () -> Timing.run(own, THREADS, Cache.OFF, "xc=TypedPbe"));
        print("silicon with pbe", times[0]);
        print("silicon with PBE typed in (" + Math.round(100 * times[1] / times[0]) + " %)", times[1]);
        String path = Files.readString(Path.of(arguments[0], "silicon.xtal"))
                .replaceAll("(converge|compute dos).*", "")
                .replaceAll("compute bands.*", "compute bands { points = 200 }");
        print(
                "200 points of bands, potential cached",
                Timing.medians(() -> Timing.run(path, THREADS, Cache.in(Path.of(arguments[1]))))[0]);
    }

    private static String supercell(int atoms) {
        int layers = atoms / 100;
        return "crystal Big {\n    lattice = tetragonal { a = 28 angstrom, c = " + 2.8 * layers + " angstrom }\n"
                + IntStream.range(0, atoms)
                        .mapToObj(i -> "    atom Al at (" + i % 10 + "/10, " + i / 10 % 10 + "/10, " + i / 100 + "/"
                                + layers + ")\n")
                        .collect(Collectors.joining())
                + "}\ncalculation Bands for Big { potential = selfconsistent, method = opw, compute bands }";
    }

    private static void print(String what, double seconds) {
        Timing.print("%-48s %7.2f s", what, seconds);
    }
}

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.herring.api.result.CalculationResult;
import org.herring.runner.Cache;
import org.herring.tests.ElkCrystal;

/** Herring and Debian's elk-lapw in turn, each with its cheapest basis within 20 meV of converged levels. */
public final class AgainstElk {
    private static final double MOST_DEVIATION_MEV = 20;
    private static final int WARMING_RUNS = 3;

    /** Elk's settings are blocks of elk.in, found by raising them until its levels were good enough. */
    private record Case(String name, String elkSettings, double cutoffRydberg) {
        ElkCrystal crystal() {
            return ElkCrystal.named(name);
        }

        String input() {
            return crystal()
                    .input()
                    .replace("let method = opw", "let method = opw { cutoff = " + cutoffRydberg + " Ry }");
        }

        CalculationResult run() {
            return Timing.run(input(), 1, Cache.OFF);
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("Si-lda-nr", "rgkmax 6 nempty 8 nxlo 1", 8),
            new Case("Cu-pbe-sr", "rgkmax 8 nempty 8", 11),
            new Case("GaAs-pbe-sr", "rgkmax 8 nempty 8", 12.5),
            new Case("Si8-lda-nr", "rgkmax 5.5 nxlo 1", 8));

    private AgainstElk() {}

    /** The arguments are the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i < WARMING_RUNS; i++) {
            CASES.forEach(Case::run);
        }
        double product = 1;
        for (Case each : CASES) {
            Path folder = Files.createDirectories(Path.of(arguments[1], each.name()));
            Files.writeString(
                    folder.resolve("elk.in"),
                    each.crystal().elkInput() + each.elkSettings().replace(' ', '\n') + "\n");
            Files.writeString(folder.resolve("input.xtal"), each.input());
            product *= compare(each, folder, arguments[0]);
        }
        Timing.print(
                "Warm, on one thread each: %.1f times Elk's speed, as the geometric mean",
                Math.pow(product, 1.0 / CASES.size()));
    }

    private static double compare(Case each, Path folder, String launcher) {
        double deviation = each.crystal().deviation(each.run());
        if (deviation > MOST_DEVIATION_MEV) {
            throw new IllegalStateException(each.name() + " is off by " + deviation + " meV");
        }
        double[] warm = Timing.medians(() -> elk(folder, 1), each::run);
        double[] whole = Timing.medians(
                () -> elk(folder, 2),
                () -> Timing.execute(folder, Map.of(), launcher, "run", "input.xtal", "--no-cache", "--threads", "2"));
        Profile profile = new Profile(() -> Timing.medians(each::run));
        Timing.print("%s at %.1f Ry, %.1f meV from converged levels", each.name(), each.cutoffRydberg(), deviation);
        Timing.print(
                "  warm, one thread:           Elk %5.2f s, Herring %5.2f s, ratio %4.1f",
                warm[0], warm[1], warm[0] / warm[1]);
        Timing.print(
                "  whole command, two threads: Elk %5.2f s, Herring %5.2f s, ratio %4.1f",
                whole[0], whole[1], whole[0] / whole[1]);
        Timing.print("  %s%n  %s", profile.byStage(), profile.byLibrary());
        return warm[0] / warm[1];
    }

    /** Elk's own threads share out the k points, so BLAS gets none besides. */
    private static void elk(Path folder, int threads) {
        Timing.execute(
                folder, Map.of("OMP_NUM_THREADS", String.valueOf(threads), "OPENBLAS_NUM_THREADS", "1"), "elk-lapw");
    }
}

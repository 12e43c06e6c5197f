import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;

/** Runs and times inputs and commands for the benchmarks. */
final class Timing {
    static final int REPEATS = Integer.getInteger("repeats", 5);

    private Timing() {}

    /** The first calculation of an input, which must converge. */
    static CalculationResult run(String text, int threads, Cache cache, String... overrides) {
        XtalFile file = new XtalFile(new Source("", text, List.of(overrides)), Path.of(""));
        CalculationResult result = new Runner(threads, cache, line -> {})
                .run(file.job(Optional.empty()))
                .calculations()
                .getFirst();
        if (result.status() != Status.CONVERGED) {
            throw new IllegalStateException(result.warnings().toString());
        }
        return result;
    }

    static double value(CalculationResult result, String name) {
        return result.values().get(name).value();
    }

    /** Runs a command in a folder; it must succeed. */
    static void execute(Path folder, Map<String, String> variables, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().putAll(variables);
        try {
            if (builder.start().waitFor() != 0) {
                throw new IllegalStateException(command[0] + " failed; see " + folder.resolve("log"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median time of each of some works, which take turns, after a first round that does not count. */
    static double[] medians(Runnable... works) {
        double[][] rounds = IntStream.rangeClosed(0, REPEATS)
                .mapToObj(round ->
                        Arrays.stream(works).mapToDouble(Timing::seconds).toArray())
                .toArray(double[][]::new);
        return IntStream.range(0, works.length)
                .mapToDouble(i -> Arrays.stream(rounds)
                        .skip(1)
                        .mapToDouble(round -> round[i])
                        .sorted()
                        .toArray()[REPEATS / 2])
                .toArray();
    }

    static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format + "%n", values);
    }
}

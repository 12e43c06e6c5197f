package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Vector3;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.runner.Cache;
import org.herring.runner.Runner;

/** Reads and runs inputs as the command line does, but in this process and with no cache. */
final class Inputs {
    static final Path ROOT = Path.of(System.getProperty("herring.root"));

    static final String SILICON = """
            crystal Silicon {
                lattice = fcc { a = 10.26 bohr }
                atom Si at (0, 0, 0)
                atom Si at (1/4, 1/4, 1/4)
            }
            """;

    /** A calculation of a second or less. */
    static final String QUICK = "let cutoff = 11 Ry\n" + SILICON + """
            calculation Quick for Silicon {
                potential = selfconsistent { xc = lda, relativity = none, kgrid = (3, 3, 3) }
                method = opw { cutoff = cutoff }
                compute levels { at = [Gamma, X] }
            }
            """;

    private Inputs() {}

    static Job job(String text, String... overrides) {
        XtalFile file = new XtalFile(new Source("test.xtal", text, List.of(overrides)), ROOT);
        assertThat(file.diagnostics()).noneMatch(Diagnostic::isError);
        return file.job(Optional.empty());
    }

    static Result result(String text, String... overrides) {
        return new Runner(2, Cache.OFF, line -> {}).run(job(text, overrides));
    }

    /** The first calculation, which must converge. */
    static CalculationResult run(String text, String... overrides) {
        CalculationResult result = result(text, overrides).calculations().getFirst();
        assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.CONVERGED);
        return result;
    }

    static double value(CalculationResult result, String name) {
        return result.values().get(name).value();
    }

    static Table table(CalculationResult result, String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static List<Object> column(Table table, String name) {
        return table.rows().stream().map(row -> row.get(table.indexOf(name))).toList();
    }

    static double[] energies(Levels levels) {
        return levels.energies().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A crystal named Cell, with every digit of its vectors in bohr and of its fractions. */
    static String crystal(List<Vector3> vectors, List<String> species, List<Vector3> positions) {
        return "crystal Cell {\n lattice = vectors { a1 = %s bohr, a2 = %s bohr, a3 = %s bohr }\n"
                        .formatted(vectors.stream().map(Inputs::exact).toArray())
                + IntStream.range(0, species.size())
                        .mapToObj(i -> " atom " + species.get(i) + " at " + exact(positions.get(i)) + "\n")
                        .collect(Collectors.joining())
                + "}\n";
    }

    static String exact(Vector3 vector) {
        return "(" + vector.x() + ", " + vector.y() + ", " + vector.z() + ")";
    }

    static List<Vector3> vectors(double[]... rows) {
        return Arrays.stream(rows)
                .map(row -> new Vector3(row[0], row[1], row[2]))
                .toList();
    }

    static <T> T resource(String name, Class<T> type) {
        try (InputStream in = Inputs.class.getResourceAsStream(name)) {
            return new Gson().fromJson(new String(in.readAllBytes(), StandardCharsets.UTF_8), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Plan;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.crystal.Vector3;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Samples;

/** Reads and runs inputs as the command line does, but in this process and with no cache. */
final class Inputs {

    private Inputs() {}

    static Job job(String text, String... overrides) {
        XtalFile file = new XtalFile(new Source("test.xtal", text, List.of(overrides)), Samples.ROOT);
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

    /** The solver of the first calculation, without the cost of filling its bands. */
    static BandSolver solver(String text, RunContext run) {
        Calculation calculation = job(text).tasks().getFirst().calculation();
        Plan plan = new Binder(Catalogue.installed(), Optional.of(calculation.crystal()))
                .plan(calculation.potential(), calculation.method(), List.of())
                .orElseThrow();
        return plan.method().solve(calculation.crystal(), plan.potential(), run);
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
}

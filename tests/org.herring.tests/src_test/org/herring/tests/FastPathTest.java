package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.herring.api.job.Job;
import org.herring.api.result.CalculationResult;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of saving time against the plain way. */
class FastPathTest {

    /** Too few iterations are allowed for a coarse start, and with no symmetry every ray of a sphere is taken. */
    @Test
    void aCoarseStartAndMergedRaysChangeNothing() {
        String input = """
                let most = 60 let symmetry = true
                crystal C { lattice = fcc { a = 7.6 bohr } atom Al at (0, 0, 0) }
                calculation X for C {
                    potential = selfconsistent { kgrid = (8, 8, 8), maxIterations = most, tolerance = 1e-7 Ha }
                    method = opw { cutoff = 8 Ry, symmetry = symmetry }
                    compute levels { at = [X] }
                }
                """;
        CalculationResult quick = Inputs.run(input);
        CalculationResult plain = Inputs.run(input, "most=20", "symmetry=false");
        assertThat(Results.value(quick, "totalEnergy")).isCloseTo(Results.value(plain, "totalEnergy"), within(1e-5));
        assertThat(Results.energies(quick.levels().getFirst()))
                .containsExactly(Results.energies(plain.levels().getFirst()), within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"Si, 10.26, 11 Ry", "C, 8.3, 20 Ry"})
    void threadsChangeNothing(String partner, String edge, String cutoff) {
        Job job = Inputs.job(Samples.QUICK
                .replace("atom Si at (1/4", "atom " + partner + " at (1/4")
                .replace("10.26", edge)
                .replace("11 Ry", cutoff));
        List<Double> energies = Stream.of(1, 3)
                .map(threads -> Results.value(
                        new Runner(threads, Cache.OFF, line -> {})
                                .run(job)
                                .calculations()
                                .getFirst(),
                        "totalEnergy"))
                .toList();
        assertThat(energies.getFirst()).isCloseTo(energies.getLast(), within(1e-7));
    }
}

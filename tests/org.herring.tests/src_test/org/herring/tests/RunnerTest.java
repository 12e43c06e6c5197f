package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.formats.Json;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
    @Test
    void aStudyHasTheNumbersOfSeparateRuns() {
        CalculationResult study =
                Inputs.run(Samples.QUICK.replace("compute", "converge cutoff over [8 Ry, 5.5 Ha]\n compute"));
        CalculationResult coarse = Inputs.run(Samples.QUICK, "cutoff=8 Ry");
        Table table = Results.table(study, Study.TABLE);
        assertThat(Results.column(table, "cutoff")).containsExactly(8.0, 11.0);
        assertThat((Double) Results.column(table, "gap").getFirst())
                .isCloseTo(Results.value(coarse, "gap"), within(1e-9));
        assertThat((Double) Results.column(table, "energy change").getLast())
                .isCloseTo(
                        1000 * (Results.value(study, "totalEnergy") - Results.value(coarse, "totalEnergy")),
                        within(1e-3));
        assertThat((Double) Results.column(table, "level change").getLast())
                .isGreaterThanOrEqualTo(999
                        * Math.abs(study.levels().getFirst().energies().getFirst()
                                - coarse.levels().getFirst().energies().getFirst()));
    }

    @Test
    void theLevelErrorOfAGridCountsEveryParameter() {
        Table table = Results.table(
                Inputs.run("let a = 10.26 bohr\n"
                        + Samples.QUICK
                                .replace("a = 10.26 bohr", "a = a")
                                .replace(
                                        "compute",
                                        "converge a over [10, 10.26] bohr\n converge cutoff over [8, 9] Ry\n compute")),
                Study.TABLE);
        List<Object> gaps = Results.column(table, "gap");
        assertThat((Double) Results.column(table, Study.LEVEL_ERROR).get(1))
                .isGreaterThanOrEqualTo(999 * Math.abs((Double) gaps.get(1) - (Double) gaps.getLast()));
        assertThat(Results.column(table, "level change").get(2)).isNull();
    }

    @Test
    void aStudyOfTheLatticeKeepsTheSpheres() {
        CalculationResult study = Inputs.run("let a = 10.26 bohr\n"
                + Samples.QUICK
                        .replace("a = 10.26 bohr", "a = a")
                        .replace("compute", "converge a over [10 bohr]\n compute"));
        assertThat(study.chosen().getFirst().value()).isEqualTo("{ Si = 2.1217 bohr }");
    }

    @Test
    void aPointThatDoesNotConvergeMarksTheWhole() {
        CalculationResult study = Inputs.result("let most = 30\n"
                        + Samples.QUICK
                                .replace("xc = lda", "maxIterations = most")
                                .replace("compute", "converge most over [1, 30]\n compute"))
                .calculations()
                .getFirst();
        assertThat(study.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(study.warnings()).singleElement().asString().startsWith("With most = 1: ");
        assertThat(Results.column(Results.table(study, Study.TABLE), "status"))
                .containsExactly("not converged", "converged");
    }

    @Test
    void aStudyKeepsTheNotesOfItsRowsAndGivesEachOnce() {
        String input = """
                let electrons = 0
                let a = 3 angstrom
                crystal Cell { lattice = sc { a = a }  atom Li at (0, 0, 0) }
                calculation Model for Cell {
                    method = tightBinding { orbitals = { Li = { s = 1 eV } }, electrons = electrons }
                    converge electrons over [0, 2]
                    converge a over [3, 3.1] angstrom
                }
                """;

        assertThat(Inputs.run(input).notes())
                .filteredOn(note -> note.contains("fill all of the model's bands"))
                .singleElement()
                .asString()
                .startsWith("With electrons = 2, a = 3 angstrom; electrons = 2, a = 3.1 angstrom: ");
        assertThat(Inputs.run(input, "electrons=2").notes())
                .filteredOn(note -> note.contains("fill all"))
                .singleElement()
                .asString()
                .startsWith("The electrons");
        assertThat(Inputs.run(input.replace("[3, 3.1]", "[1]")).warnings())
                .anyMatch(warning -> warning.startsWith("In every row of the study: "));
    }

    @Test
    void theRecordedInputGivesTheSameResult() {
        Result first = Inputs.result(Samples.SILICON
                + "calculation C for Silicon { potential = selfconsistent { kgrid = (3, 3, 3) }, method = opw }");
        Calculation recorded =
                Json.read(Json.text(first.calculations().getFirst().input()), Calculation.class);
        CalculationResult again = new Runner(2, Cache.OFF, line -> {})
                .run(new Job(first.source(), List.of(new Job.Task("C", recorded, Study.NONE))))
                .calculations()
                .getFirst();
        assertThat(again.chosen()).isEmpty();
        assertThat(Results.value(again, "totalEnergy"))
                .isCloseTo(Results.value(first.calculations().getFirst(), "totalEnergy"), within(1e-7));
    }

    @Test
    void theCacheServesOnlyTheSamePotentialAndSurvivesDamage(@TempDir Path folder) throws IOException {
        Function<String, CalculationResult> run = text -> new Runner(2, Cache.in(folder), line -> {})
                .run(Inputs.job(text))
                .calculations()
                .getFirst();
        CalculationResult first = run.apply(Samples.QUICK);
        CalculationResult otherPoints = run.apply(Samples.QUICK.replace("Gamma, X", "Gamma, L"));
        assertThat(Results.value(otherPoints, "iterations")).isEqualTo(1);
        assertThat(Results.energies(otherPoints.levels().getFirst()))
                .containsExactly(Results.energies(first.levels().getFirst()), within(1e-8));
        assertThat(Results.value(run.apply(Samples.QUICK.replace("lda", "pbe")), "iterations"))
                .isGreaterThan(3);
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                byte[] bytes = Files.readAllBytes(entry);
                bytes[40] ^= 1;
                Files.write(entry, bytes);
            }
        }
        assertThat(Results.value(run.apply(Samples.QUICK), "iterations")).isEqualTo(Results.value(first, "iterations"));
    }

    @Test
    void theDensityOfStatesHoldsTheElectronsAndNoneInTheGap() {
        CalculationResult result =
                Inputs.run(Samples.QUICK.replace("compute", "compute dos { kgrid = (6, 6, 6) } compute"));
        assertThat(Results.table(result, "dos").rows().stream()
                        .filter(row -> (Double) row.getFirst() > 0.05 && (Double) row.getFirst() < 0.35))
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat((Double) row.get(1)).isCloseTo(0, within(1e-9));
                    assertThat((Double) row.getLast()).isCloseTo(28, within(1e-9));
                });
    }
}

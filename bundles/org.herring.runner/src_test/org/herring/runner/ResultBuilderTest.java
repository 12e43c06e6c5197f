package org.herring.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.herring.api.job.Source;
import org.herring.api.result.Attachment;
import org.herring.api.result.Chart;
import org.herring.api.result.Result;
import org.herring.formats.ResultFile;
import org.herring.formats.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultBuilderTest {
    private final ResultBuilder resultBuilder = new ResultBuilder("C");

    @Test
    void aChartKeepsEveryFieldEvenWhenItsNameIsTaken() {
        Chart.Axis axis = new Chart.Axis("k", "", 0, 1, List.of(new Chart.Mark(0, "Γ")));
        Chart chart = new Chart(
                "bands",
                "Bands",
                axis,
                axis,
                List.of(new Chart.Curve("up", List.of(0.1), List.of(1 / 3.0), List.of("a note"))),
                List.of(new Chart.Annotation(0, 0.5, "Γ25'")));
        resultBuilder.chart(chart);
        resultBuilder.chart(chart);
        List<Chart> kept = resultBuilder.result("C", null, 0).charts();
        assertThat(kept).extracting(Chart::name).containsExactly("bands", "bands-2");
        assertThat(kept)
                .allSatisfy(each -> assertThat(each)
                        .usingRecursiveComparison()
                        .ignoringFields("name")
                        .isEqualTo(chart));
    }

    @Test
    void anAttachedFileIsListedAndWrittenUnderASafeName(@TempDir Path folder) throws IOException {
        assertThat(resultBuilder.file("model_hr.dat", "Å hopping\n")).isEqualTo("C-model_hr.dat");
        assertThat(resultBuilder.file("MODEL_hr.dat", "second")).isEqualTo("C-MODEL_hr-2.dat");
        assertThat(resultBuilder.file("/../../up.sh", "third")).isEqualTo("C-_______up.sh");
        ResultFolder results = new ResultFolder(folder);
        Result result =
                new Result("1", List.of(), new Source("", "", List.of()), List.of(resultBuilder.result("C", null, 0)));
        results.write(result);
        results.write(result);
        assertThat(Files.readString(folder.resolve("C-model_hr.dat"))).isEqualTo("Å hopping\n");
        assertThat(folder.resolve("earlier/1/C-_______up.sh")).hasContent("third");
        assertThat(ResultFile.read(results.resultFile())
                        .calculations()
                        .getFirst()
                        .files())
                .hasSize(3)
                .startsWith(new Attachment("C-model_hr.dat", 11, null));
    }
}

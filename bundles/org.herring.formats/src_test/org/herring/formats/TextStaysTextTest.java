package org.herring.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.formats.chart.Figure;
import org.herring.formats.chart.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextStaysTextTest {
    @Test
    void noCellOfTextBecomesAFormulaOrSplits() {
        Table table = new Table(
                "t",
                List.of(new Table.Column("=a", ""), new Table.Column("b", "eV")),
                List.of(List.of("(0, \"1\")", -0.1), Arrays.asList("@x", null)));
        assertThat(Csv.text(table, Status.CONVERGED)).isEqualTo("'=a,b (eV)\n\"(0, \"\"1\"\")\",-0.1\n'@x,\n");
    }

    @Property(seed = "7")
    void anyTitleLeavesTheSvgWellFormed(@ForAll String title) throws Exception {
        Chart.Axis axis = new Chart.Axis("<b>&", title, 0, 1, List.of(new Chart.Mark(0.5, title)));
        String svg = Svg.text(Figure.of(new Chart("c", title, axis, axis, List.of()), Status.CONVERGED), 1);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("<b>&");
    }

    @Test
    void aNewerOrDamagedResultIsRefusedByName(@TempDir Path folder) throws IOException {
        Path newer = Files.writeString(folder.resolve("newer.json"), "{\"format\": 2}");
        Path cut = Files.writeString(folder.resolve("cut.json"), "{\"format\": 1, \"calculations\": [");
        assertThatThrownBy(() -> ResultFile.read(newer)).hasMessageContaining("format 2");
        assertThatThrownBy(() -> ResultFile.read(cut)).hasMessageContaining("damaged");
    }
}

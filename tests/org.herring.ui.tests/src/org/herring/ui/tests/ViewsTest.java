package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.ISeries;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.editor.Document;
import org.herring.ui.files.FileOpener;
import org.herring.ui.results.ChartView;
import org.herring.ui.results.ConvergenceView;
import org.herring.ui.results.FigureCanvas;
import org.herring.ui.results.History;
import org.herring.ui.results.ResultsView;
import org.herring.ui.results.TableView;
import org.junit.jupiter.api.Test;

class ViewsTest extends Bench {
    @Test
    void theExampleRunsAndItsBandsAreInTheChart() throws CommandException {
        FileOpener.open(Workspace.examples().getFile("silicon.xtal"));
        Document document = read();
        CalculationResult result = run();
        choose(controls(ChartView.ID, Combo.class).getFirst(), "Bands: bands");
        List<org.eclipse.swtchart.Chart> panels = controls(ChartView.ID, org.eclipse.swtchart.Chart.class);
        ISeries<?>[] bands = panels.getFirst().getSeriesSet().getSeries();
        // Elk's valence band width for silicon with PBE is 11.97 eV.
        assertEquals(-11.97, bands[0].getYSeries()[0], 0.02);
        assertEquals(0, bands[3].getYSeries()[0], 1e-6);
        assertEquals(
                panels.getFirst().getAxisSet().getYAxis(0).getRange().lower,
                panels.getLast().getAxisSet().getYAxis(0).getRange().lower);
        assertEquals(2, panels.size());
        assertTrue(words(ChartView.ID).contains("Gap: 0.57"));

        Control area = panels.getFirst().getPlotArea().getControl();
        notify(
                area,
                SWT.MouseMove,
                0,
                panels.getFirst().getAxisSet().getYAxis(0).getPixelCoordinate(bands[0].getYSeries()[0]));
        assertTrue(
                area.getToolTipText().matches("band 11, k = \\(0, 0, 0\\).*, -11.9\\d\\d eV"), area.getToolTipText());
        notify(area, SWT.MouseWheel, 50, 50);
        assertTrue(panels.getLast().getAxisSet().getYAxis(0).getRange().lower > -11);
        press(ChartView.ID, "Reset");

        choose(controls(TableView.ID, Combo.class).getFirst(), "Bands: values");
        assertEquals(
                result.values().get("gap").value(),
                Double.parseDouble(
                        column(TableView.ID, 1).get(column(TableView.ID, 0).indexOf("gap"))),
                1e-9);

        choose(controls(ConvergenceView.ID, Combo.class).getLast(), "level error");
        assertEquals(List.of("8", "11", "14"), column(ConvergenceView.ID, 0));
        Text tolerance = controls(ConvergenceView.ID, Text.class).getFirst();
        tolerance.setText("0.01");
        assertTrue(words(ConvergenceView.ID).contains("No row is shown to be within"));
        tolerance.setText("10");
        press(ConvergenceView.ID, "Write cutoff = 11 Ry");
        assertTrue(document.text().contains("let cutoff = 11 Ry\n"));
        await("the notice", () -> words(ChartView.ID).contains("The file has changed since this run."));
    }

    @Test
    void twoRunsAreOverlaidAndExported() throws IOException, CommandException {
        Document document = open(QUICK);
        run();
        type(document, "10.26", "10.00");
        int curves = run().charts().getFirst().curves().size();
        History.rename(History.ENTRIES.get().getFirst(), "squeezed");
        Table runs = controls(ResultsView.ID, Table.class).getFirst();
        runs.setSelection(0, 1);
        notify(runs, SWT.Selection, 0, 0);
        Chart overlay = controls(ChartView.ID, FigureCanvas.class)
                .getFirst()
                .figure()
                .orElseThrow()
                .panels()
                .getFirst();
        assertEquals(List.of("squeezed", History.ENTRIES.get().get(1).label()), overlay.groups());
        assertEquals(
                overlay.curves().getFirst().x().getLast(),
                overlay.curves().get(curves).x().getLast(),
                1e-12);
        assertTrue(overlay.curves().getFirst().y().getFirst()
                < overlay.curves().get(curves).y().getFirst() - 0.1);

        ChartView view = (ChartView) Ui.reveal(ChartView.ID);
        assertTrue(new String(view.export("svg"), StandardCharsets.UTF_8)
                .contains(">" + overlay.groups().getLast() + "<"));
        assertTrue(new String(view.export("csv"), StandardCharsets.UTF_8)
                .contains(overlay.curves().getLast().y().getLast().toString()));
        ImageData png = new ImageData(new ByteArrayInputStream(view.export("png")));
        assertEquals(2280, png.width);
        assertTrue(IntStream.range(0, png.height)
                        .map(y -> png.getPixel(png.width / 2, y))
                        .distinct()
                        .count()
                > 3);
    }

    @Test
    void bothSpinsAndTheirCharactersShow() throws IOException, CommandException {
        open("""
            crystal Iron { lattice = bcc { a = 2.867 angstrom } atom Fe at (0, 0, 0) moment 2 }
            calculation Magnet for Iron {
                potential = selfconsistent { xc = lda, kgrid = (4, 4, 4), smearing = 0.01 Ha }
                method = opw { cutoff = 12 Ry }
                compute bands { path = [Gamma, H], points = 9, character = true }
            }
            """);
        run();
        ChartView view = (ChartView) Ui.reveal(ChartView.ID);
        Combo charts = controls(ChartView.ID, Combo.class).getFirst();
        Set<String> spins = new HashSet<>();
        for (String name : charts.getItems()) {
            choose(charts, name);
            spins.addAll(controls(ChartView.ID, FigureCanvas.class)
                    .getFirst()
                    .figure()
                    .orElseThrow()
                    .panels()
                    .getFirst()
                    .groups());
        }
        assertEquals(Set.of("spin up", "spin down"), spins);
        assertTrue(new String(view.export("svg"), StandardCharsets.UTF_8).contains(">Fe d<"));

        // The lowest valence level at Gamma has the full symmetry, and so no d in it.
        org.eclipse.swtchart.Chart panel =
                controls(ChartView.ID, org.eclipse.swtchart.Chart.class).getFirst();
        Control area = panel.getPlotArea().getControl();
        notify(
                area,
                SWT.MouseMove,
                0,
                panel.getAxisSet()
                        .getYAxis(0)
                        .getPixelCoordinate(panel.getSeriesSet().getSeries()[0].getYSeries()[0]));
        assertTrue(area.getToolTipText().matches("(?s).*Γ1, .* eV, \\d\\d % Fe s"), area.getToolTipText());
    }

    @Test
    void theCalculationsOfARunAreOverlaidIfTheirPathsAgree() throws IOException, CommandException {
        String free = "calculation %s for Silicon { potential = empty, method = opw { cutoff = %d Ry }\n"
                + "compute bands { path = [Gamma, %s], points = 5 } }\n";
        open(QUICK.replaceFirst("(?s)calculation.*", "")
                + free.formatted("Low", 6, "X")
                + free.formatted("High", 8, "X")
                + free.formatted("Other", 6, "L"));
        run();
        Button all = button(controls(ChartView.ID, Composite.class).getFirst(), "All");
        all.setSelection(true);
        press(ChartView.ID, "All");
        assertEquals(
                List.of("Low", "High"),
                controls(ChartView.ID, FigureCanvas.class)
                        .getFirst()
                        .figure()
                        .orElseThrow()
                        .panels()
                        .getFirst()
                        .groups());
        assertTrue(words(ChartView.ID).contains("Left out, for another path or energy zero: Other"));
        all.setSelection(false);
    }

    @Test
    void twoParametersGiveAGrid() throws IOException, CommandException {
        open("let a = 10.26 bohr\n"
                + QUICK.replace("a = 10.26 bohr", "a = a")
                        .replace(
                                "compute",
                                "converge a over [10.2, 10.26] bohr\n converge cutoff over [9, 11] Ry\n compute"));
        CalculationResult result = run();
        choose(controls(ConvergenceView.ID, Combo.class).getLast(), "gap");
        assertEquals(List.of("10.20", "10.26"), column(ConvergenceView.ID, 0));
        assertEquals(
                result.values().get("gap").value(),
                Double.parseDouble(column(ConvergenceView.ID, 2).getLast()),
                1e-4);
    }

    @Test
    void aResultFileOpensAndSaysThatItIsNotConverged() throws IOException, CommandException {
        open(QUICK.replace("xc = lda", "maxIterations = 1"));
        run();
        int before = History.ENTRIES.get().size();
        FileOpener.open(folder.resolve("input-results/result.json"));
        assertEquals(before + 1, History.ENTRIES.get().size());
        assertTrue(column(ResultsView.ID, 0).getFirst().contains("NOT CONVERGED"));
        assertTrue(words(ChartView.ID).contains("NOT CONVERGED. The potential is not self-consistent"));
    }
}

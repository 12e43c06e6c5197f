package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.herring.api.result.CalculationResult;
import org.herring.formats.ResultFile;
import org.herring.ui.Ui;
import org.herring.ui.editor.Document;
import org.herring.ui.launch.LaunchSettings;
import org.herring.ui.launch.ProgressView;
import org.herring.ui.launch.Runs;
import org.herring.ui.results.FigureCanvas;
import org.herring.ui.results.History;
import org.junit.jupiter.api.Test;

class LaunchTest extends Bench {
    private static final String SLOW =
            QUICK.replace("11 Ry", "30 Ry").replace("(3, 3, 3)", "(12, 12, 12), tolerance = 1e-10 Ha");

    @Test
    void aConfigurationsSettingsReachTheRun() throws IOException, CoreException {
        Path file = Files.writeString(
                folder.resolve("two.xtal"),
                QUICK + "calculation Free for Silicon { potential = empty, method = opw { cutoff = cutoff } }");
        ILaunchConfigurationWorkingCopy configuration = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(LaunchSettings.TYPE)
                .newInstance(null, "two");
        new LaunchSettings(file.toString(), "Free", List.of("cutoff = 5 Ry"), 1, false, LaunchSettings.Cluster.NONE)
                .storeIn(configuration);
        int before = History.ENTRIES.get().size();
        configuration.launch("run", null);
        CalculationResult result = awaitRun(before);
        assertEquals("Free", result.name());
        assertTrue(result.input().method().text().contains("cutoff = 5 Ry"));
        assertEquals(
                List.of(result),
                ResultFile.read(folder.resolve("two-results/result.json")).calculations());
    }

    @Test
    void progressIsLiveAndCancelEndsTheWorker() throws IOException, CommandException {
        ProcessHandle worker = startSlowRun();
        assertTrue(words(ProgressView.ID).contains("Quick: iteration"));
        int before = History.ENTRIES.get().size();
        command("stop");
        assertFalse(worker.isAlive());
        await("the end", () -> words(ProgressView.ID).startsWith("Stopped."));
        assertEquals(before, History.ENTRIES.get().size());
    }

    @Test
    void aKilledWorkerCostsOnlyItsOwnRun() throws IOException, CommandException {
        open(QUICK);
        CalculationResult earlier = run();
        Ui.page().closeAllEditors(false);
        startSlowRun().destroyForcibly();
        await("the message", () -> words(ProgressView.ID).contains("may have run out of memory"));
        assertEquals(
                earlier, History.SHOWN.get().getFirst().result().calculations().getFirst());
        assertEquals(
                earlier,
                ResultFile.read(folder.resolve("input-results/result.json"))
                        .calculations()
                        .getFirst());
        Ui.page().closeAllEditors(false);
        open(QUICK);
        assertEquals(
                earlier.values().get("gap").value(), run().values().get("gap").value(), 1e-6);
    }

    @Test
    void aFileWithAnErrorIsNotRun() throws IOException, CommandException {
        open(QUICK.replace("11 Ry", "11"));
        command("run");
        await(
                "the message",
                () -> words(ProgressView.ID).startsWith("Not run. input.xtal:1:14: error: 11 has no unit"));
    }

    @Test
    void runOnSaveFollowsAChangedPath() throws IOException, CommandException {
        Document document = open(QUICK);
        run();
        command("runOnSave");
        try {
            int before = History.ENTRIES.get().size();
            type(document, "Gamma, X", "Gamma, K");
            Ui.page().saveEditor(document.editor(), false);
            CalculationResult result = awaitRun(before);
            assertEquals("K", result.charts().getFirst().x().marks().getLast().label());
            assertEquals(1, result.values().get("iterations").value());
        } finally {
            command("runOnSave");
        }
    }

    private ProcessHandle startSlowRun() throws IOException, CommandException {
        open(SLOW);
        FigureCanvas curve = controls(ProgressView.ID, FigureCanvas.class).getFirst();
        command("run");
        await(
                "the curve to grow",
                () -> Runs.STATE.get().isRunning()
                        && curve.figure()
                                .filter(figure -> figure.panels()
                                                .getFirst()
                                                .curves()
                                                .getFirst()
                                                .x()
                                                .size()
                                        == 2)
                                .isPresent());
        return Runs.worker().orElseThrow();
    }
}

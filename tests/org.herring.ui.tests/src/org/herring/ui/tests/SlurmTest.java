package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Shell;
import org.herring.api.result.Status;
import org.herring.ui.launch.ProgressView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The launch dialog against stand-ins for Slurm's commands, whose one task waits for ever. */
class SlurmTest extends Bench {
    private final Path commands = Path.of(System.getenv("HERRING_HOME"), "bin");

    @BeforeEach
    void standIn() throws IOException {
        assertTrue(System.getenv("PATH").startsWith(commands + File.pathSeparator), "No real cluster must be asked");
        Files.createDirectories(commands);
        Map<String, String> answers = Map.of(
                "sbatch", "echo 7",
                "scontrol", "true",
                "scancel", "true",
                "squeue", "echo \"$*\" | sed 's/.*--name=\\([^ ]*\\).*/\\1|0|7_0|PENDING|Priority/'");
        for (Map.Entry<String, String> answer : answers.entrySet()) {
            Path script = commands.resolve(answer.getKey());
            Files.writeString(script, "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\n" + answer.getValue() + "\n");
            assertTrue(script.toFile().setExecutable(true));
            Files.writeString(commands.resolve(answer.getKey() + ".calls"), "");
        }
    }

    @Test
    void theDialogsChoicesReachSbatchAndOnlyStopCancels() throws IOException, CommandException {
        open(QUICK.replaceFirst("selfconsistent .*", "empty"));
        inDialog("runWith", dialog -> {
            button(dialog, "Run on Slurm").setSelection(true);
            press(dialog, "Run on Slurm");
            field(dialog, "Time").setText("soon");
            await("the refusal", () -> !button(dialog, "Run").isEnabled());
            Map.of("Partition", "short", "Account", "bands", "Time", "1:30:00", "Memory", "4G")
                    .forEach((label, text) -> field(dialog, label).setText(text));
            launch(dialog);
        });
        await("the queue", () -> words(ProgressView.ID).contains("1 PENDING (Priority)"));
        String submitted = calls("sbatch").getFirst();
        assertTrue(submitted.contains("--cpus-per-task=1 "), submitted);
        assertTrue(submitted.contains("--partition=short --account=bands --time=1:30:00 --mem=4G"), submitted);

        assertEquals(Status.CONVERGED, run().status());
        assertEquals(List.of(), calls("scancel"));

        inDialog("runWith", SlurmTest::launch);
        await("the queue again", () -> words(ProgressView.ID).contains("1 PENDING (Priority)"));
        command("stop");
        await("the end", () -> words(ProgressView.ID).startsWith("Stopped. Slurm: cancelled"));
        assertEquals(1, calls("sbatch").size());
        assertEquals(
                List.of(submitted.replaceFirst(".*--job-(name=\\S+).*", "--$1")),
                calls("scancel").stream().distinct().toList());
    }

    private static void launch(Shell dialog) {
        await("the settings to be taken", () -> button(dialog, "Run").isEnabled());
        press(dialog, "Run");
    }

    private List<String> calls(String command) throws IOException {
        return Files.readAllLines(commands.resolve(command + ".calls"));
    }
}

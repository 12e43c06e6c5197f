package org.herring.runner.slurm;

import java.util.List;
import java.util.stream.Stream;

/**
 * What each task asks of Slurm, in the notation of sbatch. An empty text leaves the choice to the cluster.
 *
 * @param time such as 90, 1:30:00 or 2-12
 * @param memory such as 4G
 */
public record SlurmOptions(String partition, String account, String time, String memory) {
    /** Leaves everything to the cluster. */
    public static final SlurmOptions DEFAULTS = new SlurmOptions("", "", "", "");

    /** Throws an {@link IllegalArgumentException} with a message for the user, if sbatch would not understand one. */
    public SlurmOptions {
        partition = checked("partition", partition, "[^\\s\\p{Cntrl}]+", "a name that sinfo lists");
        account = checked("account", account, "\\P{Cntrl}+", "its name");
        time = checked(
                "time",
                time,
                "(\\d{1,4}-)?\\d{1,7}(:\\d\\d?){0,2}",
                "minutes, hours:minutes:seconds or days-hours, as in 90, 1:30:00 or 2-12");
        memory = checked("memory", memory, "(?i)\\d{1,9}([KMGT]B?)?", "a whole number with M or G, as in 4G");
    }

    List<String> arguments() {
        return Stream.of("--partition=" + partition, "--account=" + account, "--time=" + time, "--mem=" + memory)
                .filter(argument -> argument.indexOf('=') < argument.length() - 1)
                .toList();
    }

    private static String checked(String what, String given, String form, String remedy) {
        String text = given.strip();
        if (!text.isEmpty() && !text.matches(form)) {
            throw new IllegalArgumentException(
                    "Slurm cannot take '" + text + "' for the " + what + ". Give " + remedy + ".");
        }
        return text;
    }
}

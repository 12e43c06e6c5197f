package org.herring.runner.slurm;

import java.io.IOException;
import java.util.regex.Pattern;

/** A command of Slurm that began and did not succeed. Slurm tells the kinds apart only by its words. */
final class SlurmFailure extends IOException {
    private static final long serialVersionUID = 1;

    /** Java reports a process that a signal ended as 128 plus the signal's number, and Slurm's own -1 as 255. */
    private static final int SIGNAL_BASE = 128;

    private static final int LAST_SIGNAL = 64;

    /** The limits of users, groups and accounts on submitted jobs; older versions name none but the last. */
    private static final Pattern QUEUE_LIMIT = Pattern.compile("(Max|Grp)Submit|MaxJobCount|job submit limit");

    /** Slurm's errors of communication, but for those of a connection that was never made. */
    private static final Pattern LOST_ANSWER = Pattern.compile("(?i)timed out|(send|receive|shutdown) failure"
            + "|zero bytes|unexpected message|insane message|missing socket|connection reset|broken pipe");

    private final boolean wasKilled;

    SlurmFailure(String command, int status, String said) {
        super("Slurm's " + command + " failed" + (said.isEmpty() ? " with status " + status : ": " + sentence(said))
                + ".");
        wasKilled = status > SIGNAL_BASE && status <= SIGNAL_BASE + LAST_SIGNAL;
    }

    /** Whether a smaller array might be taken. */
    boolean isTooMany() {
        return QUEUE_LIMIT.matcher(getMessage()).find() || getMessage().contains("Invalid job array");
    }

    /** Whether the controller may have done what was asked, or may yet do it. */
    boolean isInDoubt() {
        return wasKilled || LOST_ANSWER.matcher(getMessage()).find();
    }

    private static String sentence(String lines) {
        return lines.replace("\n", "; ").replaceFirst("\\.$", "");
    }
}

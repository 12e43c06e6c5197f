package org.herring.runner.slurm;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.herring.runner.Progress;

/** Hands one array to sbatch, and keeps its record true: that goes only if Slurm surely does not have the array. */
record Submitter(Spool spool, Slurm slurm, Progress progress) {
    /** An array that Slurm has neither confirmed nor refused. Its record stays, since its tasks read that. */
    static final class Unconfirmed extends IOException {
        private static final long serialVersionUID = 1;

        private final transient Submission submission;

        Unconfirmed(Submission submission, SlurmFailure cause) {
            super(
                    cause.getMessage() + " The job " + submission.name() + " may yet appear in the queue. Run the same "
                            + "again in a minute: that follows the job if it is there, and else sends it anew.",
                    cause);
            this.submission = submission;
        }

        Submission submission() {
            return submission;
        }
    }

    /** Returns the record with the cluster that has the array. */
    Submission submit(Submission written, List<String> arguments) throws IOException {
        Submission offered = written.on(slurm.clusters());
        Slurm.Receipt receipt;
        try {
            spool.record(offered);
            receipt = slurm.submit(arguments, spool.script(offered));
        } catch (SlurmFailure failure) {
            receipt = new Slurm.Receipt(idAfter(failure, offered), "");
        } catch (IOException neverAsked) {
            spool.remove(List.of(offered));
            throw neverAsked;
        }
        boolean isElsewhere = !receipt.cluster().isEmpty();
        int count = offered.keys().size();
        progress.line("Slurm: submitted job " + receipt.id() + " with " + count + (count == 1 ? " task" : " tasks")
                + (isElsewhere ? " to the cluster " + receipt.cluster() : ""));
        Submission taken = isElsewhere ? offered.on(receipt.cluster()) : offered;
        if (!taken.equals(offered)) {
            spool.record(taken);
        }
        return taken;
    }

    /** A busy controller can queue a job and answer too late, so the queue has the last word. */
    private String idAfter(SlurmFailure failure, Submission submission) throws IOException {
        Optional<String> id = failure.isTooMany() ? Optional.empty() : idInQueue(submission);
        if (id.isPresent()) {
            progress.line(failure.getMessage() + " The job is in the queue all the same.");
            return id.get();
        }
        if (failure.isInDoubt()) {
            throw new Unconfirmed(submission, failure);
        }
        spool.remove(List.of(submission));
        throw failure;
    }

    private Optional<String> idInQueue(Submission submission) {
        try {
            return Optional.ofNullable(slurm.states(List.of(submission)).get(new Slurm.Slot(submission.name(), 0)))
                    .map(state -> state.id().split("_")[0]);
        } catch (IOException silent) {
            return Optional.empty();
        }
    }
}

package org.herring.api.job;

import java.util.Objects;
import org.herring.crystal.Crystal;

/**
 * One of the structures in a folder that a calculation is for.
 *
 * @param name the file's path in the folder, with the number of the block if it has several
 * @param crystal null if the file gives none
 * @param task the calculation for this structure; null if there is none
 * @param refusal why there is none, in whole sentences; else null
 * @param isSkipped whether the file is of no known format, and so is taken for something else than a structure
 */
public record Structure(String name, Crystal crystal, Job.Task task, String refusal, boolean isSkipped) {
    /** The name of the table that has a row for each. */
    public static final String TABLE = "structures";

    /** That table's column of each structure's warnings, or of why it has no result. */
    public static final String MESSAGE = "message";

    public Structure {
        Objects.requireNonNull(name);
        if (task == null == (refusal == null)) {
            throw new IllegalArgumentException(name + " needs either a task or a refusal");
        }
    }

    /** One that is calculated. */
    public static Structure of(String name, Job.Task task) {
        return new Structure(name, task.calculation().crystal(), task, null, false);
    }
}

package org.herring.runner;

import java.io.IOException;
import org.herring.api.result.Result;

/** A job on its way to a result, on this machine or on a cluster. */
public interface Execution {
    /**
     * Waits for the result.
     *
     * @throws IOException with a message for the user, if there will be none
     */
    Result result() throws IOException, InterruptedException;

    /** Removes what was kept for taking the run up again; the result is now safely written. */
    void tidy() throws IOException;

    /** Ends whatever would outlast this process. Any thread may call it. */
    void cancel();
}

package org.herring.runner;

/** Hears how a run is going. Any of the run's threads may call it. */
public interface Progress {
    /** A line for the user. */
    void line(String message);

    /** A failure that is no fault of the input. The result has a message for it; this is for a stack trace. */
    default void fault(Throwable cause) {}
}

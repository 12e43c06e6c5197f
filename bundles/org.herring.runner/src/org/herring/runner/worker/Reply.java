package org.herring.runner.worker;

/** A line from the worker. Any number of progress replies are followed by one of the other two. */
record Reply(Type type, String text) {
    /** What the text is. */
    enum Type {
        /** A line of progress. */
        PROGRESS,
        /** None: the results are in the folder. */
        DONE,
        /** Why they are not. */
        FAILED
    }
}

package org.herring.runner.worker;

/** A line from the worker. Those of a request end with one that is done or failed. */
record Reply(Type type, String text) {
    /** What the text is. */
    enum Type {
        /** A line of progress. */
        PROGRESS,
        /** A chart of the progress, as JSON. */
        CHART,
        /** The result so far of one calculation, as JSON. */
        SO_FAR,
        /** The text of the result file, which is in the folder. */
        DONE,
        /** Why they are not. */
        FAILED
    }
}

package org.herring.api.result;

/** How a calculation ended, from best to worst. */
public enum Status {
    CONVERGED("converged"),
    NOT_CONVERGED("not converged"),
    FAILED("failed");

    private final String text;

    Status(String text) {
        this.text = text;
    }

    /** The words for it in files and on screen. */
    public String text() {
        return text;
    }

    /** The status of a whole that has parts with this one and the other. */
    public Status worseOf(Status other) {
        return compareTo(other) > 0 ? this : other;
    }
}

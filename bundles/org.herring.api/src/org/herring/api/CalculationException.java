package org.herring.api;

/** A calculation cannot go on. The message, which the user reads, names the cause and the remedy. */
public final class CalculationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message is one or more whole sentences. */
    public CalculationException(String message) {
        super(message);
    }
}

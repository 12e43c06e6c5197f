package org.herring.cli;

/** Bad input or usage; the command ends with status 2 and this message. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}

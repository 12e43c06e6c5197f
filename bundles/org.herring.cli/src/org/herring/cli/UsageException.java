package org.herring.cli;

/** Bad input or usage; the command ends with status 2 and this message. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}

package org.herring.api.internal;

import org.herring.api.component.InputException;

/** An error or a warning about a value of the input; either has the place, message and remedies of an exception. */
public record Finding(boolean isError, InputException fault) {
    public static Finding of(InputException error) {
        return new Finding(true, error);
    }

    public String message() {
        return fault.getMessage();
    }
}

package org.herring.api.component;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A value cannot be used. The message, which is shown where the value was written, names cause and remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Value culprit;
    private final transient Optional<String> key;
    private final transient List<Value> remedies;

    /**
     * An error at a value, which must be the very object that came from the input and not an equal one.
     *
     * @param remedies what the editor offers in its place; a name replaces only the name of a block
     */
    public InputException(Value culprit, String message, Value... remedies) {
        this(culprit, Optional.empty(), message, List.of(remedies));
    }

    private InputException(Value culprit, Optional<String> key, String message, List<Value> remedies) {
        super(message);
        this.culprit = culprit;
        this.key = key;
        this.remedies = remedies;
    }

    /** The error for a word that is not among the known ones, with the nearest as its remedy. */
    public static InputException unknown(Value culprit, String noun, String word, Collection<String> known) {
        return new InputException(
                culprit,
                Spelling.unknown(noun, word, known),
                Spelling.nearest(word, known).stream().map(Value.Name::new).toArray(Value[]::new));
    }

    /** This error, shown at one key of the culprit, which is a block. */
    public InputException atKey(String faultyKey) {
        return new InputException(culprit, Optional.of(faultyKey), getMessage(), remedies);
    }

    /** The value at which it is shown. */
    public Value culprit() {
        return culprit;
    }

    /** The key of that value at which it is shown, if any. */
    public Optional<String> key() {
        return key;
    }

    /** What the editor offers instead. */
    public List<Value> remedies() {
        return remedies;
    }
}

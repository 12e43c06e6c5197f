package org.herring.api.component;

import java.util.Optional;
import java.util.function.Predicate;
import org.herring.crystal.Crystal;

/** The checked settings of one use of a component. Plug-ins use it, and do not implement it. */
public interface Arguments {
    /** The value of a parameter that is required or has a default. */
    default <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow();
    }

    /** The value of a parameter; empty if it is automatic and was left out. */
    <T> Optional<T> find(Parameter<T> parameter);

    /**
     * Tries a file that the input has not named, such as one that another program writes beside a named one. If it can
     * be read and is accepted, the job holds it as the value of this parameter from then on.
     */
    default void adopt(Parameter<TextFile> parameter, String fileName, Predicate<TextFile> accepts) {}

    /** The crystal of the calculation. A lattice, which is part of one, cannot ask. */
    Crystal crystal();

    /**
     * An error to throw, shown at a parameter's value or, if that was left out, at the component.
     *
     * @param remedies values that the editor offers in place of the given one
     */
    InputException refusal(Parameter<?> parameter, String message, Value... remedies);

    /** An error to throw, shown at the component. */
    InputException refusal(String message);

    /** Shows a warning where a {@link #refusal} would be, with its remedies, and repeats it in the result. */
    void warn(Parameter<?> parameter, String message, Value... remedies);

    /** Shows a warning at the component, and repeats it in the result. */
    void warn(String message);
}

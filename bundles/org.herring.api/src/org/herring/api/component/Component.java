package org.herring.api.component;

import java.util.List;

/**
 * What a plug-in contributes to an extension point, under the name that input files use. The class needs a public
 * constructor without arguments.
 *
 * @param <T> what it makes, as its {@link Kind} says
 */
public interface Component<T> {
    /** One sentence that says what it is. */
    String description();

    /** The settings that it takes. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /**
     * Makes the thing from its settings. The editor calls this at every keystroke, so it must compute nothing slow.
     *
     * @throws InputException from {@link Arguments#refusal}, if the settings do not fit together
     */
    T create(Arguments arguments);
}
